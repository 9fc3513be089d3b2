/**
 * Copydesk's public JavaScript API: the `copydesk/workflow` data store and the sidebar's slot.
 */

/** One reason a move is refused. All text here is plain text. */
export interface Blocker {
	code: string;
	message: string;
	/** Who has to act, when the user cannot clear the blocker themselves. */
	waiting_for?: string;
}

export interface Step {
	slug: string;
	label: string;
	description: string;
	color: string;
}

/** A move from the post's current status. It is open to the user when it has no blockers. */
export interface MoveOption {
	to: string;
	label: string;
	direction: 'back' | 'forward' | 'live';
	/** Whether the move must be given a note. */
	needs_note: boolean;
	blockers: Blocker[];
}

export interface MoveDetails {
	note?: string;
	/** Skip steps and rules for breaking news. Needs a note. */
	skip?: boolean;
}

/** `select( 'copydesk/workflow' )`. All are about the post that is open in the editor. */
export interface WorkflowSelectors {
	/** Undefined when the post has no workflow. */
	getStatus: () => string | undefined;
	getSteps: () => Step[];
	/** Empty for a live post. */
	getMoves: () => MoveOption[];
	getNextMove: () => MoveOption | undefined;
	isMoving: () => boolean;
}

/** `dispatch( 'copydesk/workflow' )`. */
export interface WorkflowActions {
	/** Saves the post and moves it. Resolves to whether it moved; if not, the user has been told why. */
	moveTo: ( status: string, details?: MoveDetails ) => Promise< boolean >;
	openSidebar: () => Promise< void >;
}

/** The name to give a `Fill` from `@wordpress/components`, to add to the sidebar. */
export type SidebarSlotName = 'CopydeskSidebar';

/** What such a `Fill` gets when its child is a function. */
export interface SidebarFillProps {
	status: string;
}
