import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { read } from '../core-stores';
import { postRoute } from '../store/post-state';
import type { ApiError, HistoryEntry } from '../types';

const PAGE_SIZE = 20;

interface History {
	/** Undefined until the first page is in. */
	entries?: HistoryEntry[];
	error?: string;
	/** Loads the next page, or the failed one again. Absent at the end. */
	loadMore?: () => void;
}

export function useHistory(): History {
	const [ request, setRequest ] = useState( { page: 1 } );
	const [ history, setHistory ] = useState< History >( {} );

	useEffect( () => {
		const { page } = request;
		const path = `${ postRoute( read( 'core/editor' ).getCurrentPost(), 'history' ) }?per_page=${ PAGE_SIZE }&page=${ page }`;
		apiFetch< HistoryEntry[] >( { path } ).then(
			( older ) =>
				setHistory( ( { entries = [] } ) => ( {
					// A move made meanwhile shifts the pages.
					entries: [
						...entries,
						...older.filter(
							( entry ) =>
								! entries.some( ( { id } ) => id === entry.id )
						),
					],
					loadMore:
						older.length === PAGE_SIZE
							? () => setRequest( { page: page + 1 } )
							: undefined,
				} ) ),
			( error: ApiError ) =>
				setHistory( ( { entries = [] } ) => ( {
					entries,
					error: error.message,
					loadMore: () => setRequest( { page } ),
				} ) )
		);
	}, [ request ] );

	return history;
}
