import { useCommand } from '@wordpress/commands';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { moveLabel } from './button/appearance';
import { workflowIcon } from './icon';
import { advance } from './store/move';
import { isOpen, nextMove, waitingFor } from './store/post-state';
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
