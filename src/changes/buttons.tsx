import { Button, Fill } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { act, currentPost, leave, read, type Select } from './editor';
import { openDialog } from './open-dialog';
import { propose } from './propose';
import type { ApiError, State } from './types';

const NAME = 'copydesk/changes';

interface Appearance {
	hidesNative: boolean;
	label?: string;
	shortLabel?: string;
	isWaiting?: boolean;
	run?: () => void;
}

const publish = (): void => void act( 'copydesk/workflow' ).moveTo( 'publish' );

function publishLabel( select: Select ): string {
	return select( 'core/editor' )?.isEditedPostBeingScheduled()
		? __( 'Schedule changes', 'copydesk' )
		: __( 'Publish changes', 'copydesk' );
}

function appearance(
	usual: Appearance,
	state: State,
	select: Select
): Appearance {
	if ( state.changes?.needs_review ) {
		return {
			hidesNative: false,
			label: __( 'Propose a change', 'copydesk' ),
			shortLabel: __( 'Propose', 'copydesk' ),
			run: propose,
		};
	}
	if ( ! state.change_of ) {
		return usual;
	}
	// Core's button would say "Publish", and save the meta boxes only afterwards.
	if ( state.next !== 'publish' || usual.isWaiting || isApproval( usual ) ) {
		return { ...usual, hidesNative: true };
	}
	const label = publishLabel( select );
	return { hidesNative: true, label, shortLabel: label, run: publish };
}

/** One of several approvals, which does not publish yet. */
function isApproval( { label, shortLabel }: Appearance ): boolean {
	return !! label && ! shortLabel;
}

function onMoved(
	isHandled: boolean,
	response: { copydesk?: State | null },
	{ to }: { to: string }
): boolean {
	const { change_of: liveId, changes } = response.copydesk ?? {};
	if ( ! liveId || to !== 'publish' ) {
		return isHandled;
	}
	if ( changes?.landing ) {
		leave( changes.landing );
	} else {
		act( 'core/notices' ).createNotice(
			'success',
			__( 'Changes scheduled.', 'copydesk' ),
			{ type: 'snackbar' }
		);
	}
	return true;
}

function onMoveFailed( isHandled: boolean, error: ApiError ): boolean {
	const post = currentPost();
	const liveId = post?.copydesk?.change_of;
	if ( error.code !== 'copydesk_change_conflict' || ! liveId ) {
		return isHandled;
	}
	openDialog( 'conflicts', { liveId, changeId: post.id } );
	return true;
}

export function fitWorkflowButton(): void {
	addFilter( 'copydesk.internal.appearance', NAME, appearance );
	addFilter(
		'copydesk.internal.publishAction',
		NAME,
		( usual: unknown, state: State ) =>
			state.change_of
				? { label: publishLabel( read ), run: publish }
				: usual
	);
	addFilter( 'copydesk.internal.moved', NAME, onMoved );
	addFilter( 'copydesk.internal.moveFailed', NAME, onMoveFailed );
}

/** Where review is optional, the header keeps core's Save and this goes in the post's summary. */
export function ProposeRow(): ReactNode {
	const isOffered = useSelect( ( select ) => {
		const state = ( select as Select )( 'core/editor' )?.getCurrentPost()
			.copydesk;
		return !! state?.live && ! state.changes?.needs_review;
	}, [] );
	return (
		isOffered && (
			<Fill name="PluginPostStatusInfo">
				<Button
					__next40pxDefaultSize
					variant="secondary"
					style={ {
						width: '100%',
						justifyContent: 'center',
						marginTop: 8,
					} }
					onClick={ propose }
				>
					{ __( 'Propose a change', 'copydesk' ) }
				</Button>
			</Fill>
		)
	);
}
