import { CheckboxControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { putStep, toggled } from '../edits';
import { Checkboxes } from '../parts/checkboxes';
import { Dialog } from '../parts/dialog';
import { useActions, useSettings } from '../store';
import { useNames } from '../store/use-names';
import type { Step, Workflow } from '../types';
import { Requirements } from './requirements';
import { UserPicker } from './user-picker';

interface Props {
	workflow: Workflow;
	step: Step;
	onClose: () => void;
}

export function RulesDialog( { workflow, step: earlier, onClose }: Props ) {
	const { site } = useSettings();
	const { edit } = useActions();
	const names = useNames();
	const [ step, setStep ] = useState( earlier );
	const change = ( values: Partial< Step > ) =>
		setStep( { ...step, ...values } );
	const { roles, users } = step.approvers;
	const hasApprovers = roles.length + users.length > 0;

	return (
		<Dialog
			title={ sprintf(
				/* translators: %s: A step. */
				__( 'Rules for “%s”', 'copydesk' ),
				names.status( step.status ).label
			) }
			submitLabel={ __( 'Done', 'copydesk' ) }
			onClose={ onClose }
			onSubmit={ () =>
				edit(
					putStep( workflow.id, {
						...step,
						only_approvers_edit:
							step.only_approvers_edit && hasApprovers,
					} )
				)
			}
		>
			<div>
				<h2>{ __( 'Approvers', 'copydesk' ) }</h2>
				<p className="copydesk-muted">
					{ __(
						'Any one of them may move a post on from this step. With none, anyone who can edit the post may.',
						'copydesk'
					) }
				</p>
			</div>
			<Checkboxes
				legend={ __( 'Roles', 'copydesk' ) }
				values={ [
					...site.roles.map( ( { value } ) => value ),
					...earlier.approvers.roles,
				] }
				checked={ roles }
				labelOf={ names.role }
				onChange={ ( role, on ) =>
					change( {
						approvers: { roles: toggled( roles, role, on ), users },
					} )
				}
			/>
			<UserPicker
				chosen={ users }
				onChange={ ( chosen ) =>
					change( { approvers: { roles, users: chosen } } )
				}
			/>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __(
					'The post’s own author may not move it on',
					'copydesk'
				) }
				checked={ step.not_author }
				onChange={ ( on ) => change( { not_author: on } ) }
			/>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __(
					'Only approvers may edit the post at this step',
					'copydesk'
				) }
				disabled={ ! hasApprovers }
				checked={ step.only_approvers_edit && hasApprovers }
				onChange={ ( on ) => change( { only_approvers_edit: on } ) }
			/>
			<hr />
			<div>
				<h2>{ __( 'Requirements', 'copydesk' ) }</h2>
				<p className="copydesk-muted">
					{ __(
						'What a post must have before it moves on from this step. Anything that its post type lacks is not asked for.',
						'copydesk'
					) }
				</p>
			</div>
			<Requirements
				postTypes={ workflow.post_types }
				value={ step.requirements }
				onChange={ ( requirements ) => change( { requirements } ) }
			/>
		</Dialog>
	);
}
