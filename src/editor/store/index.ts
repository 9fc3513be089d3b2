import { createReduxStore, createRegistrySelector } from '@wordpress/data';
import { typed } from '../core-stores';
import type { MoveDetails, WorkflowActions, WorkflowSelectors } from '../types';
import { moveTo } from './perform';
import { getPostState, nextMove } from './post-state';
import { openSidebar, uiStore } from './ui';

const NONE: never[] = [];

const selectors = {
	getStatus: createRegistrySelector(
		( select ) => () => getPostState( typed( select ) )?.status
	),
	getSteps: createRegistrySelector(
		( select ) => () => getPostState( typed( select ) )?.steps ?? NONE
	),
	getMoves: createRegistrySelector(
		( select ) => () => getPostState( typed( select ) )?.moves ?? NONE
	),
	getNextMove: createRegistrySelector(
		( select ) => () => nextMove( getPostState( typed( select ) ) )
	),
	isMoving: createRegistrySelector(
		( select ) => (): boolean => select( uiStore ).isMoving()
	),
} satisfies WorkflowSelectors;

const actions = {
	moveTo:
		( status: string, { note, skip }: MoveDetails = {} ) =>
		() =>
			moveTo( status, { note, skip } ),
	openSidebar: () => async () => openSidebar(),
} satisfies {
	[ Name in keyof WorkflowActions ]: (
		...args: Parameters< WorkflowActions[ Name ] >
	) => () => ReturnType< WorkflowActions[ Name ] >;
};

/** The public store. It holds nothing itself: the post's own record is the one source. */
export const workflowStore = createReduxStore( 'copydesk/workflow', {
	reducer: () => null,
	selectors,
	actions,
} );
