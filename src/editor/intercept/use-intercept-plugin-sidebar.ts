import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { typed } from '../core-stores';
import { useInterceptActionDispatch } from './use-intercept-action-dispatch';

const STORE = 'core/interface';

/**
 * Turns a PluginSidebar's toggle in the header into a button: a click on it calls `onClick`, which
 * may toggle the sidebar or do something else. Closing the sidebar restores the one it replaced.
 *
 * The Options menu, a window resize and other plugins dispatch the same actions as the toggle does.
 * They are told apart by the click that is being handled at the time, and never call `onClick`.
 */
export function useInterceptPluginSidebar(
	sidebar: string,
	onClick: ( toggleSidebar: () => void ) => void
): void {
	const active = useSelect(
		( select ) =>
			typed( select )( STORE ).getActiveComplementaryArea( 'core' ),
		[]
	);
	const replaced = useRef< typeof active >( null );
	useEffect( () => {
		if ( active !== sidebar ) {
			replaced.current = active;
		}
	}, [ active, sidebar ] );

	const click = useRef< MouseEvent | null >( null );
	useEffect( () => {
		const remember = ( event: MouseEvent ): void =>
			void ( click.current = event );
		document.addEventListener( 'click', remember, true );
		return () => document.removeEventListener( 'click', remember, true );
	}, [] );

	const controls = `[aria-controls="${ sidebar.replace( '/', ':' ) }"]`;
	const isClicking = ( selector: string ): boolean =>
		!! click.current?.eventPhase &&
		!! ( click.current.target as Element ).closest?.( selector );

	const handle = ( toggleSidebar: () => void ): void => {
		if ( isClicking( `.interface-pinned-items ${ controls }` ) ) {
			// Whatever the handler dispatches in turn is not this click again.
			click.current = null;
			onClick( toggleSidebar );
		} else {
			toggleSidebar();
		}
	};

	useInterceptActionDispatch(
		STORE,
		'enableComplementaryArea',
		( proceed, _scope, area ) =>
			area === sidebar ? handle( proceed ) : proceed()
	);

	useInterceptActionDispatch(
		STORE,
		'disableComplementaryArea',
		( proceed ) => {
			if ( active !== sidebar || ! isClicking( controls ) ) {
				return proceed();
			}
			const previous = replaced.current;
			return handle(
				previous
					? () => enableComplementaryArea( 'core', previous )
					: proceed
			);
		}
	);

	const { enableComplementaryArea } = useDispatch( STORE );
}
