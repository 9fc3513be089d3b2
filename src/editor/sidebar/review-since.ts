import { read } from '../core-stores';
import { loadMoves, reportNotLoaded } from '../store/perform';

/** Opens "What changed" for the open post. */
export function reviewSince(
	fingerprint: string,
	intro: string,
	approve?: () => Promise< boolean >
): void {
	const post = read( 'core/editor' ).getCurrentPost();
	loadMoves().then(
		( moves ) => moves.review( post, fingerprint, intro, approve ),
		reportNotLoaded
	);
}
