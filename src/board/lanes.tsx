import { DndContext, DragOverlay } from '@dnd-kit/core';
import { useLayoutEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { CardFace } from './card-face';
import { CardItem } from './card-item';
import { place, slowest } from './columns';
import type { EditField } from './fields-dialog';
import { recoverFocus } from './focus';
import { Lane } from './lane';
import type { Column } from './types';
import { useDrag } from './use-drag';
import { useEdgeScroll } from './use-edge-scroll';
import type { Moves } from './use-moves';

interface Props {
	stored: Column[];
	moves: Moves;
	isLoading: boolean;
	/** The form that adds a post to the first step. */
	adder: ReactNode;
	onEdit: EditField;
	onTurnPage: ( slug: string, page: number ) => void;
}

export function Lanes( {
	stored,
	moves,
	isLoading,
	adder,
	onEdit,
	onTurnPage,
}: Props ) {
	const { pending, followed } = moves;
	const columns = pending.reduce(
		( all, { card, to } ) => place( all, card, to ),
		stored
	);
	const { drag, closedBecause, context } = useDrag( columns, moves.move );
	const bottleneck = slowest( columns );
	const first = columns.find( ( { kind } ) => kind === 'step' );

	const rootRef = useRef< HTMLDivElement >( null );
	useEdgeScroll( rootRef, drag?.byKeyboard === false );
	// A later effect could run in the middle of a Tab press, when nothing has the focus either.
	useLayoutEffect( () => {
		if ( followed && rootRef.current ) {
			recoverFocus( rootRef.current, followed.card.id, followed.to );
		}
	}, [ followed ] );

	return (
		<DndContext { ...context }>
			<div
				ref={ rootRef }
				className={ clsx( 'copydesk-columns', {
					'is-dragging': drag,
				} ) }
				role="group"
				aria-label={ __( 'Columns', 'copydesk' ) }
				aria-busy={ isLoading }
				// So that the keyboard can scroll to columns that have no cards.
				tabIndex={ 0 }
			>
				{ columns.map( ( column ) => {
					const isOver =
						drag?.over === column.slug && drag.home !== column.slug;
					return (
						<Lane
							key={ column.slug }
							column={ column }
							isSlowest={ column === bottleneck }
							isOver={ isOver }
							closedBecause={ closedBecause( column ) }
							held={
								isOver && drag.byKeyboard
									? drag.card
									: undefined
							}
							footer={ column === first && adder }
							onTurnPage={ onTurnPage }
						>
							{ column.cards.map( ( card ) => (
								<CardItem
									key={ card.id }
									card={ card }
									column={ column }
									columns={ columns }
									moves={ moves }
									onEdit={ onEdit }
								/>
							) ) }
						</Lane>
					);
				} ) }
			</div>
			<DragOverlay dropAnimation={ null }>
				{ drag && ! drag.byKeyboard && (
					<div className="copydesk-card is-held" aria-hidden>
						<CardFace card={ drag.card } />
					</div>
				) }
			</DragOverlay>
		</DndContext>
	);
}
