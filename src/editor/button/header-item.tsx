import { Fill } from '@wordpress/components';
import { useViewportMatch } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { createPortal, useEffect, useState } from '@wordpress/element';
import type { ReactNode } from 'react';
import { typed } from '../core-stores';

export function useShowsIconLabels(): boolean {
	return useSelect(
		( select ) =>
			!! typed( select )( 'core/preferences' ).get(
				'core',
				'showIconLabels'
			),
		[]
	);
}

function HeaderPortal( { children }: { children: ReactNode } ): ReactNode {
	const [ header, setHeader ] = useState< Element | null >( null );
	useEffect( () => {
		// The site editor mounts and unmounts its header without telling plugins.
		const find = (): void =>
			setHeader( document.querySelector( '.editor-header__settings' ) );
		const observer = new window.MutationObserver( find );
		observer.observe( document.body, { childList: true, subtree: true } );
		find();
		return () => observer.disconnect();
	}, [] );
	return header && createPortal( children, header );
}

/** Puts a button in the editor's header. */
export function HeaderItem( { children }: { children: ReactNode } ): ReactNode {
	const isWide = useViewportMatch( 'large' );
	// With text labels on a narrower screen, core leaves the slot for pinned items out.
	return useShowsIconLabels() && ! isWide ? (
		<HeaderPortal>{ children }</HeaderPortal>
	) : (
		<Fill name="PinnedItems/core">{ children }</Fill>
	);
}
