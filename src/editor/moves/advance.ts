import { select } from '@wordpress/data';
import { SIDEBAR_ID } from '../constants';
import { act, read } from '../core-stores';
import { canSave } from '../store/perform';
import {
	approvable,
	getPostState,
	isOpen,
	nextMove,
	onlyApproves,
	waitingFor,
} from '../store/post-state';
import { openSidebar, uiStore } from '../store/ui';
import type { MoveOption, Post } from '../types';
import { approve } from './approve';
import { attempt, reportConflict } from './attempt';
import { labelOf, move, moveTo } from './move';
import { publishAction } from './publish-action';
import { mustSaveFirst, save } from './save-request';
import { isStillOpen, refreshPostState } from './standing';

/** The blockers are from the last save, and edits since may have cleared them. */
async function checkAndMove(
	post: Post,
	next: MoveOption
): Promise< boolean > {
	const savesFirst = mustSaveFirst();
	if ( savesFirst && ! ( await save() ) ) {
		return false;
	}
	await refreshPostState();
	const state = getPostState();
	if ( ! state || ! isStillOpen( post ) ) {
		return false;
	}
	const now = nextMove( state );
	if ( now?.to !== next.to ) {
		reportConflict();
	} else if ( now.direction !== 'live' && isOpen( now ) ) {
		return move( post, now.to, {}, savesFirst );
	} else if ( isOpen( now ) && ! publishAction( state ) ) {
		act( 'core/editor' ).openPublishSidebar();
	} else {
		openSidebar();
	}
	return false;
}

function isSidebarOpen(): boolean {
	return (
		read( 'core/interface' ).getActiveComplementaryArea( 'core' ) ===
		SIDEBAR_ID
	);
}

/** What the button does: makes the next move, or opens the sidebar where there is more to it. */
export async function advance( post: Post ): Promise< boolean > {
	const state = post.copydesk;
	const next = state && nextMove( state );
	if ( ! state || ! next ) {
		return false;
	}
	// Like core's Publish, the first click shows the choices and the second one acts.
	if ( onlyApproves( state ) && isSidebarOpen() ) {
		const { note, form } = select( uiStore ).get();
		if ( ! form ) {
			return approve( post, approvable( state )?.step, note );
		}
	}
	if (
		onlyApproves( state ) ||
		waitingFor( next ) ||
		( state.approves && next.direction !== 'live' )
	) {
		openSidebar();
		return false;
	}
	if ( isOpen( next ) && next.direction !== 'live' ) {
		return moveTo( post, next.to );
	}
	return (
		canSave() &&
		attempt( post, {
			label: labelOf( state, next.to ),
			run: () => checkAndMove( post, next ),
		} )
	);
}
