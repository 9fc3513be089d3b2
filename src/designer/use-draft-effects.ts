import { useEffect } from '@wordpress/element';
import { useActions, useSettings } from './store';
import { isDirty } from './store/state';

/** What last had the focus, and the parts of the page around it. */
let around: ( HTMLElement | null )[] = [];

/** What follows from editing: a warning on leaving, a fresh review, and focus that is not lost. */
export function useDraftEffects() {
	const state = useSettings();
	const { draft, settings, failure } = state;
	const { refreshReview } = useActions();
	const dirty = isDirty( state );

	useEffect( () => {
		if ( ! dirty ) {
			return;
		}
		const warn = ( event: Event ) => event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ dirty ] );

	useEffect( () => {
		if ( draft === settings ) {
			return;
		}
		const timer = setTimeout( refreshReview, 200 );
		return () => clearTimeout( timer );
	}, [ draft, settings, refreshReview ] );

	// Reordering or deleting takes the focused button out of the page. It, or the part around it, gets the focus back.
	useEffect( () => {
		const timer = setTimeout( () => {
			// eslint-disable-next-line @wordpress/no-global-active-element -- The page has no frames.
			if ( document.activeElement === document.body ) {
				around
					.find( ( element ) => element?.isConnected )
					?.focus( { preventScroll: true } );
			}
		} );
		return () => clearTimeout( timer );
	}, [ draft, failure ] );
}

export function rememberFocus( {
	target,
	currentTarget,
}: React.FocusEvent< HTMLElement > ) {
	// Dialogs and menus are outside the page's element, though their events pass through it.
	if ( currentTarget.contains( target ) ) {
		around = [
			target,
			target.closest( 'section' ),
			currentTarget.querySelector( '[role=tab][aria-selected=true]' ),
		];
	}
}
