import apiFetch from '@wordpress/api-fetch';
import { core, field, route } from './page';

type Beat = { wp_autosave?: unknown; copydesk_seen?: string };

/** The fingerprint of the text that the user has seen. A new post has none. */
export function seen(): string | undefined {
	return field( 'copydesk[seen]' )?.value;
}

export function setSeen( fingerprint: string ): void {
	field( 'copydesk[seen]' )?.setAttribute( 'value', fingerprint );
}

/** An autosave can write into the post, and the user's own words must not make their page stale. */
export function followAutosaves(): void {
	const page = core.jQuery( document );
	page.on< Beat >( 'heartbeat-send', ( _event, data ) => {
		data.copydesk_seen = seen();
	} );
	page.on< Beat >( 'heartbeat-tick', ( _event, data ) => {
		if ( data.copydesk_seen ) {
			setSeen( data.copydesk_seen );
		}
	} );
}

/** False when the server cannot be asked: it checks again when the form arrives. */
export async function isStale(): Promise< boolean > {
	try {
		const { copydesk } = await apiFetch< {
			copydesk: { fingerprint: string };
		} >( { path: route( 'check' ), method: 'POST' } );
		return copydesk.fingerprint !== seen();
	} catch {
		return false;
	}
}
