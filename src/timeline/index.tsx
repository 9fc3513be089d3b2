// Draws the classic editor's box. The block editor has the timeline in its sidebar, and loads this
// only to follow a link to the discussion.
import { createRoot } from '@wordpress/element';
import { readConfig } from '../shared/config';
import { focusTimeline, openTimelineWhenReady } from './reveal';
import { Timeline } from './timeline';

const box = document.getElementById( 'copydesk-timeline-root' );
if ( box ) {
	createRoot( box ).render(
		<Timeline postId={ Number( box.dataset.post ) } />
	);
	if ( readConfig< { isLinked: boolean } >( 'timeline' ).isLinked ) {
		focusTimeline();
	}
} else {
	openTimelineWhenReady();
}
