import { __, sprintf } from '@wordpress/i18n';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { config } from './config';
import type { Card } from './types';

interface Props {
	card: Card;
	/** Whether to name the status, which its column does not. */
	showStatus?: boolean;
	/** The card's buttons. A card without them is only a picture of one that is being dragged. */
	children?: ReactNode;
}

export function CardFace( { card, showStatus, children }: Props ) {
	const types =
		config.boards.find( ( board ) =>
			board.types.some( ( { value } ) => value === card.type )
		)?.types ?? [];
	// The board's first type goes without saying.
	const type = types.slice( 1 ).find( ( { value } ) => value === card.type );
	const tags = [ type?.singular, showStatus && card.status_label ].filter(
		Boolean
	);

	return (
		<>
			<h3 className="copydesk-card__title">
				{ children && card.edit_url ? (
					<a href={ card.edit_url } draggable={ false }>
						<bdi>{ card.title }</bdi>
					</a>
				) : (
					<bdi>{ card.title }</bdi>
				) }
			</h3>
			{ tags.length > 0 && (
				<p className="copydesk-card__tags">{ tags.join( ' · ' ) }</p>
			) }
			{ card.author && (
				<p>
					{ sprintf(
						/* translators: %s: The name of a post's author. */
						__( 'By %s', 'copydesk' ),
						card.author
					) }
				</p>
			) }
			{ card.assignee && (
				<p>
					{ sprintf(
						/* translators: %s: A person's name. */
						__( 'Assigned to %s', 'copydesk' ),
						card.assignee
					) }
				</p>
			) }
			{ card.due && (
				<p>
					<time
						dateTime={ card.due.date }
						className={ clsx( 'copydesk-card__due', {
							'is-overdue': card.due.overdue,
						} ) }
					>
						{ card.due.label }
					</time>
				</p>
			) }
			{ card.publishes && (
				<p className="copydesk-card__due">
					{ sprintf(
						/* translators: %s: A date and time. */
						__( 'Goes live %s', 'copydesk' ),
						card.publishes
					) }
				</p>
			) }
			<div className="copydesk-card__foot">
				<p>
					{ sprintf(
						/* translators: %s: How long a post has been at its step, such as "3 days". */
						__( 'Here %s', 'copydesk' ),
						card.stayed
					) }
				</p>
				{ children }
			</div>
		</>
	);
}
