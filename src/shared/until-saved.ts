import { select, subscribe } from '@wordpress/data';

/** Waits out a save or an autosave of the open post. */
export function untilSaved(): Promise< void > {
	return new Promise( ( resolve ) => {
		const check = (): void => {
			if ( ! select( 'core/editor' ).isSavingPost() ) {
				stop();
				resolve();
			}
		};
		const stop = subscribe( check, 'core/editor' );
		check();
	} );
}
