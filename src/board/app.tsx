import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { AddPitch } from './add-pitch';
import { config } from './config';
import { FieldsDialog, type Editing } from './fields-dialog';
import { FilterBar } from './filter-bar';
import { canAdd } from './filters';
import { Lanes } from './lanes';
import { MoveDialog } from './move-dialog';
import { ReviewOf } from './review-of';
import { Snackbars } from './snackbars';
import { Tabs } from './tabs';
import type { Board } from './types';
import { UpdateError } from './update-error';
import { useMoves } from './use-moves';
import { useSnapshot } from './use-snapshot';
import { useSpokenTotal } from './use-spoken-total';

const LABELS = {
	filters: __( 'Filter the board', 'copydesk' ),
	search: __( 'Search the board', 'copydesk' ),
};

export function App( { board }: { board: Board } ) {
	const {
		data: snapshot,
		address: filters,
		isLoading,
		error,
		go,
		turnPage,
		refresh,
		commit,
	} = useSnapshot( config.snapshot );
	const steps = snapshot.columns
		.filter( ( { kind } ) => kind === 'step' )
		.map( ( { slug } ) => slug );
	const moves = useMoves( steps, commit, refresh );
	const [ editing, setEditing ] = useState< Editing >();
	useSpokenTotal(
		snapshot.filters,
		snapshot.columns.reduce( ( sum, { count } ) => sum + count, 0 )
	);

	return (
		<>
			<Tabs boards={ config.boards } current={ board } />
			<FilterBar
				board={ board }
				filters={ filters }
				snapshot={ snapshot }
				labels={ LABELS }
				onChange={ go }
			/>
			<UpdateError error={ error } onRetry={ refresh } />
			<Lanes
				stored={ snapshot.columns }
				moves={ moves }
				isLoading={ isLoading }
				adder={
					canAdd( board, filters ) && (
						<AddPitch
							step={ board.firstStep }
							filters={ filters }
							onAdded={ refresh }
						/>
					)
				}
				onEdit={ setEditing }
				onTurnPage={ turnPage }
			/>
			{ moves.question && (
				<MoveDialog
					key={ moves.question.card.id }
					question={ moves.question }
					moves={ moves }
				/>
			) }
			{ moves.review && (
				<ReviewOf
					review={ moves.review }
					onClose={ moves.closeReview }
				/>
			) }
			{ editing && (
				<FieldsDialog
					{ ...editing }
					onSaved={ refresh }
					onClose={ () => setEditing( undefined ) }
				/>
			) }
			<Snackbars />
		</>
	);
}
