import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { act } from './core-stores';
import type { HistoryEntry, PostState } from './types';

function useNotice( id: string, status: string, text?: string | null ): void {
	useEffect( () => {
		if ( text ) {
			act( 'core/notices' ).createNotice( status, text, {
				id,
				isDismissible: false,
			} );
			return () => void act( 'core/notices' ).removeNotice( id );
		}
	}, [ id, status, text ] );
}

function sentBack( {
	user_name: name,
	from_label: from,
	note,
}: HistoryEntry ): string {
	const lead = name
		? sprintf(
				/* translators: 1: A status. 2: A person's name. */
				__( 'Sent back from %1$s by %2$s.', 'copydesk' ),
				from,
				name
			)
		: sprintf(
				/* translators: %s: A status. */
				__( 'Sent back from %s.', 'copydesk' ),
				from
			);
	return note
		? sprintf(
				/* translators: 1: "Sent back from Draft by Sam." 2: The reason given. */
				__( '%1$s Reason: %2$s', 'copydesk' ),
				lead,
				note
			)
		: lead;
}

/** The notices that stay at the top of the editor for as long as the post stands where it does. */
export function useStandingNotices( {
	sent_back: entry,
	locked,
}: PostState ): void {
	useNotice( 'copydesk-sent-back', 'warning', entry && sentBack( entry ) );
	useNotice(
		'copydesk-locked',
		'warning',
		locked &&
			sprintf(
				/* translators: %s: A sentence that says who can edit the post. */
				__(
					'%s Changes that you make here cannot be saved, so copy any text that you want to keep.',
					'copydesk'
				),
				locked
			)
	);

	useEffect( () => {
		if ( locked ) {
			act( 'core/editor' ).lockPostAutosaving( 'copydesk' );
			return () =>
				void act( 'core/editor' ).unlockPostAutosaving( 'copydesk' );
		}
	}, [ locked ] );
}
