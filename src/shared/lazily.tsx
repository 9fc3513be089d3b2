import { Button, Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentType } from 'react';

/**
 * A component that is downloaded when it is first drawn. Unlike with `lazy()`, a failed download
 * can be tried again, and does not take the rest of the screen down with it.
 */
export function lazily< Props extends object >(
	load: () => Promise< ComponentType< Props > >
): ComponentType< Props > {
	let Loaded: ComponentType< Props > | undefined;

	return function Lazy( props: Props ) {
		const [ phase, setPhase ] = useState< 'loading' | 'ready' | 'failed' >(
			Loaded ? 'ready' : 'loading'
		);
		useEffect( () => {
			if ( phase === 'loading' ) {
				load().then(
					( component ) => {
						Loaded = component;
						setPhase( 'ready' );
					},
					() => setPhase( 'failed' )
				);
			}
		}, [ phase ] );

		return Loaded ? (
			<Loaded { ...props } />
		) : (
			<div style={ { padding: 16, textAlign: 'center' } }>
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
