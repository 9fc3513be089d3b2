import { createReduxStore, dispatch } from '@wordpress/data';
import type { ReactNode } from 'react';
import { SIDEBAR_ID } from '../constants';
import { act } from '../core-stores';

/** A form of the sidebar, with the status to preselect in it. */
export interface Form {
	name: 'send-back' | 'skip';
	to?: string;
}

interface Ui {
	isMoving?: boolean;
	form?: Form;
	/** Typed in the sidebar, to go with an approval. */
	note?: string;
	dialog?: ReactNode;
	/** An autosave or meta boxes may have changed the stored text. Neither answers with its fingerprint. */
	wroteAside?: boolean;
}

/** @internal */
export const uiStore = createReduxStore( 'copydesk/internal-ui', {
	reducer: ( state: Ui = {}, action: { type: string; changes?: Ui } ): Ui =>
		action.changes ? { ...state, ...action.changes } : state,
	actions: {
		update: ( changes: Ui ) => ( { type: 'UPDATE', changes } ),
	},
	selectors: {
		isMoving: ( state: Ui ): boolean => !! state.isMoving,
		get: ( state: Ui ): Ui => state,
	},
} );

export function openSidebar( form?: Form ): void {
	dispatch( uiStore ).update( { form } );
	act( 'core/editor' ).closePublishSidebar();
	act( 'core/interface' ).enableComplementaryArea( 'core', SIDEBAR_ID );
}
