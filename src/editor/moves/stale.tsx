import { __ } from '@wordpress/i18n';
import { ReviewDialog } from '../../shared/what-changed/review-dialog';
import { staleIntro } from '../../shared/what-changed/stale-intro';
import { closeDialog, showDialog } from '../dialog';
import type { Post } from '../types';
import { areBoxesStale, asShown, catchUp } from './seen';
import { editsOf } from './standing';

/** A dialog's action that first brings the editor up to the text that the dialog shows. */
export function onShownText(
	post: Post,
	label: string,
	act: () => Promise< boolean >
): { label: string; run: ( fingerprint: string ) => Promise< void > } {
	return {
		label,
		run: async ( fingerprint ) => {
			await catchUp( post, fingerprint );
			// Not awaited: it reports on itself, outside the dialog.
			act().then(
				( isDone ) =>
					isDone && areBoxesStale() && window.location.reload()
			);
		},
	};
}

/** Shows what someone else changed while the post was open, and offers to go ahead with it. */
export function showStale(
	post: Post,
	label: string,
	act: () => Promise< boolean >
): void {
	const edits = editsOf( post );
	const hasOwnWords = [ 'title', 'content', 'excerpt' ].some(
		( field ) => field in edits
	);
	showDialog(
		<ReviewDialog
			{ ...asShown() }
			title={ __( 'This post has changed', 'copydesk' ) }
			intro={ staleIntro( hasOwnWords ) }
			action={ onShownText( post, label, act ) }
			onClose={ closeDialog }
		/>
	);
}
