import apiFetch from '@wordpress/api-fetch';
import { dispatch, select } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { untilSaved } from '../../shared/until-saved';
import { act, read, type Select } from '../core-stores';
import type { ApiError, MoveDetails, Post } from '../types';
import { announce, clearNotices, complain } from './notices';
import {
	getPostState,
	isOpen,
	nextMove,
	postRoute,
	receiveStanding,
	refreshPostState,
	waitingFor,
	type Standing,
} from './post-state';
import { saveWithMove } from './save-request';
import { openSidebar, uiStore } from './ui';

/** `savePost()` itself ignores the lock, and silently does nothing for an empty post. */
export function canSave( from: Select = read ): boolean {
	const editor = from( 'core/editor' );
	return editor.isEditedPostSaveable() && ! editor.isPostSavingLocked();
}

async function plainSave(): Promise< boolean > {
	await act( 'core/editor' ).savePost();
	return ! read( 'core/editor' ).didPostSaveRequestFail();
}

function mustSaveFirst(): boolean {
	return (
		!! getPostState()?.save_first &&
		! getPostState()?.locked &&
		!! read( 'core/edit-post' )?.hasMetaBoxes()
	);
}

async function moveWithoutSaving(
	post: Post,
	data: object
): Promise< Standing > {
	const standing = await apiFetch< Standing >( {
		path: postRoute( post, 'move' ),
		method: 'POST',
		data,
	} );
	receiveStanding( post, standing );
	return standing;
}

function reportConflict(): void {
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

async function report( error: ApiError ): Promise< void > {
	if ( error.code === 'copydesk_conflict' ) {
		// The text is not saved, as it may be older than what the other person saved.
		await refreshPostState().then( reportConflict, () =>
			complain( 'warning', error.message ?? '' )
		);
		return;
	}
	if ( error.code !== 'copydesk_blocked' ) {
		complain(
			'error',
			sprintf(
				/* translators: %s: The reason, as a sentence. */
				__( 'The post was not moved. %s', 'copydesk' ),
				error.message ?? ''
			)
		);
		return;
	}
	// A refusal stores nothing, and the user meant to save.
	const isSaved =
		! read( 'core/editor' ).isEditedPostDirty() || ( await plainSave() );
	openSidebar();
	if ( isSaved ) {
		complain(
			'warning',
			sprintf(
				/* translators: %s: The reason, as a sentence. */
				__( 'The post was not moved. %s', 'copydesk' ),
				error.message ?? ''
			)
		);
	}
}

/** Runs one piece of work at a time, and tells the user when it fails. */
async function exclusively(
	work: () => Promise< boolean >
): Promise< boolean > {
	if ( select( uiStore ).isMoving() ) {
		return false;
	}
	dispatch( uiStore ).update( { isMoving: true } );
	try {
		// A click during an autosave still counts.
		await untilSaved();
		return await work();
	} catch ( error ) {
		await report( error as ApiError );
		return false;
	} finally {
		dispatch( uiStore ).update( { isMoving: false } );
	}
}

function undo( post: Post, from: string, to: string ): Promise< boolean > {
	return exclusively( async () => {
		const { copydesk } = await moveWithoutSaving( post, {
			from,
			to,
			undo: true,
		} );
		announce(
			sprintf(
				/* translators: %s: A status. */
				__( 'Move undone. Back at %s', 'copydesk' ),
				copydesk?.label ?? to
			)
		);
		return true;
	} );
}

/** The site editor may have opened another post while a save or a check was awaited. */
function isStillOpen( { id }: Post ): boolean {
	return read( 'core/editor' ).getCurrentPost().id === id;
}

async function move(
	post: Post,
	from: string,
	to: string,
	details: MoveDetails,
	saveApart: boolean
): Promise< boolean > {
	if ( ! isStillOpen( post ) ) {
		return false;
	}
	clearNotices();
	if ( saveApart ) {
		await moveWithoutSaving( post, { ...details, from, to } );
	} else if ( ! ( await saveWithMove( to, details ) ) ) {
		return false;
	}

	const state = read( 'core' ).getEntityRecord(
		'postType',
		post.type,
		post.id
	)?.copydesk;
	// Core has its own words, and a link, for a post that its save made live.
	if ( state && ( saveApart || ! state.live ) ) {
		// No move leads back to a status that is no step.
		const canUndo =
			! state.live && state.steps.some( ( { slug } ) => slug === from );
		const actions = canUndo
			? [
					{
						label: __( 'Undo', 'copydesk' ),
						onClick: () => undo( post, to, from ),
					},
				]
			: [];
		announce(
			sprintf(
				/* translators: %s: A status. */
				__( 'Moved to %s', 'copydesk' ),
				state.label
			),
			actions
		);
	}
	dispatch( uiStore ).update( { form: undefined } );
	return true;
}

/** Saves the post and moves it. Resolves to whether it moved. */
export async function moveTo(
	to: string,
	details: MoveDetails = {}
): Promise< boolean > {
	const state = getPostState();
	if ( ! state?.next || to === state.status || ! canSave() ) {
		return false;
	}
	const post = read( 'core/editor' ).getCurrentPost();
	return exclusively( async () => {
		const saveFirst = mustSaveFirst();
		return (
			( ! saveFirst || ( await plainSave() ) ) &&
			move(
				post,
				state.status,
				to,
				details,
				saveFirst || !! state.locked
			)
		);
	} );
}

/** What the button does: makes the next move, or opens the sidebar where there is more to it. */
export async function advance(): Promise< boolean > {
	const state = getPostState();
	const next = nextMove( state );
	if ( ! state || ! next ) {
		return false;
	}
	if (
		waitingFor( next ) ||
		( state.approves && next.direction !== 'live' )
	) {
		openSidebar();
		return false;
	}
	if ( isOpen( next ) && next.direction !== 'live' ) {
		return moveTo( next.to );
	}

	const post = read( 'core/editor' ).getCurrentPost();
	// The blockers are from the last save, and edits since may have cleared them.
	return (
		canSave() &&
		exclusively( async () => {
			const saveFirst = mustSaveFirst();
			if ( saveFirst && ! ( await plainSave() ) ) {
				return false;
			}
			await refreshPostState();
			if ( ! isStillOpen( post ) ) {
				return false;
			}
			const now = nextMove( getPostState() );
			if ( now?.to !== next.to ) {
				reportConflict();
			} else if ( ! isOpen( now ) ) {
				openSidebar();
			} else if ( now.direction === 'live' ) {
				act( 'core/editor' ).openPublishSidebar();
			} else {
				return move( post, state.status, now.to, {}, saveFirst );
			}
			return false;
		} )
	);
}
