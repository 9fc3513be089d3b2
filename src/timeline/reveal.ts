import { dispatch, select, subscribe } from '@wordpress/data';

// The editor's public store, by name, as it belongs to another bundle.
const STORE = 'copydesk/workflow';

/** Scrolls to the timeline and gives it the focus, once it has loaded. */
export function focusTimeline(): void {
	const observer = new MutationObserver( look );
	function look() {
		const timeline = document.querySelector< HTMLElement >(
			'.copydesk-timeline[aria-busy="false"]'
		);
		if ( timeline ) {
			observer.disconnect();
			timeline.focus( { preventScroll: true } );
			timeline.scrollIntoView();
		}
	}
	observer.observe( document.body, {
		childList: true,
		subtree: true,
		attributeFilter: [ 'aria-busy' ],
	} );
	look();
}

/** Opens the block editor's sidebar at the timeline. */
export function openTimeline(): void {
	( dispatch( STORE ) as { openSidebar: () => void } ).openSidebar();
	focusTimeline();
}

/** The same, for an editor that is still starting. */
export function openTimelineWhenReady(): void {
	const stop = subscribe( () => {
		const store = select( STORE ) as
			{ getStatus?: () => unknown } | undefined;
		if ( store?.getStatus?.() ) {
			stop();
			// After the editor's first render, which closes every sidebar on a phone.
			window.requestAnimationFrame( () => setTimeout( openTimeline ) );
		}
	} );
}
