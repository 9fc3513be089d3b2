import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import { explain } from './api';
import { withFilters } from './filters';
import type { Filtered, Filters } from './types';
import { usePulse } from './use-pulse';

/** How far each column or day has been paged, by its key. */
export type Paging = Record< string, number >;

/** What the board or the calendar shows, kept in step with the URL and the server. */
export function useView< Address extends Filters, Data extends Filtered >(
	initialAddress: Address,
	initialData: Data,
	load: ( address: Address, paging: Paging, keep?: number ) => Promise< Data >
) {
	const [ data, setData ] = useState( initialData );
	const [ address, setAddress ] = useState( initialAddress );
	const [ isLoading, setIsLoading ] = useState( false );
	const [ error, setError ] = useState( '' );
	const queryRef = useRef< {
		address: Address;
		paging: Paging;
		keep?: number;
	} >( { address, paging: {} } );
	const latestRef = useRef( 0 );

	const update = useCallback( async () => {
		const request = ++latestRef.current;
		const query = queryRef.current;
		const result = await load(
			query.address,
			query.paging,
			query.keep
		).catch( explain );
		// An earlier request may be answered later.
		if ( request === latestRef.current ) {
			setIsLoading( false );
			setError( typeof result === 'string' ? result : '' );
			if ( typeof result !== 'string' ) {
				setData( result );
			}
		}
	}, [ load ] );

	/** `keep` is a post to show whichever page it belongs on. */
	const refresh = useCallback(
		( keep?: number ) => {
			queryRef.current.keep = keep;
			setIsLoading( true );
			return update();
		},
		[ update ]
	);

	const show = useCallback(
		( next: Address ) => {
			queryRef.current = { address: next, paging: {} };
			setAddress( next );
			return refresh();
		},
		[ refresh ]
	);

	const go = useCallback(
		( changes: Partial< Address > ) => {
			const current = queryRef.current.address;
			const next = { ...current, ...changes };
			// Back should undo a search, not each pause in typing it.
			const isRetyping = Boolean( current.search && changes.search );
			window.history[ isRetyping ? 'replaceState' : 'pushState' ](
				{ copydesk: next },
				'',
				withFilters( window.location.href, next )
			);
			return show( next );
		},
		[ show ]
	);

	const turnPage = useCallback(
		( key: string, page: number ) => {
			queryRef.current.paging[ key ] = page;
			refresh();
		},
		[ refresh ]
	);

	const [ first ] = useState( initialAddress );
	useEffect( () => {
		window.history.replaceState( { copydesk: first }, '' );
		const onBack = ( { state }: PopStateEvent ) =>
			state?.copydesk && show( state.copydesk );
		const onReturn = () => document.hidden || update();
		window.addEventListener( 'popstate', onBack );
		document.addEventListener( 'visibilitychange', onReturn );
		return () => {
			window.removeEventListener( 'popstate', onBack );
			document.removeEventListener( 'visibilitychange', onReturn );
		};
	}, [ first, update, show ] );

	usePulse( data.pulse, update );

	return { data, setData, address, isLoading, error, go, turnPage, refresh };
}
