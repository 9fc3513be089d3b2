import { speak } from '@wordpress/a11y';
import { Button, Flex, FlexBlock, TextControl } from '@wordpress/components';
import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { copyField } from './clipboard';

interface Props {
	url: string;
	wasCopied: boolean;
}

/** A new link's address, which the server cannot give a second time. */
export function LinkField( { url, wasCopied }: Props ) {
	const fieldRef = useRef< HTMLInputElement >( null );
	const [ isCopied, setIsCopied ] = useState( wasCopied );

	const copy = useCallback( ( isDone = false ) => {
		const copied =
			isDone || ( !! fieldRef.current && copyField( fieldRef.current ) );
		setIsCopied( copied );
		speak( message( copied ) );
	}, [] );
	useEffect( () => copy( wasCopied ), [ copy, wasCopied ] );

	return (
		<div>
			<Flex align="flex-end">
				<FlexBlock>
					<TextControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						readOnly
						ref={ fieldRef }
						dir="ltr"
						label={ __( 'New link', 'copydesk' ) }
						aria-describedby="copydesk-share-copied"
						value={ url }
						onChange={ () => {} }
						onFocus={ ( event ) => event.target.select() }
					/>
				</FlexBlock>
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ () => copy() }
				>
					{ __( 'Copy', 'copydesk' ) }
				</Button>
			</Flex>
			<small id="copydesk-share-copied">{ message( isCopied ) }</small>
		</div>
	);
}

function message( copied: boolean ): string {
	return copied
		? __( 'Link copied. It will not be shown again.', 'copydesk' )
		: __( 'Copy the link now. It will not be shown again.', 'copydesk' );
}
