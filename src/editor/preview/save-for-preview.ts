import { act } from '../core-stores';
import { loadMoves } from '../store/perform';

/** Hands Preview to the code that knows the custom steps. Its action has no filter, so it is wrapped. */
export function saveForPreviewAtEveryStep(): void {
	const actions = act( 'core/editor' );
	const original = actions.__unstableSaveForPreview;

	actions.__unstableSaveForPreview = ( options ) =>
		loadMoves().then(
			( moves ) => moves.saveForPreview( original, options ),
			() => original( options )
		);
}
