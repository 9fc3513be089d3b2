import { __, sprintf } from '@wordpress/i18n';
import { ReviewDialog } from '../shared/what-changed/review-dialog';
import type { Review } from './use-review';

interface Props {
	review: Review;
	onClose: () => void;
}

export function ReviewOf( {
	review: { card, isStale, action },
	onClose,
}: Props ) {
	return (
		<ReviewDialog
			postId={ card.id }
			since={ card.is_change ? 'live' : undefined }
			title={ sprintf(
				/* translators: %s: A post's title. */
				__( 'What changed in “%s”', 'copydesk' ),
				card.title
			) }
			intro={
				isStale
					? __(
							'This post was edited after its card appeared here. Read it before you go on.',
							'copydesk'
						)
					: undefined
			}
			action={ action }
			onClose={ onClose }
		/>
	);
}
