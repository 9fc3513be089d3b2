import type { DndContextProps } from '@dnd-kit/core';
import { speak } from '@wordpress/a11y';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { refusal, takesCards } from './columns';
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
	const message =
		drag && over ? describe( drag, over, closedBecause( over ) ) : '';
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

function describe( drag: Drag, over: Column, reason: string ): string {
	if ( over.slug === drag.home ) {
		return sprintf(
			/* translators: 1: A post's title. 2: A status or a day. */
			__( 'Holding “%1$s” over %2$s, where it is now.', 'copydesk' ),
			drag.card.title,
			over.label
		);
	}
	return reason
		? sprintf(
				/* translators: 1: A status or a day. 2: One or more sentences that say why. */
				__( '%1$s is closed to this card. %2$s', 'copydesk' ),
				over.label,
				reason
			)
		: sprintf(
				/* translators: %s: A status or a day. */
				__( 'Over %s.', 'copydesk' ),
				over.label
			);
}
