import {
	createReduxStore,
	register,
	useDispatch,
	useSelect,
} from '@wordpress/data';
import { readConfig } from '../../shared/config';
import type { Screen } from '../types';
import * as actions from './actions';
import { fresh, type State } from './state';

const store = createReduxStore( 'copydesk/settings', {
	reducer: (
		state: State = fresh( readConfig< Screen >( 'designer' ) ),
		action: ReturnType< typeof actions.update >
	) => ( action.type === 'UPDATE' ? { ...state, ...action.values } : state ),
	actions,
	selectors: { getState: ( state: State ) => state },
} );
register( store );

export const useSettings = (): State =>
	useSelect( ( select ) => select( store ).getState(), [] );

export const useActions = () => useDispatch( store );
