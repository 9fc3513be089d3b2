import { MenuGroup, MenuItem } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import { Handle, MoveMenu } from '../board/card-buttons';
import { useDraggableCard } from '../board/dragging';
import { useActions } from './actions';
import { EntryFace, stripe } from './entry-face';
import { focusNeighbour, handleId } from './focus';
import { entryKey } from './places';
import type { Entry } from './types';

export function EntryItem( {
	entry,
	isRoomy,
}: {
	entry: Entry;
	isRoomy: boolean;
} ) {
	const { plans, editField } = useActions();
	const key = entryKey( entry );
	const isBusy = plans.pending.some(
		( each ) => entryKey( each.entry ) === key
	);
	const drag = useDraggableCard(
		{ id: key, data: entry, disabled: isBusy || ! entry.movable },
		focusNeighbour
	);

	return (
		<li
			{ ...drag.cardProps }
			className={ clsx(
				'copydesk-card copydesk-entry',
				`is-${ entry.kind }`,
				{
					'is-lifted': drag.isDragging,
					'is-fixed': ! entry.movable,
					'is-roomy': isRoomy,
					'is-late':
						entry.slipped ||
						( entry.kind === 'due' && entry.due?.overdue ),
				}
			) }
			style={ stripe( entry ) }
			aria-busy={ isBusy }
		>
			<EntryFace entry={ entry } isRoomy={ isRoomy } onEdit={ editField }>
				{ entry.movable && (
					<>
						<Handle
							id={ handleId( entry ) }
							title={ entry.title }
							drag={ drag }
						/>
						<MoveMenu title={ entry.title } isBusy={ isBusy }>
							{ ( onClose ) => (
								<Items entry={ entry } onClose={ onClose } />
							) }
						</MoveMenu>
					</>
				) }
			</EntryFace>
		</li>
	);
}

/** All that dragging offers, and days that are not on show. */
function Items( { entry, onClose }: { entry: Entry; onClose: () => void } ) {
	const { plans, chooseDay, editField } = useActions();
	const item = ( label: string, act: () => void ) => (
		<MenuItem
			onClick={ () => {
				onClose();
				act();
			} }
		>
			{ label }
		</MenuItem>
	);
	const clear = () => plans.move( entry, '' );
	const edit = ( field: 'assignee' | 'due' ) => () =>
		editField( { card: entry, field } );

	return (
		<>
			<MenuGroup>
				{ item(
					entry.date
						? __( 'Move to another day…', 'copydesk' )
						: __( 'Plan for a day…', 'copydesk' ),
					() => chooseDay( entry )
				) }
				{ entry.kind === 'planned' &&
					item( __( 'Remove the plan', 'copydesk' ), clear ) }
				{ entry.kind === 'due' &&
					item( __( 'Remove the due date', 'copydesk' ), clear ) }
			</MenuGroup>
			<MenuGroup>
				{ item( __( 'Assign…', 'copydesk' ), edit( 'assignee' ) ) }
				{ entry.kind !== 'due' &&
					item(
						__( 'Set the due date…', 'copydesk' ),
						edit( 'due' )
					) }
			</MenuGroup>
		</>
	);
}
