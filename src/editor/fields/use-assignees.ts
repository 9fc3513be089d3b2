import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';

export interface Assignee {
	id: number;
	name: string;
	/** Why they could not open the post. */
	warning: string | null;
	/** Whether they could work on it as its author. */
	can_write: boolean;
}

/** The people who match a search, with the chosen one, and everyone seen so far. */
export function useAssignees(
	postId: number,
	search: string,
	chosenId: number
): { found: Assignee[]; chosen?: Assignee } {
	const [ found, setFound ] = useState< Assignee[] >( [] );
	const [ known, setKnown ] = useState< Record< number, Assignee > >( {} );
	const chosen = known[ chosenId ];
	const [ include, setInclude ] = useState( chosenId );
	if ( chosenId && ! chosen && include !== chosenId ) {
		setInclude( chosenId );
	}

	useEffect( () => {
		let isWanted = true;
		apiFetch< Assignee[] >( {
			path: `/copydesk/v1/posts/${ postId }/assignees?search=${ encodeURIComponent( search ) }&include=${ include }`,
		} ).then(
			( people ) => {
				if ( isWanted ) {
					setFound( people );
					setKnown( ( before ) => ( {
						...before,
						...Object.fromEntries(
							people.map( ( person ) => [ person.id, person ] )
						),
					} ) );
				}
			},
			// The list stays as it is, and the next key tries again.
			() => {}
		);
		return () => {
			isWanted = false;
		};
	}, [ postId, search, include ] );

	return { found, chosen };
}
