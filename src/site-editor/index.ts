import { addFilter } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';
import { withStepMark } from './navigation-link';
import { StatusNames } from './status-names';

addFilter( 'editor.BlockListBlock', 'copydesk/step-mark', withStepMark );
registerPlugin( 'copydesk-status-names', { render: StatusNames } );
