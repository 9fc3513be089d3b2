// The classic editor's box. The block editor draws the same timeline in its sidebar.
import { createRoot } from '@wordpress/element';
import { Timeline } from './timeline';

const box = document.getElementById( 'copydesk-timeline-root' );
if ( box ) {
	createRoot( box ).render(
		<Timeline postId={ Number( box.dataset.post ) } />
	);
}
