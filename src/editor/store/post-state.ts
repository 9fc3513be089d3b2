import { read, type Select } from '../core-stores';
import type { MoveOption, Post, PostState, Tally } from '../types';

export function getPostState( select: Select = read ): PostState | undefined {
	return select( 'core/editor' ).getCurrentPost().copydesk ?? undefined;
}

export function nextMove( state?: PostState ): MoveOption | undefined {
	return state?.moves.find( ( move ) => move.to === state.next );
}

export function isOpen( move: MoveOption ): boolean {
	return ! move.blockers.length;
}

/** Who must approve a move, when it is not the current user. */
export function waitingFor( move: MoveOption ): string | undefined {
	return move.blockers.find( ( blocker ) => blocker.waiting_for )
		?.waiting_for;
}

/** The step that the user can approve, and that the post cannot go live without. */
export function approvable( state: PostState ): Tally | undefined {
	return state.approvals?.find(
		( tally ) => tally.can_approve && tally.required
	);
}

/** Whether the user's yes is wanted, and would not yet move the post. */
export function onlyApproves( state: PostState ): boolean {
	return (
		!! approvable( state ) &&
		!! nextMove( state )?.blockers.some(
			( blocker ) =>
				blocker.waiting_for || blocker.code === 'approval_outdated'
		)
	);
}

export function postRoute( post: Post, name: string ): string {
	return `/copydesk/v1/posts/${ post.id }/${ name }`;
}
