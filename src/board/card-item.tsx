import { useDraggable } from '@dnd-kit/core';
import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { dragHandle } from '@wordpress/icons';
import clsx from 'clsx';
import type { KeyboardEvent, SyntheticEvent } from 'react';
import { CardFace } from './card-face';
import { CardMenu } from './card-menu';
import { focusNeighbour, handleId } from './focus';
import type { Card, Column } from './types';
import type { Moves } from './use-moves';

interface Props {
	card: Card;
	column: Column;
	columns: Column[];
	moves: Moves;
}

export function CardItem( { card, column, columns, moves }: Props ) {
	const isBusy = moves.pending.some( ( each ) => each.card.id === card.id );
	const {
		attributes,
		listeners,
		isDragging,
		setNodeRef,
		setActivatorNodeRef,
	} = useDraggable( {
		id: card.id,
		data: { card, home: column.slug },
		disabled: isBusy,
		attributes: { roleDescription: __( 'draggable card', 'copydesk' ) },
	} );

	// React bubbles the events of the menu's popover up to here, though it is elsewhere in the page.
	const onPress =
		( name: string ) => ( event: SyntheticEvent< HTMLElement > ) => {
			if ( event.currentTarget.contains( event.target as Node ) ) {
				listeners?.[ name ]?.( event );
			}
		};
	const onKeyDown = ( event: KeyboardEvent< HTMLElement > ) => {
		if ( ! isDragging ) {
			listeners?.onKeyDown?.( event );
			focusNeighbour( event );
		}
	};

	return (
		// eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- The handle inside is the keyboard's way to drag.
		<li
			ref={ setNodeRef }
			className={ clsx( 'copydesk-card', {
				'is-lifted': isDragging,
				'is-overdue': card.due?.overdue,
			} ) }
			aria-busy={ isBusy }
			onMouseDown={ onPress( 'onMouseDown' ) }
			onTouchStart={ onPress( 'onTouchStart' ) }
		>
			<CardFace card={ card } showStatus={ column.kind === 'outside' }>
				<Button
					{ ...attributes }
					ref={ setActivatorNodeRef }
					id={ handleId( card.id ) }
					className="copydesk-card__handle"
					size="small"
					icon={ dragHandle }
					aria-label={ sprintf(
						/* translators: %s: A post's title. */
						__( 'Drag “%s”', 'copydesk' ),
						card.title
					) }
					onKeyDown={ onKeyDown }
				/>
				<CardMenu
					card={ card }
					columns={ columns }
					moves={ moves }
					isBusy={ isBusy }
				/>
			</CardFace>
		</li>
	);
}
