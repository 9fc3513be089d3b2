import { __ } from '@wordpress/i18n';
import { ReviewDialog } from '../../shared/what-changed/review-dialog';
import { closeDialog, showDialog } from '../dialog';
import type { Post } from '../types';
import { onShownText } from './stale';

/** Shows what changed since a recorded text. With `approve`, the user can approve from there. */
export function review(
	post: Post,
	since: string,
	intro: string,
	approve?: () => Promise< boolean >
): void {
	showDialog(
		<ReviewDialog
			postId={ post.id }
			since={ since }
			intro={ intro }
			action={
				approve &&
				onShownText( post, __( 'Approve', 'copydesk' ), approve )
			}
			onClose={ closeDialog }
		/>
	);
}
