import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { act, read, type Select } from '../core-stores';
import type * as Moves from '../moves';
import type { MoveDetails, Post } from '../types';
import { uiStore } from './ui';

/** `savePost()` itself ignores the lock, and silently does nothing for an empty post. */
export function canSave( from: Select = read ): boolean {
	const editor = from( 'core/editor' );
	return editor.isEditedPostSaveable() && ! editor.isPostSavingLocked();
}

export function loadMoves(): Promise< typeof Moves > {
	return import( /* webpackChunkName: "moves" */ '../moves' );
}

export function reportNotLoaded(): false {
	act( 'core/notices' ).createNotice(
		'error',
		__( 'Could not load. Check your connection.', 'copydesk' ),
		{ type: 'snackbar' }
	);
	return false;
}

/** Does one thing at a time to the open post. The code for it is downloaded at the first use. */
export async function perform(
	work: ( moves: typeof Moves, post: Post ) => Promise< boolean >
): Promise< boolean > {
	if ( select( uiStore ).isMoving() ) {
		return false;
	}
	const post = read( 'core/editor' ).getCurrentPost();
	dispatch( uiStore ).update( { isMoving: true } );
	return loadMoves()
		.then( ( moves ) => work( moves, post ), reportNotLoaded )
		.finally( () => dispatch( uiStore ).update( { isMoving: false } ) );
}

/** Saves the post and moves it. Resolves to whether it moved. */
export function moveTo(
	to: string,
	details?: MoveDetails
): Promise< boolean > {
	return perform( ( moves, post ) => moves.moveTo( post, to, details ) );
}

/** What the button does. */
export function advance(): Promise< boolean > {
	return perform( ( moves, post ) => moves.advance( post ) );
}
