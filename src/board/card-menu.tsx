import { DropdownMenu, MenuGroup, MenuItem } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { moreVertical } from '@wordpress/icons';
import { refusal } from './columns';
import type { Card, Column } from './types';
import type { Moves } from './use-moves';
import { useTargets } from './use-targets';

interface Props {
	card: Card;
	columns: Column[];
	moves: Moves;
}

/** Every move that dragging offers, for those who cannot or would rather not drag. */
export function CardMenu( { isBusy, ...props }: Props & { isBusy: boolean } ) {
	return (
		<DropdownMenu
			icon={ moreVertical }
			label={ sprintf(
				/* translators: %s: A post's title. */
				__( 'Move “%s”', 'copydesk' ),
				props.card.title
			) }
			toggleProps={ {
				size: 'small',
				showTooltip: false,
				disabled: isBusy,
			} }
			popoverProps={ {
				className: 'copydesk-card-menu',
				placement: 'bottom-end',
				shift: true,
			} }
		>
			{ ( { onClose } ) => <Items { ...props } onClose={ onClose } /> }
		</DropdownMenu>
	);
}

function Items( {
	columns,
	moves,
	onClose,
	...props
}: Props & { onClose: () => void } ) {
	// The card as it was when the menu opened, so that a refresh of the board does not ask again.
	const [ card ] = useState( props.card );
	const asked = useTargets( card );
	const undoTo = columns.find(
		( { slug } ) => slug === asked?.targets?.undo
	);

	return (
		<>
			<MenuGroup label={ __( 'Move to', 'copydesk' ) }>
				{ columns
					.filter(
						( { kind, slug } ) =>
							kind !== 'outside' && slug !== card.status
					)
					.map( ( { slug, label } ) => {
						const reason = refusal( asked?.targets, slug );
						return (
							<MenuItem
								key={ slug }
								info={ reason || undefined }
								aria-disabled={ reason !== '' }
								onClick={ () => {
									if ( ! reason ) {
										onClose();
										moves.move( card, slug, asked?.answer );
									}
								} }
							>
								{ label }
							</MenuItem>
						);
					} ) }
			</MenuGroup>
			{ undoTo && (
				<MenuGroup>
					<MenuItem
						onClick={ () => {
							onClose();
							moves.undo( card, undoTo.slug, undoTo.label );
						} }
					>
						{ __( 'Undo my move', 'copydesk' ) }
					</MenuItem>
				</MenuGroup>
			) }
		</>
	);
}
