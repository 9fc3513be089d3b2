import { PluginPreviewMenuItem } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { reportNotLoaded } from '../store/perform';

export function sharePreview(): void {
	import( /* webpackChunkName: "dialog" */ './open-dialog' ).then(
		( { openDialog } ) => openDialog(),
		reportNotLoaded
	);
}

/** The preview menu's item. WordPress 6.6 has no place for one. */
export function SharePreview(): ReactNode {
	return (
		PluginPreviewMenuItem && (
			<PluginPreviewMenuItem onClick={ sharePreview }>
				{ __( 'Share preview', 'copydesk' ) }
			</PluginPreviewMenuItem>
		)
	);
}
