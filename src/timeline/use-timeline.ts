import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import { addAction, removeAction } from '@wordpress/hooks';
import { fetchPage, messageOf } from './api';
import type { Page } from './types';

export interface Loaded {
	/** Every page so far as one. Undefined until the first is in. */
	timeline?: Page;
	error?: string;
	reload: () => Promise< void >;
	loadMore: () => void;
}

const HEARTBEAT_KEY = 'copydesk_timeline';

function join( pages: Page[] ): Page | undefined {
	const last = pages.at( -1 );
	// An entry made between two requests shifts the pages.
	const items = new Map(
		pages.flatMap( ( page ) =>
			page.items.map( ( item ) => [ item.key, item ] as const )
		)
	);
	return last && { ...last, items: [ ...items.values() ] };
}

export function useTimeline( postId: number ): Loaded {
	const [ pageCount, setPageCount ] = useState( 1 );
	const [ state, setState ] = useState<
		Pick< Loaded, 'timeline' | 'error' >
	>( {} );
	const latest = useRef( 0 );

	const reload = useCallback( async () => {
		const request = ++latest.current;
		const outcome = await Promise.all(
			Array.from( { length: pageCount }, ( _, index ) =>
				fetchPage( postId, index + 1 )
			)
		).then(
			( pages ) => ( { timeline: join( pages ), error: undefined } ),
			( error ) => ( { error: messageOf( error ) } )
		);
		if ( request === latest.current ) {
			setState( ( before ) => ( { ...before, ...outcome } ) );
		}
	}, [ postId, pageCount ] );

	useEffect( () => {
		reload();
	}, [ reload ] );

	// Colleagues' comments arrive with the Heartbeat that both editors already send.
	const stamp = state.timeline?.stamp;
	useEffect( () => {
		if ( stamp === undefined ) {
			return;
		}
		addAction(
			'heartbeat.send',
			'copydesk/timeline',
			( data: Record< string, unknown > ) => {
				data[ HEARTBEAT_KEY ] = postId;
			}
		);
		addAction(
			'heartbeat.tick',
			'copydesk/timeline',
			( data: Record< string, unknown > ) => {
				if ( ( data[ HEARTBEAT_KEY ] ?? stamp ) !== stamp ) {
					reload();
				}
			}
		);
		return () => {
			removeAction( 'heartbeat.send', 'copydesk/timeline' );
			removeAction( 'heartbeat.tick', 'copydesk/timeline' );
		};
	}, [ postId, stamp, reload ] );

	return { ...state, reload, loadMore: () => setPageCount( pageCount + 1 ) };
}
