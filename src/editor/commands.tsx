import { useCommand } from '@wordpress/commands';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { moveLabel } from './button/appearance';
import { workflowIcon } from './icon';
import { sharePreview } from './preview/share-preview';
import { advance } from './store/perform';
import { isOpen, nextMove, onlyApproves, waitingFor } from './store/post-state';
import { openSidebar } from './store/ui';
import type { PostState } from './types';

function Command( {
	name,
	label,
	run,
}: {
	name: string;
	label: string;
	run: () => void;
} ): null {
	useCommand( {
		name: `copydesk/${ name }`,
		label,
		icon: workflowIcon,
		callback: ( { close } ) => {
			close();
			run();
		},
	} );
	return null;
}

/** The command palette's entries, each only while it applies. */
export function Commands( { state }: { state: PostState } ): ReactNode {
	const next = nextMove( state );
	const canAdvance = next?.direction === 'forward' && ! waitingFor( next );
	const canSendBack = state.moves.some(
		( move ) => move.direction === 'back' && isOpen( move )
	);
	return (
		<>
			{ canAdvance && (
				<Command
					name="move"
					label={ moveLabel( next.label ) }
					run={ advance }
				/>
			) }
			{ onlyApproves( state ) && (
				<Command
					name="approve"
					label={ __( 'Approve', 'copydesk' ) }
					run={ advance }
				/>
			) }
			{ state.can_share && (
				<Command
					name="share-preview"
					label={ __( 'Share preview', 'copydesk' ) }
					run={ sharePreview }
				/>
			) }
			{ canSendBack && (
				<Command
					name="send-back"
					label={ __( 'Send back', 'copydesk' ) }
					run={ () => openSidebar( { name: 'send-back' } ) }
				/>
			) }
			<Command
				name="open"
				label={ __( 'Open workflow', 'copydesk' ) }
				run={ openSidebar }
			/>
		</>
	);
}
