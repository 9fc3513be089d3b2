import {
	KeyboardSensor,
	MouseSensor,
	TouchSensor,
	useDraggable,
	useSensor,
	useSensors,
	type Announcements,
	type CollisionDetection,
	type DndContextProps,
} from '@dnd-kit/core';
import { __ } from '@wordpress/i18n';
import type {
	KeyboardEvent as ReactKeyboardEvent,
	SyntheticEvent,
} from 'react';

// The library would speak before the server has said which places are closed.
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

/** Finds the place under the pointer, with its share of the gaps beside it. */
export const underPointer =
	( gap: number ): CollisionDetection =>
	( { droppableContainers, pointerCoordinates: point } ) => {
		const found = droppableContainers.find( ( { node } ) => {
			// Measured afresh, as places scroll and grow during a drag.
			const rect = node.current?.getBoundingClientRect();
			return (
				point &&
				rect &&
				point.x >= rect.left - gap &&
				point.x <= rect.right + gap &&
				point.y >= rect.top &&
				point.y <= rect.bottom
			);
		} );
		return found ? [ { id: found.id } ] : [];
	};

/**
 * How a drag starts, by mouse, touch and keyboard. The arrow keys choose a place outright, as steering
 * by pixels goes wrong when the page scrolls. A drag keeps the `onArrow` that it started with.
 */
export function useDragInput(
	onArrow: ( key: string ) => void,
	instructions: string
): DndContextProps {
	const sensors = useSensors(
		useSensor( MouseSensor, { activationConstraint: { distance: 5 } } ),
		// A swipe scrolls, and holding picks up.
		useSensor( TouchSensor, {
			activationConstraint: { delay: 250, tolerance: 8 },
		} ),
		useSensor( KeyboardSensor, {
			keyboardCodes: KEYS,
			coordinateGetter: ( event ) => {
				if ( event.key.startsWith( 'Arrow' ) ) {
					event.preventDefault();
					onArrow( event.key );
				}
				return undefined;
			},
		} )
	);
	return {
		sensors,
		accessibility: {
			announcements: SILENT,
			restoreFocus: false,
			screenReaderInstructions: { draggable: instructions },
		},
	};
}

/** The props of a card that can be dragged, and of its handle. `onKey` gets the keys while it is at rest. */
export function useDraggableCard(
	options: { id: string | number; data: object; disabled: boolean },
	onKey: ( event: ReactKeyboardEvent< HTMLElement > ) => void
) {
	const {
		attributes,
		listeners,
		isDragging,
		setNodeRef,
		setActivatorNodeRef,
	} = useDraggable( {
		...options,
		attributes: { roleDescription: __( 'draggable card', 'copydesk' ) },
	} );

	// React bubbles the events of the menu's popover up to the card, though it is elsewhere in the page.
	const onPress =
		( name: string ) => ( event: SyntheticEvent< HTMLElement > ) => {
			if ( event.currentTarget.contains( event.target as Node ) ) {
				listeners?.[ name ]?.( event );
			}
		};

	return {
		isDragging,
		cardProps: {
			ref: setNodeRef,
			onMouseDown: onPress( 'onMouseDown' ),
			onTouchStart: onPress( 'onTouchStart' ),
		},
		handleProps: {
			...attributes,
			ref: setActivatorNodeRef,
			onKeyDown: ( event: ReactKeyboardEvent< HTMLElement > ) => {
				if ( ! isDragging ) {
					listeners?.onKeyDown?.( event );
					onKey( event );
				}
			},
		},
	};
}
