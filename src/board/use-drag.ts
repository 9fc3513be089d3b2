import type { DndContextProps } from '@dnd-kit/core';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { refusal, takesCards } from './columns';
import { sayNotMoved, useSpokenPosition } from './drag-speech';
import { underPointer, useDragInput } from './dragging';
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

const collisionDetection = underPointer( 6 );

/** Dragging by mouse, touch and keyboard. */
export function useDrag( columns: Column[], move: Moves[ 'move' ] ) {
	const [ drag, setDrag ] = useState< Drag >();
	const asked = useTargets( drag?.card );

	// A sensor keeps the options that it started with.
	const columnsRef = useRef( columns );
	useEffect( () => {
		columnsRef.current = columns;
	}, [ columns ] );

	const input = useDragInput(
		( key ) =>
			setDrag( ( current ) => {
				const slugs = columnsRef.current
					.filter(
						( column ) =>
							takesCards( column ) ||
							column.slug === current?.home
					)
					.map( ( { slug } ) => slug );
				const over =
					slugs[
						slugs.indexOf( current?.over ?? '' ) +
							columnOffset( key )
					];
				return current && over ? { ...current, over } : current;
			} ),
		__(
			'Press Space to pick up the card, the left and right arrow keys to choose a column, and Space to drop it. Escape cancels.',
			'copydesk'
		)
	);

	/** Why the card that is held may not go to a column. */
	const closedBecause = ( { kind, slug }: Column ): string => {
		if ( ! drag || slug === drag.home ) {
			return '';
		}
		if ( kind === 'outside' ) {
			return __(
				'This is not a step, so posts cannot be moved here.',
				'copydesk'
			);
		}
		return kind === 'published'
			? __(
					'The board never publishes at once. Schedule the post, or publish it in the editor.',
					'copydesk'
				)
			: refusal( asked?.targets, slug );
	};

	const over = columns.find( ( { slug } ) => slug === drag?.over );
	useSpokenPosition(
		drag &&
			over && {
				title: drag.card.title,
				place: over.label,
				isHome: over.slug === drag.home,
				reason: closedBecause( over ),
			}
	);

	const chosen = drag?.byKeyboard ? drag.over : undefined;
	useEffect( () => {
		if ( chosen ) {
			revealColumn( chosen );
		}
	}, [ chosen ] );

	const cancel = () => {
		setDrag( undefined );
		sayNotMoved();
	};

	const context: DndContextProps = {
		...input,
		collisionDetection,
		autoScroll: false,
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
				! takesCards( over )
			) {
				cancel();
				return;
			}
			setDrag( undefined );
			move( drag.card, over.slug, asked?.answer );
		},
		onDragCancel: cancel,
	};

	return { drag, closedBecause, context };
}
