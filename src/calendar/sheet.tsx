import { DndContext, DragOverlay } from '@dnd-kit/core';
import { useMediaQuery } from '@wordpress/compose';
import { useLayoutEffect, useRef } from '@wordpress/element';
import { ActionsContext, type Actions } from './actions';
import { Agenda, Grid } from './days';
import { EntryFace, stripe } from './entry-face';
import { recoverFocus } from './focus';
import { place } from './places';
import { Tray } from './tray';
import type { Calendar } from './types';
import { useDrag } from './use-drag';

interface Props {
	stored: Calendar;
	actions: Omit< Actions, 'drag' | 'today' >;
	isLoading: boolean;
}

/** The days and the tray, between which cards are dragged. */
export function Sheet( { stored, actions, isLoading }: Props ) {
	const { pending, followed, move } = actions.plans;
	const calendar = pending.reduce(
		( all, { entry, date } ) => place( all, entry, date ),
		stored
	);
	const { today, tray } = calendar;
	const isNarrow = useMediaQuery( '(max-width: 782px)' );
	// A list has no room for days that are over and had nothing on them.
	const days = calendar.days.filter(
		( day ) =>
			! isNarrow ||
			( ! day.outside && ( day.count > 0 || day.date >= today ) )
	);
	const { drag, context } = useDrag(
		{ days, tray, today, perRow: isNarrow ? 1 : 7 },
		move
	);

	const rootRef = useRef< HTMLDivElement >( null );
	// A later effect could run in the middle of a Tab press, when nothing has the focus either.
	useLayoutEffect( () => {
		if ( followed && rootRef.current ) {
			recoverFocus( rootRef.current, followed );
		}
	}, [ followed ] );

	// What is unfolded belongs to one view.
	const view = JSON.stringify( [
		calendar.span,
		calendar.filters,
		calendar.due,
	] );
	const trayBox = <Tray key={ view } tray={ tray } isNarrow={ isNarrow } />;

	return (
		<DndContext { ...context }>
			<ActionsContext.Provider value={ { ...actions, drag, today } }>
				<div
					ref={ rootRef }
					className="copydesk-sheet"
					aria-busy={ isLoading }
					tabIndex={ -1 }
				>
					{ isNarrow && trayBox }
					{ isNarrow ? (
						<Agenda
							key={ `agenda${ view }` }
							days={ days }
							isRoomy={ calendar.span.week !== '' }
						/>
					) : (
						<Grid key={ `grid${ view }` } calendar={ calendar } />
					) }
					{ ! isNarrow && trayBox }
				</div>
			</ActionsContext.Provider>
			<DragOverlay dropAnimation={ null }>
				{ drag && ! drag.byKeyboard && (
					<div
						className="copydesk-card copydesk-entry is-held"
						style={ stripe( drag.entry ) }
						aria-hidden
					>
						<EntryFace entry={ drag.entry } />
					</div>
				) }
			</DragOverlay>
		</DndContext>
	);
}
