import { useCommand } from '@wordpress/commands';
import { Button, Fill } from '@wordpress/components';
import { dispatch, useSelect } from '@wordpress/data';
import { PluginPreviewMenuItem, store as editorStore } from '@wordpress/editor';
import { useCallback, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import type ShareDialog from './share-dialog';
import type { Post } from './types';

export function SharePreview() {
	const postId = useSelect( ( select ) => {
		const post = select( editorStore ).getCurrentPost() as unknown as Post;
		return post.copydesk?.can_share && post.id;
	}, [] );
	// The key closes the dialog when the site editor turns to another page.
	return postId ? <Openers key={ postId } postId={ postId } /> : null;
}

function Openers( { postId }: { postId: number } ) {
	const [ Dialog, setDialog ] = useState< typeof ShareDialog >();
	const label = __( 'Share preview', 'copydesk' );

	const open = useCallback( () => {
		import( /* webpackChunkName: "dialog" */ './share-dialog' ).then(
			( loaded ) => setDialog( () => loaded.default ),
			() =>
				dispatch( noticesStore ).createErrorNotice(
					__( 'Could not load. Check your connection.', 'copydesk' ),
					{ type: 'snackbar' }
				)
		);
	}, [] );

	useCommand( {
		name: 'copydesk/share-preview',
		label,
		callback: ( { close } ) => {
			close();
			open();
		},
	} );

	return (
		<>
			{ /* WordPress 6.6 has none. */ }
			{ PluginPreviewMenuItem && (
				<PluginPreviewMenuItem onClick={ open }>
					{ label }
				</PluginPreviewMenuItem>
			) }
			<Fill name="CopydeskSidebar">
				<Button
					__next40pxDefaultSize
					style={ { justifyContent: 'center' } }
					variant="secondary"
					aria-haspopup="dialog"
					onClick={ open }
				>
					{ label }
				</Button>
			</Fill>
			{ Dialog && (
				<Dialog
					postId={ postId }
					onClose={ () => setDialog( undefined ) }
				/>
			) }
		</>
	);
}
