import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { Page } from './types';

interface Props {
	timeline: Page;
	onToggle: () => void;
}

export function Followers( { timeline, onToggle }: Props ): ReactNode {
	return (
		<div className="copydesk-timeline__followers">
			<span className="copydesk-timeline__muted">
				{ timeline.followers
					? sprintf(
							/* translators: %s: People's names. */
							__( 'Followed by %s.', 'copydesk' ),
							timeline.followers
						)
					: __( 'Nobody follows this post.', 'copydesk' ) }
			</span>
			<Button variant="link" onClick={ onToggle }>
				{ timeline.following
					? __( 'Unfollow', 'copydesk' )
					: __( 'Follow', 'copydesk' ) }
			</Button>
		</div>
	);
}
