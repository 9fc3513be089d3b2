import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { act, typed } from '../core-stores';

/** Being the assignee grants nothing, and WordPress lets a writer open only their own posts. */
export function MakeAuthor( { assignee }: { assignee: number } ): ReactNode {
	const { isAuthor, canAssign } = useSelect(
		( select ) => {
			const editor = typed( select )( 'core/editor' );
			return {
				isAuthor:
					editor.getEditedPostAttribute( 'author' ) === assignee,
				canAssign:
					!! editor.getCurrentPost()._links?.[
						'wp:action-assign-author'
					],
			};
		},
		[ assignee ]
	);
	if ( ! assignee || isAuthor ) {
		return null;
	}
	return (
		<p className="copydesk-muted copydesk-make-author">
			{ __(
				'Only editors and the author can open this post.',
				'copydesk'
			) }{ ' ' }
			{ canAssign && (
				<Button
					variant="link"
					onClick={ () =>
						act( 'core/editor' ).editPost( { author: assignee } )
					}
				>
					{ __( 'Make the assignee its author', 'copydesk' ) }
				</Button>
			) }
		</p>
	);
}
