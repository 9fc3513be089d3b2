import { useDroppable } from '@dnd-kit/core';
import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, _x, sprintf } from '@wordpress/i18n';
import clsx from 'clsx';
import { formatNumber } from '../board/format-number';
import { useActions } from './actions';
import { config } from './config';
import { EntryFace, stripe } from './entry-face';
import { EntryItem } from './entry-item';
import { placeId } from './focus';
import { entryKey, placeKey, refusal } from './places';
import type { Place } from './types';

/** How many more entries each press unfolds. */
const BATCH = 100;

/** The props of a day or the tray, on which cards are dropped. */
export function usePlace( { date }: Place, className: string ) {
	const { drag, today } = useActions();
	const { setNodeRef } = useDroppable( { id: placeKey( date ) } );
	return {
		ref: setNodeRef,
		id: placeId( date ),
		tabIndex: -1,
		className: clsx( 'copydesk-place', className, {
			'is-over': drag?.over === date && drag.entry.date !== date,
			'is-closed': drag && refusal( drag.entry, date, today ),
		} ),
	};
}

/** A place's cards, folded when there are many. */
export function Entries( {
	place,
	isRoomy,
}: {
	place: Place;
	isRoomy: boolean;
} ) {
	const { drag, unfold } = useActions();
	const [ wasUnfolded, setWasUnfolded ] = useState( false );
	const shown = place.entries.length;
	const hidden = place.count - shown;
	const canUnfold = hidden > 0 && shown < config.maxShown;
	const held =
		drag?.byKeyboard &&
		drag.over === place.date &&
		drag.entry.date !== place.date &&
		drag.entry;
	const more = sprintf(
		/* translators: %s: A number of posts. */
		_n( '%s more', '%s more', hidden, 'copydesk' ),
		formatNumber( hidden )
	);
	const label = canUnfold ? more : __( 'Show fewer', 'copydesk' );

	return (
		<>
			{ held && (
				<div
					className="copydesk-card copydesk-entry is-held"
					style={ stripe( held ) }
					aria-hidden
				>
					<EntryFace entry={ held } />
				</div>
			) }
			{ shown > 0 && (
				<ul className="copydesk-entries">
					{ place.entries.map( ( entry ) => (
						<EntryItem
							key={ entryKey( entry ) }
							entry={ entry }
							isRoomy={ isRoomy }
						/>
					) ) }
				</ul>
			) }
			{ hidden > 0 && ! canUnfold && (
				<p className="copydesk-place__hint">
					{ more }.{ ' ' }
					{ __( 'Use the filters to find them.', 'copydesk' ) }
				</p>
			) }
			{ ( canUnfold || wasUnfolded ) && (
				<Button
					className="copydesk-place__more"
					size="small"
					variant="tertiary"
					aria-label={ sprintf(
						/* translators: 1: A button's text, such as "12 more". 2: A day, or "No date". */
						_x( '%1$s: %2$s', 'button and day', 'copydesk' ),
						label,
						place.label
					) }
					onClick={ () => {
						setWasUnfolded( canUnfold );
						unfold(
							place,
							canUnfold
								? Math.min( shown + BATCH, config.maxShown )
								: 0
						);
					} }
				>
					{ label }
				</Button>
			) }
		</>
	);
}
