import { Button, Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentType } from 'react';
import type * as Panels from './panels';

let loaded: typeof Panels | undefined;

/**
 * A component from the chunk that loads when a panel is first opened. Unlike `lazy()`, a failed
 * download can be tried again, and does not take the button down with it.
 */
export function lazily< Props extends object >(
	pick: ( panels: typeof Panels ) => ComponentType< Props >
): ComponentType< Props > {
	return function Lazy( props: Props ) {
		const [ phase, setPhase ] = useState< 'loading' | 'ready' | 'failed' >(
			loaded ? 'ready' : 'loading'
		);
		useEffect( () => {
			if ( phase === 'loading' ) {
				import( /* webpackChunkName: "panels" */ './panels' ).then(
					( panels ) => {
						loaded = panels;
						setPhase( 'ready' );
					},
					() => setPhase( 'failed' )
				);
			}
		}, [ phase ] );

		if ( loaded ) {
			const Component = pick( loaded );
			return <Component { ...props } />;
		}
		return (
			<div className="copydesk-loading">
				{ phase === 'failed' ? (
					<Button
						__next40pxDefaultSize
						variant="link"
						onClick={ () => setPhase( 'loading' ) }
					>
						{ __(
							'This could not be loaded. Try again',
							'copydesk'
						) }
					</Button>
				) : (
					<Spinner />
				) }
			</div>
		);
	};
}
