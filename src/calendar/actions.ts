import { createContext, useContext } from '@wordpress/element';
import type { EditField } from '../board/fields-dialog';
import type { Day, Entry, Place } from './types';
import type { Drag } from './use-drag';
import type { Plans } from './use-plans';

/** What every day and card needs, in whichever layout. */
export interface Actions {
	today: string;
	drag?: Drag;
	plans: Plans;
	/** Undefined when the user cannot add posts. */
	add?: ( day: Day ) => void;
	chooseDay: ( entry: Entry ) => void;
	editField: EditField;
	/** Shows this many of a place's entries, or as few as at first with 0. */
	unfold: ( place: Place, count: number ) => void;
}

export const ActionsContext = createContext< Actions | null >( null );

export const useActions = () => useContext( ActionsContext ) as Actions;
