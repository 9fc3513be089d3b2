import { __, _x, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { CardBadges } from './card-badges';
import { CardFields } from './card-fields';
import type { EditField } from './fields-dialog';
import type { Card } from './types';

interface Props {
	card: Card;
	/** Whether to name the status, which its column does not. */
	showStatus?: boolean;
	/** A card without it is only a picture of one that is being dragged. */
	onEdit?: EditField;
	/** The card's buttons. */
	children?: ReactNode;
}

export function CardFace( { card, showStatus, onEdit, children }: Props ) {
	const tags = [ card.type_label, showStatus && card.status_label ].filter(
		Boolean
	);

	return (
		<>
			<h3 className="copydesk-card__title">
				<CardTitle card={ card } isLink={ Boolean( onEdit ) } />
			</h3>
			{ ( card.is_change || tags.length > 0 ) && (
				<p className="copydesk-card__tags">
					{ card.is_change && <ChangeTag /> } { tags.join( ' · ' ) }
				</p>
			) }
			<Byline card={ card } />
			{ card.publishes && (
				<p className="copydesk-card__due">
					{ card.stayed === null
						? card.publishes
						: sprintf(
								/* translators: %s: A date and time. */
								__( 'Goes live %s', 'copydesk' ),
								card.publishes
							) }
				</p>
			) }
			<CardBadges card={ card } />
			{ card.stayed !== null && (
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
			) }
			<CardFields card={ card } onEdit={ onEdit } />
		</>
	);
}

export function CardTitle( { card, isLink }: { card: Card; isLink: boolean } ) {
	const url = isLink && ( card.edit_url ?? card.view_url );
	return url ? (
		<a href={ url } draggable={ false }>
			<bdi>{ card.title }</bdi>
		</a>
	) : (
		<bdi>{ card.title }</bdi>
	);
}

export function Byline( { card }: { card: Card } ) {
	return (
		card.author && (
			<p>
				{ sprintf(
					/* translators: %s: The name of a post's author. */
					__( 'By %s', 'copydesk' ),
					card.author
				) }
			</p>
		)
	);
}

export function ChangeTag() {
	return (
		<span className="copydesk-card__change">
			{ _x( 'Change', 'a proposed change to a live post', 'copydesk' ) }
		</span>
	);
}
