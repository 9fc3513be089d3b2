import { useViewportMatch } from '@wordpress/compose';
import { useLayoutEffect, useRef } from '@wordpress/element';
import type { ReactNode } from 'react';
import type { Appearance } from './appearance';

type Props = Appearance & {
	isBusy: boolean;
	isDisabled: boolean;
};

/** The inside of the button. As a PluginSidebar's icon, it also dresses the toggle around it. */
export function ButtonFace( {
	label,
	shortLabel = label,
	isWaiting,
	isBusy,
	isDisabled,
}: Props ): ReactNode {
	// Below `mobile` the button has a row to itself.
	const isPhone = useViewportMatch( 'mobile', '<' );
	const hasRoom = useViewportMatch( 'small' ) || isPhone;
	const ref = useRef< HTMLSpanElement >( null );

	// The toggle takes no props of ours. Core sets these again when the sidebar opens or closes,
	// which renders this too.
	useLayoutEffect( () => {
		const button = ref.current?.closest( 'button' );
		const pressed = button?.getAttribute( 'aria-pressed' );
		button?.removeAttribute( 'aria-pressed' );
		button?.setAttribute( 'aria-disabled', String( isBusy || isDisabled ) );
		return () => {
			button?.setAttribute( 'aria-disabled', 'false' );
			if ( pressed && ! button?.hasAttribute( 'aria-pressed' ) ) {
				button?.setAttribute( 'aria-pressed', pressed );
			}
		};
	} );

	return (
		<span
			ref={ ref }
			className={ [
				'copydesk-button',
				isWaiting && 'is-waiting',
				isBusy && 'is-busy',
				! hasRoom && 'is-short',
			]
				.filter( Boolean )
				.join( ' ' ) }
		>
			<span>{ hasRoom ? label : shortLabel }</span>
		</span>
	);
}
