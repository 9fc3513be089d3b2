import clsx from 'clsx';
import { Handle } from './card-buttons';
import { CardFace } from './card-face';
import { CardMenu } from './card-menu';
import { useDraggableCard } from './dragging';
import type { EditField } from './fields-dialog';
import { focusNeighbour, handleId } from './focus';
import type { Card, Column } from './types';
import type { Moves } from './use-moves';

interface Props {
	card: Card;
	column: Column;
	columns: Column[];
	moves: Moves;
	onEdit: EditField;
}

export function CardItem( { card, column, columns, moves, onEdit }: Props ) {
	const isBusy = moves.pending.some( ( each ) => each.card.id === card.id );
	const isFixed = column.kind === 'published';
	const drag = useDraggableCard(
		{
			id: card.id,
			data: { card, home: column.slug },
			disabled: isBusy || isFixed,
		},
		focusNeighbour
	);

	return (
		<li
			{ ...drag.cardProps }
			className={ clsx( 'copydesk-card', {
				'is-lifted': drag.isDragging,
				'is-fixed': isFixed,
				'is-overdue': card.due?.overdue,
			} ) }
			aria-busy={ isBusy }
		>
			<CardFace
				card={ card }
				showStatus={ column.kind === 'outside' }
				onEdit={ onEdit }
			>
				{ ! isFixed && (
					<>
						<Handle
							id={ handleId( card.id ) }
							title={ card.title }
							drag={ drag }
						/>
						<CardMenu
							card={ card }
							columns={ columns }
							moves={ moves }
							isBusy={ isBusy }
						/>
					</>
				) }
			</CardFace>
		</li>
	);
}
