import { registerPlugin } from '@wordpress/plugins';
import { followPreviewFilter } from './preview-link';
import { SharePreview } from './share-preview';

followPreviewFilter();
// Without this `icon`, the menu item gets a plug.
registerPlugin( 'copydesk-preview', { render: SharePreview, icon: undefined } );
