import { createReduxStore, dispatch } from '@wordpress/data';
import { SIDEBAR_ID } from '../constants';
import { act } from '../core-stores';

/** A form of the sidebar, with the status to preselect in it. */
export interface Form {
	name: 'send-back' | 'skip';
	to?: string;
}

interface Ui {
	isMoving: boolean;
	form?: Form;
}

/** @internal */
export const uiStore = createReduxStore( 'copydesk/internal-ui', {
	reducer: (
		state: Ui = { isMoving: false },
		action: { type: string; changes?: Partial< Ui > }
	): Ui => ( action.changes ? { ...state, ...action.changes } : state ),
	actions: {
		update: ( changes: Partial< Ui > ) => ( { type: 'UPDATE', changes } ),
	},
	selectors: {
		isMoving: ( state: Ui ): boolean => state.isMoving,
		getForm: ( state: Ui ): Form | undefined => state.form,
	},
} );

export function openSidebar( form?: Form ): void {
	dispatch( uiStore ).update( { form } );
	act( 'core/editor' ).closePublishSidebar();
	act( 'core/interface' ).enableComplementaryArea( 'core', SIDEBAR_ID );
}
