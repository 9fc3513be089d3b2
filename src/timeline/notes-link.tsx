import { Button } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';

interface Props {
	count: number;
	onOpen: () => void;
}

/** Points to WordPress's Notes, whose sidebar exists only once the post has one. */
export function NotesLink( { count, onOpen }: Props ): ReactNode {
	return (
		<p className="copydesk-timeline__muted">
			{ __(
				'To remark on one block, choose “Add note” in its Options menu.',
				'copydesk'
			) }{ ' ' }
			{ count > 0 && (
				<Button variant="link" onClick={ onOpen }>
					{ sprintf(
						/* translators: %d: A number of notes. */
						_n(
							'Show %d open note',
							'Show %d open notes',
							count,
							'copydesk'
						),
						count
					) }
				</Button>
			) }
		</p>
	);
}
