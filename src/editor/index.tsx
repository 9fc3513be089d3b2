import apiFetch from '@wordpress/api-fetch';
import { register, useSelect } from '@wordpress/data';
import { registerPlugin } from '@wordpress/plugins';
import type { ReactNode } from 'react';
import { WorkflowButton } from './button/workflow-button';
import { Commands } from './commands';
import { PLUGIN } from './constants';
import { typed } from './core-stores';
import { FieldsPanel } from './fields/fields-panel';
import { floatDateAtEveryStep } from './floating-date';
import { StatusRow } from './status-row/status-row';
import { workflowStore } from './store';
import { usePostState } from './store/post-state';
import { addMoveToSave } from './store/save-request';
import { uiStore } from './store/ui';
import type { PostState } from './types';
import { useStandingNotices } from './use-standing-notices';
import './editor.scss';

function Workflow( { state }: { state: PostState } ): ReactNode {
	useStandingNotices( state );
	return (
		<>
			<WorkflowButton state={ state } />
			{ state.next && <StatusRow state={ state } /> }
			<FieldsPanel />
			<Commands state={ state } />
		</>
	);
}

function Copydesk(): ReactNode {
	const state = usePostState();
	// The site editor changes post without a reload.
	const postId = useSelect(
		( select ) => typed( select )( 'core/editor' ).getCurrentPost().id,
		[]
	);
	return state ? <Workflow key={ postId } state={ state } /> : null;
}

register( uiStore );
register( workflowStore );
apiFetch.use( addMoveToSave );
floatDateAtEveryStep();
registerPlugin( PLUGIN, { icon: undefined, render: Copydesk } );
