import { useEffect } from '@wordpress/element';
import { fetchSnapshot } from './api';
import { place } from './columns';
import { noteTexts } from './seen';
import type { Card, Snapshot } from './types';
import { useView } from './use-view';

/** The board's columns. `commit` places a card that has moved, ahead of the next refresh. */
export function useSnapshot( initial: Snapshot ) {
	const view = useView( initial.filters, initial, fetchSnapshot );
	const { columns } = view.data;
	useEffect(
		() => noteTexts( columns.flatMap( ( { cards } ) => cards ) ),
		[ columns ]
	);

	const commit = ( card: Card, to: string ) =>
		view.setData( ( current ) => ( {
			...current,
			columns: place( current.columns, card, to ),
		} ) );

	return { ...view, commit };
}
