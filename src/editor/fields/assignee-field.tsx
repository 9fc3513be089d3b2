import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { act, typed } from '../core-stores';
import { AssigneeControl } from './assignee-control';

interface Props {
	label: string;
	value: number;
	onChange: ( value: number ) => void;
}

/** The assignee in the block editor, with the offer to make them the author. */
export function AssigneeField( props: Props ): ReactNode {
	const { postId, author, canSetAuthor } = useSelect( ( select ) => {
		const editor = typed( select )( 'core/editor' );
		const post = editor.getCurrentPost();
		return {
			postId: post.id,
			author: Number( editor.getEditedPostAttribute( 'author' ) ),
			canSetAuthor: !! post._links?.[ 'wp:action-assign-author' ],
		};
	}, [] );

	return (
		<AssigneeControl { ...props } postId={ postId } author={ author }>
			{ ( { id, can_write: canWrite } ) =>
				canSetAuthor &&
				canWrite &&
				id !== author && (
					<p className="copydesk-muted copydesk-make-author">
						<Button
							variant="link"
							onClick={ () =>
								act( 'core/editor' ).editPost( { author: id } )
							}
						>
							{ __( 'Make the assignee its author', 'copydesk' ) }
						</Button>
					</p>
				)
			}
		</AssigneeControl>
	);
}
