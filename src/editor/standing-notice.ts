import { useEffect } from '@wordpress/element';
import { act } from './core-stores';
import type { Notice } from './types';

/** Stays at the top of the editor for as long as the server lists it. */
export function StandingNotice( { id, status, text, actions }: Notice ): null {
	const links = JSON.stringify( actions ?? [] );
	useEffect( () => {
		act( 'core/notices' ).createNotice( status, text, {
			id,
			isDismissible: false,
			actions: JSON.parse( links ),
		} );
		return () => void act( 'core/notices' ).removeNotice( id );
	}, [ id, status, text, links ] );
	return null;
}
