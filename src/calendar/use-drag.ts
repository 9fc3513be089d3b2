import type { DndContextProps } from '@dnd-kit/core';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { sayNotMoved, useSpokenPosition } from '../board/drag-speech';
import { underPointer, useDragInput } from '../board/dragging';
import { dayOffset, revealDay } from './focus';
import { placeKey, refusal, step } from './places';
import type { Entry, Place } from './types';

export interface Drag {
	entry: Entry;
	/** A date, which is empty for the tray. */
	over?: string;
	byKeyboard: boolean;
}

interface Layout {
	days: Place[];
	tray: Place;
	today: string;
	perRow: number;
}

const collisionDetection = underPointer( 0 );

/** Dragging by mouse, touch and keyboard. */
export function useDrag(
	layout: Layout,
	move: ( entry: Entry, date: string ) => void
) {
	const [ drag, setDrag ] = useState< Drag >();
	const places = [ ...layout.days, layout.tray ];

	const layoutRef = useRef( layout );
	useEffect( () => {
		layoutRef.current = layout;
	} );

	const input = useDragInput(
		( key ) => {
			const { days, today, perRow } = layoutRef.current;
			const dates = days.map( ( { date } ) => date );
			setDrag(
				( current ) =>
					current && {
						...current,
						over: step(
							dates,
							current.over ?? '',
							dayOffset( key, perRow ),
							today
						),
					}
			);
		},
		__(
			'Press Space to pick up the card, the arrow keys to choose a day, and Space to drop it. Escape cancels.',
			'copydesk'
		)
	);

	const over = places.find( ( { date } ) => date === drag?.over );
	useSpokenPosition(
		drag &&
			over && {
				title: drag.entry.title,
				place: over.label,
				isHome: over.date === drag.entry.date,
				reason: refusal( drag.entry, over.date, layout.today ),
			}
	);

	const chosen = drag?.byKeyboard ? drag.over : undefined;
	useEffect( () => {
		if ( chosen !== undefined ) {
			revealDay( chosen );
		}
	}, [ chosen ] );

	const cancel = () => {
		setDrag( undefined );
		sayNotMoved();
	};

	const context: DndContextProps = {
		...input,
		collisionDetection,
		// The library would scroll a day's own list, or follow a card that the keys hold in place.
		autoScroll: drag?.byKeyboard === false && {
			canScroll: ( element ) => element === document.scrollingElement,
			threshold: { x: 0, y: 0.1 },
			layoutShiftCompensation: false,
		},
		onDragStart: ( { active, activatorEvent } ) => {
			const entry = active.data.current as Entry;
			setDrag( {
				entry,
				over: entry.date,
				byKeyboard: activatorEvent.type === 'keydown',
			} );
		},
		onDragOver: ( event ) =>
			setDrag( ( current ) =>
				current && ! current.byKeyboard
					? {
							...current,
							over: places.find(
								( { date } ) =>
									placeKey( date ) === event.over?.id
							)?.date,
						}
					: current
			),
		onDragEnd: () => {
			if ( ! drag || ! over || over.date === drag.entry.date ) {
				cancel();
				return;
			}
			setDrag( undefined );
			move( drag.entry, over.date );
		},
		onDragCancel: cancel,
	};

	return { drag, context };
}
