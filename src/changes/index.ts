import apiFetch from '@wordpress/api-fetch';
import { registerPlugin } from '@wordpress/plugins';
import { fitWorkflowButton, ProposeRow } from './buttons';
import { followDialogLink } from './open-dialog';
import { followSave } from './propose';

document.addEventListener( 'click', followDialogLink );
apiFetch.use( followSave );
fitWorkflowButton();
registerPlugin( 'copydesk-changes', { icon: undefined, render: ProposeRow } );
