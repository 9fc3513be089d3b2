import { useDroppable } from '@dnd-kit/core';
import { __, _n, sprintf } from '@wordpress/i18n';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { CardFace } from './card-face';
import { takesCards } from './columns';
import { headingId } from './focus';
import { formatNumber } from './format-number';
import { Pager } from './pager';
import type { Card, Column } from './types';

interface Props {
	column: Column;
	isSlowest: boolean;
	isOver: boolean;
	/** Why the card being dragged may not come here. */
	closedBecause: string;
	/** The card that the keyboard is holding over this column. */
	held?: Card;
	footer: ReactNode;
	onTurnPage: ( slug: string, page: number ) => void;
	children: ReactNode;
}

export function Lane( {
	column,
	isSlowest,
	isOver,
	closedBecause,
	held,
	footer,
	onTurnPage,
	children,
}: Props ) {
	const { setNodeRef } = useDroppable( { id: column.slug } );

	return (
		<section
			ref={ setNodeRef }
			className={ clsx( 'copydesk-column', {
				'is-over': isOver,
				'is-closed': closedBecause,
			} ) }
			aria-labelledby={ headingId( column.slug ) }
		>
			<header className="copydesk-column__head">
				<div
					className="copydesk-column__name"
					title={ column.description }
				>
					<span
						className="copydesk-dot"
						style={ { background: column.color } }
					/>
					<h2 id={ headingId( column.slug ) } tabIndex={ -1 }>
						{ column.label }
					</h2>
					<span className="copydesk-column__count" aria-hidden>
						{ formatNumber( column.count ) }
					</span>
					<span className="screen-reader-text">
						{ sprintf(
							/* translators: %s: A number of posts. */
							_n(
								'%s post',
								'%s posts',
								column.count,
								'copydesk'
							),
							formatNumber( column.count )
						) }
					</span>
				</div>
				{ ! takesCards( column ) ? (
					<p className="copydesk-column__median">
						{ column.kind === 'outside'
							? __( 'Other statuses', 'copydesk' )
							: __( 'Last 7 days', 'copydesk' ) }
					</p>
				) : (
					<p
						className="copydesk-column__median"
						title={ __(
							'The median time that posts spent here over the last 30 days.',
							'copydesk'
						) }
					>
						{ column.median
							? sprintf(
									/* translators: %s: A length of time, such as "3 days". */
									__( 'Median %s', 'copydesk' ),
									column.median.label
								)
							: __( 'No median yet', 'copydesk' ) }{ ' ' }
						{ isSlowest && (
							<strong>{ __( 'Slowest', 'copydesk' ) }</strong>
						) }
					</p>
				) }
			</header>
			<div className="copydesk-column__body">
				{ column.cards.length > 0 ? (
					// Keyed, so that a new page starts at its top.
					<ul key={ column.page } className="copydesk-column__cards">
						{ children }
					</ul>
				) : (
					<p className="copydesk-column__empty">
						{ __( 'No posts', 'copydesk' ) }
					</p>
				) }
				{ ( closedBecause || held ) && (
					<div className="copydesk-column__cover">
						{ closedBecause && (
							<p className="copydesk-column__reason">
								{ closedBecause }
							</p>
						) }
						{ held && (
							<div className="copydesk-card is-held" aria-hidden>
								<CardFace card={ held } />
							</div>
						) }
					</div>
				) }
			</div>
			{ footer }
			{ column.pages > 1 && (
				<Pager column={ column } onTurnPage={ onTurnPage } />
			) }
		</section>
	);
}
