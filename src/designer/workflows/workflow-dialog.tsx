import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { api } from '../api';
import { newStep, putWorkflow } from '../edits';
import { Dialog } from '../parts/dialog';
import { checkName, NameControl } from '../parts/name-control';
import { useActions, useSettings } from '../store';
import { useNames } from '../store/use-names';
import type { Workflow } from '../types';

export function WorkflowDialog( {
	workflow,
	onClose,
}: {
	workflow?: Workflow;
	onClose: () => void;
} ) {
	const { draft, settings, site } = useSettings();
	const { edit } = useActions();
	const names = useNames();
	const [ name, setName ] = useState( names.text( workflow?.name ?? '' ) );

	async function submit() {
		checkName(
			name,
			draft.workflows
				.filter( ( { id } ) => id !== workflow?.id )
				.map( ( other ) => names.text( other.name ) )
		);
		await edit(
			putWorkflow( {
				review_live_edits: false,
				live_edit_roles: [],
				change_starts_at: '',
				...workflow,
				id:
					workflow?.id ??
					( await api.slug(
						'workflow',
						name,
						[ ...draft.workflows, ...settings.workflows ].map(
							( { id } ) => id
						)
					) ),
				name: names.stored( name, workflow?.name ),
				post_types: workflow?.post_types ?? [],
				steps:
					workflow?.steps ??
					site.core_statuses.map( ( { slug } ) => newStep( slug ) ),
			} )
		);
	}

	return (
		<Dialog
			title={
				workflow
					? __( 'Rename workflow', 'copydesk' )
					: __( 'Add workflow', 'copydesk' )
			}
			submitLabel={
				workflow ? __( 'Done', 'copydesk' ) : __( 'Add', 'copydesk' )
			}
			onSubmit={ submit }
			onClose={ onClose }
		>
			<NameControl value={ name } onChange={ setName } />
		</Dialog>
	);
}
