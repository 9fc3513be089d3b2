import { useEffect, useState } from '@wordpress/element';
import { fetchTargets } from './api';
import type { Card, Targets } from './types';

/** Asks where a card may go. The answer is `targets` once it is here, and `answer` for those who can wait. */
export function useTargets( card: Card | undefined ) {
	const [ state, setState ] = useState< {
		card: Card;
		answer: Promise< Targets >;
		targets?: Targets;
	} >();

	useEffect( () => {
		if ( ! card ) {
			return;
		}
		const answer = fetchTargets( card );
		setState( { card, answer } );
		answer.then(
			( targets ) =>
				setState( ( current ) =>
					current?.answer === answer
						? { ...current, targets }
						: current
				),
			// Reported if the user goes on to move the card.
			() => {}
		);
		return () => setState( undefined );
	}, [ card ] );

	return state?.card === card ? state : undefined;
}
