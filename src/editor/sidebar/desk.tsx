import { Button, Slot } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { sharePreview } from '../preview/share-preview';
import { nextMove } from '../store/post-state';
import { uiStore } from '../store/ui';
import type { PostState, SidebarFillProps, SidebarSlotName } from '../types';
import { Approvals } from './approvals';
import { AuditTrail } from './audit-trail';
import { History } from './history';
import { NextMove } from './next-move';
import { Steps } from './steps';
import { useLiveCheck } from './use-live-check';

const SLOT: SidebarSlotName = 'CopydeskSidebar';

/** The sidebar's contents. */
export function Desk( { state }: { state: PostState } ): ReactNode {
	const next = nextMove( state );
	useLiveCheck(
		!! next &&
			( state.checklist.length > 0 ||
				next.blockers.length > 0 ||
				!! state.approvals?.some( ( { given } ) => given.length ) )
	);

	const version = [
		state.status,
		...( state.approvals ?? [] ).flatMap( ( { given } ) =>
			given.map( ( { id } ) => id )
		),
	].join();

	// The button that was just used may be gone, and the keyboard's place with it.
	const ref = useRef< HTMLDivElement >( null );
	const form = useSelect( ( select ) => select( uiStore ).get().form, [] );
	useEffect( () => {
		const page = ref.current?.ownerDocument;
		if ( page && page.activeElement === page.body ) {
			ref.current?.focus();
		}
	}, [ version, form ] );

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
			{ !! state.approvals?.length && (
				<div className="copydesk-stack copydesk-moves">
					<h3>{ __( 'Approvals', 'copydesk' ) }</h3>
					<Approvals state={ state } />
				</div>
			) }
			<div className="copydesk-stack">
				<h3>{ __( 'Steps', 'copydesk' ) }</h3>
				<Steps state={ state } />
			</div>
			<div className="copydesk-stack">
				{ state.can_share && (
					<Button
						__next40pxDefaultSize
						style={ { justifyContent: 'center' } }
						variant="secondary"
						aria-haspopup="dialog"
						onClick={ sharePreview }
					>
						{ __( 'Share preview', 'copydesk' ) }
					</Button>
				) }
				<Slot
					name={ SLOT }
					fillProps={
						{ status: state.status } satisfies SidebarFillProps
					}
				/>
			</div>
			{ ! state.access_ended && (
				<div className="copydesk-stack">
					<h3>{ __( 'History and discussion', 'copydesk' ) }</h3>
					<History key={ version } />
				</div>
			) }
			{ state.audit_url && (
				<div className="copydesk-stack">
					<AuditTrail url={ state.audit_url } />
				</div>
			) }
		</div>
	);
}
