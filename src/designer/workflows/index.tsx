import { ToggleControl } from '@wordpress/components';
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
	const { draft } = useSettings();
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
			<Section title={ __( 'Assigning', 'copydesk' ) }>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Assigning gives access', 'copydesk' ) }
					help={ __(
						'An assignee may edit that unpublished post, and an approver may while it waits for them, even if their role cannot edit other people’s posts. Neither gains a right to publish or delete.',
						'copydesk'
					) }
					checked={ draft.assignment_grants_access }
					onChange={ ( on ) =>
						edit( set( { assignment_grants_access: on } ) )
					}
				/>
			</Section>
			<Section title={ __( 'Other plugins', 'copydesk' ) }>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __(
						'Guard new posts made by other plugins',
						'copydesk'
					) }
					help={ __(
						'A post that a plugin or its API creates for a logged-in user must follow the workflow from the first step. Otherwise it can go live at once. Importers, and pages that a plugin creates for an administrator, are exempt.',
						'copydesk'
					) }
					checked={ draft.guard_inserts }
					onChange={ ( on ) => edit( set( { guard_inserts: on } ) ) }
				/>
			</Section>
			<Section
				title={ __( 'Breaking news', 'copydesk' ) }
				description={ __(
					'People in these roles may skip steps and their rules. They must give a reason, and the history shows the skip.',
					'copydesk'
				) }
			>
				<Checkboxes
					legend={ __( 'Roles that may skip', 'copydesk' ) }
					values={ names.writers() }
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
