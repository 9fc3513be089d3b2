import { speak } from '@wordpress/a11y';
import { Notice, SnackbarList } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import clsx from 'clsx';
import type { ComponentProps } from 'react';
import { config } from './config';
import { FilterBar } from './filter-bar';
import { formatNumber } from './format-number';
import { Lanes } from './lanes';
import { MoveDialog } from './move-dialog';
import type { Board, Snapshot } from './types';
import { useMoves } from './use-moves';
import { useSnapshot } from './use-snapshot';

export function App( { board }: { board: Board } ) {
	const {
		snapshot,
		filters,
		isLoading,
		error,
		filter,
		turnPage,
		refresh,
		commit,
	} = useSnapshot( config.snapshot );
	const steps = snapshot.columns
		.filter( ( { kind } ) => kind === 'step' )
		.map( ( { slug } ) => slug );
	const moves = useMoves( steps, commit, refresh );
	useSpokenTotal( snapshot );

	return (
		<>
			{ config.boards.length > 1 && <Tabs current={ board } /> }
			<FilterBar
				board={ board }
				filters={ filters }
				snapshot={ snapshot }
				onChange={ filter }
			/>
			{ error && (
				<Notice
					status="error"
					isDismissible={ false }
					actions={ [
						{
							label: __( 'Try again', 'copydesk' ),
							onClick: () => refresh(),
						},
					] }
				>
					{ sprintf(
						/* translators: %s: A sentence that says why. */
						__( 'The board could not be updated. %s', 'copydesk' ),
						error
					) }
				</Notice>
			) }
			<Lanes
				stored={ snapshot.columns }
				moves={ moves }
				isLoading={ isLoading }
				onTurnPage={ turnPage }
			/>
			{ moves.question && (
				<MoveDialog
					key={ moves.question.card.id }
					question={ moves.question }
					moves={ moves }
				/>
			) }
			<Snackbars />
		</>
	);
}

/** Tells screen readers what a change of filters found. */
function useSpokenTotal( { filters, columns }: Snapshot ) {
	const key = JSON.stringify( filters );
	const total = columns.reduce( ( sum, { count } ) => sum + count, 0 );
	const spokenRef = useRef( key );
	useEffect( () => {
		if ( key !== spokenRef.current ) {
			spokenRef.current = key;
			speak(
				sprintf(
					/* translators: %s: A number of posts. */
					_n(
						'%s post found.',
						'%s posts found.',
						total,
						'copydesk'
					),
					formatNumber( total )
				)
			);
		}
	}, [ key, total ] );
}

function Tabs( { current }: { current: Board } ) {
	return (
		<nav
			className="nav-tab-wrapper wp-clearfix"
			aria-label={ __( 'Workflows', 'copydesk' ) }
		>
			{ config.boards.map( ( board ) => (
				<a
					key={ board.key }
					href={ board.url }
					className={ clsx( 'nav-tab', {
						'nav-tab-active': board === current,
					} ) }
					aria-current={ board === current ? 'page' : undefined }
				>
					{ board.name }
				</a>
			) ) }
		</nav>
	);
}

function Snackbars() {
	const notices = useSelect(
		( select ) => select( noticesStore ).getNotices(),
		[]
	);
	const { removeNotice } = useDispatch( noticesStore );
	return (
		<SnackbarList
			className="copydesk-snackbars"
			notices={
				notices as ComponentProps< typeof SnackbarList >[ 'notices' ]
			}
			onRemove={ removeNotice }
		/>
	);
}
