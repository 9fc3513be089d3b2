import { useEffect, useState } from '@wordpress/element';
import { fetchMentionable } from './api';
import type { Person } from './types';

const DELAY = 150;

/** Those who can open the post and match what was typed after an @. */
export function useMentionable( postId: number, search?: string ): Person[] {
	const [ found, setFound ] = useState< {
		search?: string;
		people: Person[];
	} >( { people: [] } );
	useEffect( () => {
		if ( search === undefined ) {
			return;
		}
		let isWanted = true;
		const timer = setTimeout( async () => {
			// A handle can be typed without suggestions.
			const people = await fetchMentionable( postId, search ).catch(
				() => []
			);
			if ( isWanted ) {
				setFound( { search, people } );
			}
		}, DELAY );
		return () => {
			isWanted = false;
			clearTimeout( timer );
		};
	}, [ postId, search ] );

	if ( search === undefined ) {
		return [];
	}
	// While the answer is on its way, Enter must not pick someone who no longer matches.
	return found.search === search
		? found.people
		: found.people.filter( ( { name, handle } ) =>
				`${ name } ${ handle }`
					.toLowerCase()
					.includes( search.toLowerCase() )
			);
}
