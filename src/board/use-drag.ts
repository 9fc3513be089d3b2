import {
	KeyboardSensor,
	MouseSensor,
	TouchSensor,
	useSensor,
	useSensors,
	type Announcements,
	type CollisionDetection,
	type DndContextProps,
	type KeyboardCoordinateGetter,
} from '@dnd-kit/core';
import { speak } from '@wordpress/a11y';
import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { refusal } from './columns';
import { columnOffset, revealColumn } from './focus';
import type { Card, Column } from './types';
import type { Moves } from './use-moves';
import { useTargets } from './use-targets';

interface Drag {
	card: Card;
	home: string;
	over?: string;
	byKeyboard: boolean;
}

// The library would speak before the server has said which columns are closed.
const silence = () => undefined;
const SILENT: Announcements = {
	onDragStart: silence,
	onDragOver: silence,
	onDragEnd: silence,
	onDragCancel: silence,
};

const KEYS = {
	start: [ 'Space', 'Enter' ],
	end: [ 'Space', 'Enter' ],
	cancel: [ 'Escape', 'Tab' ],
};

/** The column under the pointer, with its share of the gaps beside it. */
const underPointer: CollisionDetection = ( {
	droppableRects,
	pointerCoordinates: point,
} ) => {
	const GAP = 6;
	const found = [ ...droppableRects ].find(
		( [ , rect ] ) =>
			point &&
			point.x >= rect.left - GAP &&
			point.x <= rect.right + GAP &&
			point.y >= rect.top &&
			point.y <= rect.bottom
	);
	return found ? [ { id: found[ 0 ] } ] : [];
};

/** Dragging by mouse, touch and keyboard. */
export function useDrag( columns: Column[], move: Moves[ 'move' ] ) {
	const [ drag, setDrag ] = useState< Drag >();
	const asked = useTargets( drag?.card );

	// A sensor keeps the options that it started with.
	const columnsRef = useRef( columns );
	useEffect( () => {
		columnsRef.current = columns;
	}, [ columns ] );

	// The keys choose a column outright. Steering by pixels goes wrong as the board scrolls.
	const coordinateGetter: KeyboardCoordinateGetter = useCallback(
		( event ) => {
			if ( event.key.startsWith( 'Arrow' ) ) {
				event.preventDefault();
				setDrag( ( current ) => {
					const slugs = columnsRef.current
						.filter(
							( { kind, slug } ) =>
								kind !== 'outside' || slug === current?.home
						)
						.map( ( { slug } ) => slug );
					const over =
						slugs[
							slugs.indexOf( current?.over ?? '' ) +
								columnOffset( event.key )
						];
					return current && over ? { ...current, over } : current;
				} );
			}
			return undefined;
		},
		[]
	);

	const sensors = useSensors(
		useSensor( MouseSensor, { activationConstraint: { distance: 5 } } ),
		// A swipe scrolls, and holding picks up.
		useSensor( TouchSensor, {
			activationConstraint: { delay: 250, tolerance: 8 },
		} ),
		useSensor( KeyboardSensor, { coordinateGetter, keyboardCodes: KEYS } )
	);

	const over = columns.find( ( { slug } ) => slug === drag?.over );
	const message =
		drag && over
			? describe( drag, over, refusal( asked?.targets, over.slug ) )
			: '';
	useEffect( () => {
		if ( message ) {
			speak( message, 'assertive' );
		}
	}, [ message ] );

	const chosen = drag?.byKeyboard ? drag.over : undefined;
	useEffect( () => {
		if ( chosen ) {
			revealColumn( chosen );
		}
	}, [ chosen ] );

	const cancel = () => {
		setDrag( undefined );
		speak( __( 'The card was not moved.', 'copydesk' ), 'assertive' );
	};

	const context: DndContextProps = {
		sensors,
		collisionDetection: underPointer,
		autoScroll: false,
		accessibility: {
			announcements: SILENT,
			restoreFocus: false,
			screenReaderInstructions: {
				draggable: __(
					'Press Space to pick up the card, the left and right arrow keys to choose a column, and Space to drop it. Escape cancels.',
					'copydesk'
				),
			},
		},
		onDragStart: ( { active, activatorEvent } ) => {
			const { card, home } = active.data.current as Pick<
				Drag,
				'card' | 'home'
			>;
			setDrag( {
				card,
				home,
				over: home,
				byKeyboard: activatorEvent.type === 'keydown',
			} );
		},
		onDragOver: ( event ) =>
			setDrag( ( current ) =>
				current && ! current.byKeyboard
					? { ...current, over: event.over?.id.toString() }
					: current
			),
		onDragEnd: () => {
			if (
				! drag ||
				! over ||
				over.slug === drag.home ||
				over.kind === 'outside'
			) {
				cancel();
				return;
			}
			setDrag( undefined );
			move( drag.card, over.slug, asked?.answer );
		},
		onDragCancel: cancel,
	};

	return { drag, targets: asked?.targets, context };
}

function describe( drag: Drag, over: Column, reason: string ): string {
	if ( over.slug === drag.home ) {
		return sprintf(
			/* translators: 1: A post's title. 2: A status. */
			__( 'Holding “%1$s” over %2$s, where it is now.', 'copydesk' ),
			drag.card.title,
			over.label
		);
	}
	return reason
		? sprintf(
				/* translators: 1: A status. 2: One or more sentences that say why. */
				__( '%1$s is closed to this card. %2$s', 'copydesk' ),
				over.label,
				reason
			)
		: sprintf(
				/* translators: %s: A status. */
				__( 'Over %s.', 'copydesk' ),
				over.label
			);
}
