import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { CardBadges } from '../board/card-badges';
import { Byline, CardTitle, ChangeTag } from '../board/card-face';
import { CardFields } from '../board/card-fields';
import type { EditField } from '../board/fields-dialog';
import type { Entry } from './types';

interface Props {
	entry: Entry;
	/** Whether there is room for more than the title and the step. */
	isRoomy?: boolean;
	/** An entry without it is only a picture of one that is being dragged. */
	onEdit?: EditField;
	/** The entry's buttons. */
	children?: ReactNode;
}

export function EntryFace( { entry, isRoomy, onEdit, children }: Props ) {
	const isDue = entry.kind === 'due';
	const isDetailed = isRoomy && ! isDue;
	const facts = [ entry.time, entry.status_label, entry.type_label ];

	return (
		<>
			<p
				className="copydesk-card__title"
				title={ isRoomy ? undefined : entry.title }
			>
				<CardTitle card={ entry } isLink={ Boolean( onEdit ) } />
			</p>
			<div className="copydesk-card__foot">
				<p>
					{ isDue && (
						<strong className="copydesk-entry__mark">
							{ entry.due?.overdue
								? __( 'Overdue', 'copydesk' )
								: __( 'Due', 'copydesk' ) }
						</strong>
					) }
					{ entry.slipped && (
						<strong className="copydesk-entry__mark">
							{ __( 'Slipped', 'copydesk' ) }
						</strong>
					) }{ ' ' }
					{ entry.is_change && <ChangeTag /> }{ ' ' }
					{ facts.filter( Boolean ).join( ' · ' ) }
				</p>
				{ children && (
					<div className="copydesk-entry__buttons">{ children }</div>
				) }
			</div>
			{ isDetailed && (
				<>
					<Byline card={ entry } />
					<CardBadges card={ entry } />
					<CardFields card={ entry } onEdit={ onEdit } />
				</>
			) }
		</>
	);
}

/** Its step's colour, for the stripe at its edge. */
export const stripe = ( { color }: Entry ) => ( {
	borderInlineStartColor: color,
} );
