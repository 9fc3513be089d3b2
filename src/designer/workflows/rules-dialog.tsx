import { CheckboxControl, SelectControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import {
	hasApprovers,
	putStep,
	tidied,
	toggled,
	withApprovers,
} from '../edits';
import { Checkboxes } from '../parts/checkboxes';
import { Dialog } from '../parts/dialog';
import { formatNumber } from '../parts/format';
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
	const isOpen = ! hasApprovers( step );
	const effective = tidied( step );

	return (
		<Dialog
			title={ sprintf(
				/* translators: %s: A step. */
				__( 'Rules for “%s”', 'copydesk' ),
				names.status( step.status ).label
			) }
			submitLabel={ __( 'Done', 'copydesk' ) }
			onClose={ onClose }
			onSubmit={ () => edit( putStep( workflow.id, effective ) ) }
		>
			<div>
				<h2>{ __( 'Approvers', 'copydesk' ) }</h2>
				<p className="copydesk-muted">
					{ __(
						'A post moves on from this step once they have approved it. With none, anyone who can edit the post may.',
						'copydesk'
					) }
				</p>
			</div>
			<Checkboxes
				legend={ __( 'Roles', 'copydesk' ) }
				values={ [
					...names.writers( workflow.post_types ),
					...earlier.approvers.roles,
				] }
				checked={ roles }
				labelOf={ names.role }
				onChange={ ( role, on ) =>
					setStep(
						withApprovers( step, {
							roles: toggled( roles, role, on ),
							users,
						} )
					)
				}
			/>
			<UserPicker
				chosen={ users }
				onChange={ ( chosen ) =>
					setStep( withApprovers( step, { roles, users: chosen } ) )
				}
			/>
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Approvals needed', 'copydesk' ) }
				help={ __(
					'How many different approvers must approve the same text.',
					'copydesk'
				) }
				disabled={ isOpen }
				options={ Array.from(
					{ length: site.limits.approvals },
					( _, index ) => ( {
						value: String( index + 1 ),
						label: formatNumber( index + 1 ),
					} )
				) }
				value={ String( effective.approvals_needed ) }
				onChange={ ( count ) =>
					change( { approvals_needed: Number( count ) } )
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
				disabled={ isOpen }
				checked={ effective.only_approvers_edit }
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
			<hr />
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __( 'Check again before going live', 'copydesk' ) }
				help={ __(
					'This step’s approvals and requirements must still hold when the post goes live. A text that was edited after its approval must be approved again.',
					'copydesk'
				) }
				disabled={ isOpen && step.requirements.length === 0 }
				checked={ effective.recheck_before_live }
				onChange={ ( on ) => change( { recheck_before_live: on } ) }
			/>
		</Dialog>
	);
}
