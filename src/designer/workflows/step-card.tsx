import { useSortable } from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { Button, DropdownMenu } from '@wordpress/components';
import { useReducedMotion } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { dragHandle, moreVertical } from '@wordpress/icons';
import clsx from 'clsx';
import { removeStep } from '../edits';
import { list, postCount } from '../parts/format';
import { StatusDialog } from '../statuses/status-dialog';
import { useActions, useSettings } from '../store';
import { useNames } from '../store/use-names';
import type { Step, Workflow } from '../types';
import { RulesDialog } from './rules-dialog';

interface Props {
	workflow: Workflow;
	step: Step;
	onMove: ( to: number ) => void;
}

export function StepCard( { workflow, step, onMove }: Props ) {
	const { draft, review } = useSettings();
	const { editAndAsk } = useActions();
	const names = useNames();
	const [ dialog, setDialog ] = useState< 'rules' | 'status' | null >( null );
	const sortable = useSortable( {
		id: step.status,
		attributes: { roleDescription: __( 'drag handle', 'copydesk' ) },
		transition: useReducedMotion() ? null : undefined,
	} );
	const { label, color } = names.status( step.status );
	const { index } = sortable;
	const hasWarning = review.warnings.some(
		( warning ) =>
			warning.workflow === workflow.id && warning.status === step.status
	);

	return (
		<li
			ref={ sortable.setNodeRef }
			className={ clsx( 'copydesk-step', {
				'is-dragging': sortable.isDragging,
				'has-warning': hasWarning,
			} ) }
			style={ {
				transform: CSS.Translate.toString( sortable.transform ),
				transition: sortable.transition,
				borderTopColor: color,
			} }
		>
			<h3>
				<bdi>{ label }</bdi>
			</h3>
			<p className="copydesk-muted">
				{ postCount( names.count( step.status, workflow.post_types ) ) }
			</p>
			<Summary step={ step } />
			<div className="copydesk-step__buttons">
				<Button
					ref={ sortable.setActivatorNodeRef }
					className="copydesk-step__handle"
					size="compact"
					icon={ dragHandle }
					aria-label={ sprintf(
						/* translators: %s: A step. */
						__( 'Reorder “%s”', 'copydesk' ),
						label
					) }
					{ ...sortable.attributes }
					aria-pressed={ undefined }
					{ ...sortable.listeners }
				/>
				<Button
					size="compact"
					variant="tertiary"
					onClick={ () => setDialog( 'rules' ) }
					aria-label={ sprintf(
						/* translators: %s: A step. */
						__( 'Rules for “%s”', 'copydesk' ),
						label
					) }
				>
					{ __( 'Rules', 'copydesk' ) }
				</Button>
				<DropdownMenu
					icon={ moreVertical }
					toggleProps={ { size: 'compact' } }
					popoverProps={ { className: 'copydesk-menu' } }
					label={ sprintf(
						/* translators: %s: The name of a workflow or step. */
						__( 'Actions for “%s”', 'copydesk' ),
						label
					) }
					controls={ [
						[
							{
								title: __( 'Move earlier', 'copydesk' ),
								isDisabled: index === 0,
								onClick: () => onMove( index - 1 ),
							},
							{
								title: __( 'Move later', 'copydesk' ),
								isDisabled: index === workflow.steps.length - 1,
								onClick: () => onMove( index + 1 ),
							},
						],
						[
							{
								title: __( 'Edit status', 'copydesk' ),
								isDisabled: ! draft.statuses.some(
									( { slug } ) => slug === step.status
								),
								onClick: () => setDialog( 'status' ),
							},
							{
								title: __( 'Remove step', 'copydesk' ),
								isDisabled: workflow.steps.length === 1,
								onClick: () =>
									editAndAsk(
										removeStep( workflow.id, step.status )
									),
							},
						],
					] }
				/>
			</div>
			{ dialog === 'rules' && (
				<RulesDialog
					workflow={ workflow }
					step={ step }
					onClose={ () => setDialog( null ) }
				/>
			) }
			{ dialog === 'status' && (
				<StatusDialog
					slug={ step.status }
					onClose={ () => setDialog( null ) }
				/>
			) }
		</li>
	);
}

function Summary( { step }: { step: Step } ) {
	const names = useNames();
	const approvers = [
		...step.approvers.roles.map( names.role ),
		...step.approvers.users.map( names.user ),
	];
	const { length } = step.requirements;
	return (
		<>
			{ approvers.length > 0 && (
				<p className="copydesk-step__approvers">
					{ sprintf(
						/* translators: %s: A list of roles and users. */
						__( 'Approvers: %s', 'copydesk' ),
						list( approvers )
					) }
				</p>
			) }
			{ step.approvals_needed > 1 && approvers.length > 0 && (
				<p>
					{ sprintf(
						/* translators: %d: A number of approvals. */
						_n(
							'%d approval needed',
							'%d approvals needed',
							step.approvals_needed,
							'copydesk'
						),
						step.approvals_needed
					) }
				</p>
			) }
			{ step.not_author && <p>{ __( 'Not the author', 'copydesk' ) }</p> }
			{ step.only_approvers_edit && approvers.length > 0 && (
				<p>{ __( 'Only approvers edit', 'copydesk' ) }</p>
			) }
			{ length > 0 && (
				<p>
					{ sprintf(
						/* translators: %d: A number of requirements. */
						_n(
							'%d requirement',
							'%d requirements',
							length,
							'copydesk'
						),
						length
					) }
				</p>
			) }
			{ step.recheck_before_live && approvers.length + length > 0 && (
				<p>{ __( 'Checked again before going live', 'copydesk' ) }</p>
			) }
		</>
	);
}
