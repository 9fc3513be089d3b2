import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { FieldsDialog, type Editing } from '../board/fields-dialog';
import { FilterBar } from '../board/filter-bar';
import { canAdd, withFilters } from '../board/filters';
import { Snackbars } from '../board/snackbars';
import { Tabs } from '../board/tabs';
import type { Board } from '../board/types';
import { UpdateError } from '../board/update-error';
import { useSpokenTotal } from '../board/use-spoken-total';
import { useView } from '../board/use-view';
import { fetchCalendar } from './api';
import { config } from './config';
import { DayDialog, PitchDialog } from './dialogs';
import { placeKey } from './places';
import { Sheet } from './sheet';
import { Toolbar } from './toolbar';
import type { Address, Day, Entry } from './types';
import { usePlans } from './use-plans';

const LABELS = {
	filters: __( 'Filter the calendar', 'copydesk' ),
	search: __( 'Search the calendar', 'copydesk' ),
};

const START: Address = {
	...config.calendar.filters,
	...config.calendar.span,
	due: config.calendar.due ? '1' : '',
};

export function App( { board }: { board: Board } ) {
	const {
		data: calendar,
		address,
		isLoading,
		error,
		go,
		turnPage,
		refresh,
	} = useView( START, config.calendar, fetchCalendar );
	const plans = usePlans( calendar.today, refresh );
	const [ adding, setAdding ] = useState< Day >();
	const [ choosing, setChoosing ] = useState< Entry >();
	const [ editing, setEditing ] = useState< Editing >();
	useSpokenTotal(
		calendar.filters,
		calendar.days.reduce(
			( sum, { count } ) => sum + count,
			calendar.tray.count
		)
	);

	return (
		<>
			<Tabs
				boards={ config.boards.map( ( each ) => ( {
					...each,
					url: withFilters( each.url, calendar.span ),
				} ) ) }
				current={ board }
			/>
			<FilterBar
				board={ board }
				filters={ address }
				snapshot={ calendar }
				labels={ LABELS }
				isCalendar
				onChange={ go }
			/>
			<Toolbar
				calendar={ calendar }
				address={ address }
				onChange={ go }
			/>
			<UpdateError error={ error } onRetry={ refresh } />
			<Sheet
				stored={ calendar }
				isLoading={ isLoading }
				actions={ {
					plans,
					add: canAdd( board, address ) ? setAdding : undefined,
					chooseDay: setChoosing,
					editField: setEditing,
					unfold: ( { date }, count ) =>
						turnPage( placeKey( date ), count ),
				} }
			/>
			{ adding && (
				<PitchDialog
					day={ adding }
					filters={ calendar.filters }
					onAdded={ refresh }
					onClose={ () => setAdding( undefined ) }
				/>
			) }
			{ choosing && (
				<DayDialog
					entry={ choosing }
					today={ calendar.today }
					plans={ plans }
					onClose={ () => setChoosing( undefined ) }
				/>
			) }
			{ editing && (
				<FieldsDialog
					{ ...editing }
					onSaved={ refresh }
					onClose={ () => setEditing( undefined ) }
				/>
			) }
			<Snackbars />
		</>
	);
}
