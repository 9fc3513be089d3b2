import { act } from '../core-stores';

const FAILURE = 'copydesk-not-moved';

let count = 0;

/** Removes what core and we last said about saving. Core's ID differs between versions. */
export function clearNotices(): void {
	[
		'editor-save',
		'SAVE_POST_NOTICE_ID',
		FAILURE,
		`copydesk-moved-${ count }`,
	].forEach( ( id ) => act( 'core/notices' ).removeNotice( id ) );
}

export function announce(
	text: string,
	actions: { label: string; onClick: () => void }[] = []
): void {
	clearNotices();
	// A new ID each time, or the snackbar would keep the timer of the one before.
	act( 'core/notices' ).createNotice( 'success', text, {
		id: `copydesk-moved-${ ++count }`,
		type: 'snackbar',
		actions,
	} );
}

export function complain( status: 'warning' | 'error', text: string ): void {
	clearNotices();
	act( 'core/notices' ).createNotice( status, text, { id: FAILURE } );
}
