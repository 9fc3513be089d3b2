import { Slot } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { nextMove } from '../store/post-state';
import { uiStore } from '../store/ui';
import type { PostState, SidebarFillProps, SidebarSlotName } from '../types';
import { History } from './history';
import { NextMove } from './next-move';
import { Steps } from './steps';
import { useLiveCheck } from './use-live-check';

const SLOT: SidebarSlotName = 'CopydeskSidebar';

/** The sidebar's contents. */
export function Desk( { state }: { state: PostState } ): ReactNode {
	const next = nextMove( state );
	useLiveCheck(
		!! next && ( state.checklist.length > 0 || next.blockers.length > 0 )
	);

	// The button that was just used may be gone, and the keyboard's place with it.
	const ref = useRef< HTMLDivElement >( null );
	const form = useSelect( ( select ) => select( uiStore ).getForm(), [] );
	useEffect( () => {
		const page = ref.current?.ownerDocument;
		if ( page && page.activeElement === page.body ) {
			ref.current?.focus();
		}
	}, [ state.status, form ] );

	return (
		<div ref={ ref } className="copydesk-desk" tabIndex={ -1 }>
			{ next && (
				<div className="copydesk-stack copydesk-moves">
					<NextMove
						key={ state.status }
						state={ state }
						next={ next }
					/>
				</div>
			) }
			<div className="copydesk-stack">
				<h3>{ __( 'Steps', 'copydesk' ) }</h3>
				<Steps state={ state } />
			</div>
			<div className="copydesk-stack">
				<Slot
					name={ SLOT }
					fillProps={
						{ status: state.status } satisfies SidebarFillProps
					}
				/>
			</div>
			{ ! state.locked && (
				<div className="copydesk-stack">
					<h3>{ __( 'History', 'copydesk' ) }</h3>
					<History key={ state.status } />
				</div>
			) }
		</div>
	);
}
