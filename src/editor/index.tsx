import apiFetch from '@wordpress/api-fetch';
import { dispatch, register, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { registerPlugin } from '@wordpress/plugins';
import type { ReactNode } from 'react';
import { WorkflowButton } from './button/workflow-button';
import { Commands } from './commands';
import { PLUGIN } from './constants';
import { typed } from './core-stores';
import { FieldsPanel } from './fields/fields-panel';
import { floatDateAtEveryStep } from './floating-date';
import { followPreviewFilter } from './preview/preview-link';
import { SharePreview } from './preview/share-preview';
import { StatusRow } from './status-row/status-row';
import { workflowStore } from './store';
import { clearNotices } from './store/notices';
import { usePostState } from './store/post-state';
import { addMoveToSave } from './store/save-request';
import { uiStore } from './store/ui';
import type { PostState } from './types';
import { useStandingNotices } from './use-standing-notices';
import './editor.scss';

function Workflow( {
	state,
	postId,
}: {
	state: PostState;
	postId: number;
} ): ReactNode {
	useStandingNotices( state );
	// This post's open form and its Undo must not greet the next.
	useEffect(
		() => () => {
			dispatch( uiStore ).update( { form: undefined } );
			clearNotices();
		},
		[]
	);
	return (
		<>
			<WorkflowButton state={ state } />
			{ state.next && <StatusRow state={ state } /> }
			<FieldsPanel />
			{ state.can_share && <SharePreview postId={ postId } /> }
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
	return state ? (
		<Workflow key={ postId } postId={ postId } state={ state } />
	) : null;
}

register( uiStore );
register( workflowStore );
apiFetch.use( addMoveToSave );
floatDateAtEveryStep();
followPreviewFilter();
// Without this `icon`, panels and menu items get a plug.
registerPlugin( PLUGIN, { icon: undefined, render: Copydesk } );
