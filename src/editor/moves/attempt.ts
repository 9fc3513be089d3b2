import { applyFilters } from '@wordpress/hooks';
import { __, sprintf } from '@wordpress/i18n';
import { untilSaved } from '../../shared/until-saved';
import { act, read } from '../core-stores';
import { perform } from '../store/perform';
import { getPostState } from '../store/post-state';
import { openSidebar } from '../store/ui';
import type { ApiError, Post } from '../types';
import { clearNotices, complain } from './notices';
import { TEXT_CHANGED } from './seen';
import { showStale } from './stale';
import { isStillOpen, refreshPostState } from './standing';

interface Task {
	/** For a button that tries it again. */
	label: string;
	/** Words a failure, given its reason. */
	failure?: ( reason: string ) => string;
	run: () => Promise< boolean >;
}

function notMoved( reason: string ): string {
	return sprintf(
		/* translators: %s: The reason, as a sentence. */
		__( 'The post was not moved. %s', 'copydesk' ),
		reason
	);
}

export function reportConflict(): void {
	complain(
		'warning',
		sprintf(
			/* translators: %s: A status. */
			__(
				'This post is now at %s. It was moved in the meantime, so your move was not made. Your text is still here.',
				'copydesk'
			),
			getPostState()?.label ?? ''
		)
	);
}

/** A refusal stores nothing, and the user meant to save. */
async function saveAfterRefusal(): Promise< boolean > {
	if ( ! read( 'core/editor' ).isEditedPostDirty() ) {
		return true;
	}
	await act( 'core/editor' ).savePost();
	return ! read( 'core/editor' ).didPostSaveRequestFail();
}

async function report(
	post: Post,
	task: Task,
	error: ApiError
): Promise< void > {
	const { failure = notMoved } = task;
	const reason = error.message ?? '';
	if ( applyFilters( 'copydesk.internal.moveFailed', false, error ) ) {
		clearNotices();
	} else if ( error.code === TEXT_CHANGED && isStillOpen( post ) ) {
		complain( 'warning', failure( reason ) );
		showStale( post, task.label, () =>
			perform( () => attempt( post, task ) )
		);
	} else if ( error.code === 'copydesk_conflict' ) {
		// The text is not saved, as it may be older than what the other person saved.
		await refreshPostState().then( reportConflict, () =>
			complain( 'warning', reason )
		);
	} else if ( error.code === 'copydesk_blocked' ) {
		const isSaved = await saveAfterRefusal();
		openSidebar();
		if ( isSaved ) {
			complain( 'warning', failure( reason ) );
		}
	} else {
		complain( 'error', failure( reason ) );
	}
}

/** Runs a task on the open post, and tells the user when it fails. */
export async function attempt( post: Post, task: Task ): Promise< boolean > {
	try {
		// A click during an autosave still counts.
		await untilSaved();
		return isStillOpen( post ) && ( await task.run() );
	} catch ( error ) {
		await report( post, task, error as ApiError );
		return false;
	}
}
