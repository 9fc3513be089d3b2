import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import { explain, fetchSnapshot } from './api';
import { place } from './columns';
import { withFilters } from './filters';
import type { Card, Filters, Snapshot } from './types';

/** What the board shows, kept in step with the URL and the server. */
export function useSnapshot( initial: Snapshot ) {
	const [ snapshot, setSnapshot ] = useState( initial );
	const [ filters, setFilters ] = useState( initial.filters );
	const [ isLoading, setIsLoading ] = useState( false );
	const [ error, setError ] = useState( '' );
	const queryRef = useRef( {
		filters,
		pages: {} as Record< string, number >,
	} );
	const latestRef = useRef( 0 );

	/** `keep` is a post to show whichever page it belongs on. */
	const refresh = useCallback( async ( keep?: number ) => {
		const request = ++latestRef.current;
		const { filters: wanted, pages } = queryRef.current;
		setIsLoading( true );
		const result = await fetchSnapshot( wanted, pages, keep ).catch(
			explain
		);
		// An earlier request may be answered later.
		if ( request === latestRef.current ) {
			setIsLoading( false );
			setError( typeof result === 'string' ? result : '' );
			if ( typeof result !== 'string' ) {
				setSnapshot( result );
			}
		}
	}, [] );

	const show = useCallback(
		( next: Filters ) => {
			queryRef.current = { filters: next, pages: {} };
			setFilters( next );
			refresh();
		},
		[ refresh ]
	);

	const filter = useCallback(
		( changes: Partial< Filters > ) => {
			const current = queryRef.current.filters;
			const next = { ...current, ...changes };
			// Back should undo a search, not each pause in typing it.
			const isRetyping = Boolean( current.search && changes.search );
			window.history[ isRetyping ? 'replaceState' : 'pushState' ](
				{ copydesk: next },
				'',
				withFilters( window.location.href, next )
			);
			show( next );
		},
		[ show ]
	);

	const turnPage = useCallback(
		( slug: string, page: number ) => {
			queryRef.current.pages[ slug ] = page;
			refresh();
		},
		[ refresh ]
	);

	const commit = useCallback( ( card: Card, to: string ) => {
		setSnapshot( ( current ) => ( {
			...current,
			columns: place( current.columns, card, to ),
		} ) );
	}, [] );

	useEffect( () => {
		window.history.replaceState( { copydesk: initial.filters }, '' );
		const onBack = ( { state }: PopStateEvent ) =>
			state?.copydesk && show( state.copydesk );
		const onReturn = () => document.hidden || refresh();
		window.addEventListener( 'popstate', onBack );
		document.addEventListener( 'visibilitychange', onReturn );
		return () => {
			window.removeEventListener( 'popstate', onBack );
			document.removeEventListener( 'visibilitychange', onReturn );
		};
	}, [ initial, refresh, show ] );

	return {
		snapshot,
		filters,
		isLoading,
		error,
		filter,
		turnPage,
		refresh,
		commit,
	};
}
