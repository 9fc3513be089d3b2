import { dispatch } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { read } from '../core-stores';
import { canSave, perform } from '../store/perform';
import { uiStore } from '../store/ui';
import type { Post } from '../types';
import { attempt } from './attempt';
import { announceMove } from './move';
import { announce, clearNotices } from './notices';
import { mustSaveFirst, save } from './save-request';
import { seen } from './seen';
import { isStillOpen, request, type Standing } from './standing';

export function withdraw( post: Post, step?: string ): Promise< boolean > {
	return attempt( post, {
		label: __( 'Withdraw', 'copydesk' ),
		failure: ( reason ) => reason,
		run: async () => {
			await request( post, 'approvals', { step }, 'DELETE' );
			announce( __( 'Approval withdrawn', 'copydesk' ) );
			return true;
		},
	} );
}

async function give(
	post: Post,
	step?: string,
	note?: string
): Promise< boolean > {
	const { status: from = '', locked } = post.copydesk ?? {};
	const hasEdits =
		mustSaveFirst() ||
		( ! locked && read( 'core/editor' ).isEditedPostDirty() );
	if ( ( hasEdits && ! ( await save() ) ) || ! isStillOpen( post ) ) {
		return false;
	}
	clearNotices();
	const { moved, copydesk } = await request< Standing & { moved: boolean } >(
		post,
		'approvals',
		{ step, note, seen: await seen( post ) }
	);
	dispatch( uiStore ).update( { note: undefined } );
	// A colleague may have approved meanwhile, which made this yes the last.
	if ( moved && copydesk ) {
		announceMove( post, from, copydesk );
	} else {
		announce( __( 'Approved', 'copydesk' ), () =>
			perform( () => withdraw( post, step ) )
		);
	}
	return true;
}

/** Saves any edits, and approves the result. */
export async function approve(
	post: Post,
	step?: string,
	note?: string
): Promise< boolean > {
	return (
		canSave() &&
		attempt( post, {
			label: __( 'Approve', 'copydesk' ),
			failure: ( reason ) =>
				sprintf(
					/* translators: %s: The reason, as a sentence. */
					__( 'The post was not approved. %s', 'copydesk' ),
					reason
				),
			run: () => give( post, step, note ),
		} )
	);
}
