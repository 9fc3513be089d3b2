import { useCommand } from '@wordpress/commands';
import { Button, Fill } from '@wordpress/components';
import { dispatch } from '@wordpress/data';
import { PluginPreviewMenuItem } from '@wordpress/editor';
import { useCallback, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import type { ReactNode } from 'react';
import type ShareDialog from './share-dialog';

/** The ways to open the dialog: the palette, the preview menu and the sidebar. */
export function SharePreview( { postId }: { postId: number } ): ReactNode {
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
