import apiFetch from '@wordpress/api-fetch';
import { dispatch, register, subscribe, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { registerPlugin } from '@wordpress/plugins';
import type { ReactNode } from 'react';
import { lazily as onDemand } from '../shared/lazily';
import { WorkflowButton } from './button/workflow-button';
import { PLUGIN } from './constants';
import { act, typed } from './core-stores';
import { FieldsPanel } from './fields/fields-panel';
import { floatDateAtEveryStep } from './floating-date';
import { lazily } from './lazily';
import { followPreviewFilter } from './preview/preview-link';
import { saveForPreviewAtEveryStep } from './preview/save-for-preview';
import { SharePreview } from './preview/share-preview';
import { StandingNotice } from './standing-notice';
import { StatusRow } from './status-row/status-row';
import { workflowStore } from './store';
import { removeOwnNotices } from './store/own-notices';
import { uiStore } from './store/ui';
import { keepUneditedContent, noteContentEdit } from './store/unedited-content';
import { watchSaves } from './store/watch-saves';
import type { PostState } from './types';
import './editor.scss';

const Commands = lazily( ( panels ) => panels.Commands );
const Plan = onDemand( () =>
	import( /* webpackChunkName: "plan" */ './plan' ).then(
		( plan ) => plan.Plan
	)
);

function Workflow( { state }: { state: PostState } ): ReactNode {
	const { dialog, isPaletteOpen } = useSelect(
		( select ) => ( {
			dialog: select( uiStore ).get().dialog,
			isPaletteOpen: typed( select )( 'core/commands' ).isOpen(),
		} ),
		[]
	);
	const { locked } = state;
	useEffect( () => {
		if ( locked ) {
			act( 'core/editor' ).lockPostAutosaving( PLUGIN );
			return () =>
				void act( 'core/editor' ).unlockPostAutosaving( PLUGIN );
		}
	}, [ locked ] );
	// This post's open form and its Undo must not greet the next.
	useEffect(
		() => () => {
			dispatch( uiStore ).update( {
				form: undefined,
				note: undefined,
				dialog: undefined,
			} );
			removeOwnNotices( 'copydesk-result' );
		},
		[]
	);
	return (
		<>
			<WorkflowButton state={ state } />
			{ state.next && <StatusRow state={ state } /> }
			<FieldsPanel />
			{ state.planned && <Plan state={ state } /> }
			{ state.can_share && <SharePreview /> }
			{ isPaletteOpen && <Commands state={ state } /> }
			{ state.notices.map( ( notice ) => (
				<StandingNotice key={ notice.id } { ...notice } />
			) ) }
			{ dialog }
		</>
	);
}

function Copydesk(): ReactNode {
	// The site editor changes post without a reload.
	const { id, state } = useSelect( ( select ) => {
		const post = typed( select )( 'core/editor' ).getCurrentPost();
		return { id: post.id, state: post.copydesk };
	}, [] );
	return state && <Workflow key={ id } state={ state } />;
}

register( uiStore );
register( workflowStore );
subscribe( noteContentEdit, 'core' );
// The last one added runs first.
apiFetch.use( watchSaves );
apiFetch.use( keepUneditedContent );
floatDateAtEveryStep();
followPreviewFilter();
saveForPreviewAtEveryStep();
// Without this `icon`, panels and menu items get a plug.
registerPlugin( PLUGIN, { icon: undefined, render: Copydesk } );
