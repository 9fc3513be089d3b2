import { __ } from '@wordpress/i18n';
import { act } from '../core-stores';
import { removeOwnNotices } from '../store/own-notices';

let count = 0;

/** Removes what core and we last said about saving. Core's ID differs between versions. */
export function clearNotices(): void {
	act( 'core/notices' ).removeNotice( 'editor-save' );
	act( 'core/notices' ).removeNotice( 'SAVE_POST_NOTICE_ID' );
	removeOwnNotices( 'copydesk-result' );
}

export function announce( text: string, undo?: () => void ): void {
	clearNotices();
	// A new ID each time, or the snackbar would keep the timer of the one before.
	act( 'core/notices' ).createNotice( 'success', text, {
		id: `copydesk-result-${ ++count }`,
		type: 'snackbar',
		actions: undo
			? [ { label: __( 'Undo', 'copydesk' ), onClick: undo } ]
			: [],
	} );
}

export function complain( status: 'warning' | 'error', text: string ): void {
	clearNotices();
	act( 'core/notices' ).createNotice( status, text, {
		id: 'copydesk-result',
	} );
}
