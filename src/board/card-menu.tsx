import { MenuGroup, MenuItem } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { MoveMenu } from './card-buttons';
import { refusal, takesCards } from './columns';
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
		<MoveMenu title={ props.card.title } isBusy={ isBusy }>
			{ ( onClose ) => <Items { ...props } onClose={ onClose } /> }
		</MoveMenu>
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

	const approval = asked?.targets?.approve;

	return (
		<>
			<MenuGroup label={ __( 'Move to', 'copydesk' ) }>
				{ columns
					.filter(
						( column ) =>
							takesCards( column ) && column.slug !== card.status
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
			{ asked?.targets && ( approval || asked.targets.compares ) && (
				<MenuGroup>
					{ approval && (
						<MenuItem
							onClick={ () => {
								onClose();
								moves.approve(
									card,
									approval,
									asked.targets?.fingerprint
								);
							} }
						>
							{ sprintf(
								/* translators: %s: A status. */
								__( 'Approve %s', 'copydesk' ),
								approval.label
							) }
						</MenuItem>
					) }
					{ asked.targets.compares && (
						<MenuItem
							onClick={ () => {
								onClose();
								moves.compare( card, approval ?? null );
							} }
						>
							{ __( 'What changed', 'copydesk' ) }
						</MenuItem>
					) }
				</MenuGroup>
			) }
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
