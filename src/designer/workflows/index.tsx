import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { set, toggled } from '../edits';
import { AddButton } from '../parts/add-button';
import { Checkboxes } from '../parts/checkboxes';
import { Section } from '../parts/section';
import { useActions, useSettings } from '../store';
import { useNames } from '../store/use-names';
import { PublishGuard } from './publish-guard';
import { WorkflowCard } from './workflow-card';
import { WorkflowDialog } from './workflow-dialog';

export function Workflows() {
	const { draft, site } = useSettings();
	const { edit } = useActions();
	const names = useNames();
	const [ isAdding, setAdding ] = useState( false );
	return (
		<>
			<PublishGuard />
			{ draft.workflows.map( ( workflow ) => (
				<WorkflowCard key={ workflow.id } workflow={ workflow } />
			) ) }
			<div className="copydesk-settings__add">
				<AddButton list="workflows" onClick={ () => setAdding( true ) }>
					{ __( 'Add Workflow', 'copydesk' ) }
				</AddButton>
			</div>
			{ isAdding && (
				<WorkflowDialog onClose={ () => setAdding( false ) } />
			) }
			<Section
				title={ __( 'Breaking news', 'copydesk' ) }
				description={ __(
					'People in these roles may skip steps and their rules. They must give a reason, and the history shows the skip.',
					'copydesk'
				) }
			>
				<Checkboxes
					legend={ __( 'Roles that may skip', 'copydesk' ) }
					values={ site.roles.map( ( { value } ) => value ) }
					checked={ draft.skip_roles }
					labelOf={ names.role }
					onChange={ ( role, on ) =>
						edit(
							set( {
								skip_roles: toggled(
									draft.skip_roles,
									role,
									on
								),
							} )
						)
					}
				/>
			</Section>
		</>
	);
}
