import { DropdownMenu, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { moreVertical } from '@wordpress/icons';
import { assignType, deleteWorkflow } from '../edits';
import { Checkboxes } from '../parts/checkboxes';
import { list } from '../parts/format';
import { InCode } from '../parts/in-code';
import { Section } from '../parts/section';
import { useActions, useSettings } from '../store';
import { useNames } from '../store/use-names';
import type { Workflow } from '../types';
import { AddStep } from './add-step';
import { LiveEdits } from './live-edits';
import { Steps } from './steps';
import { WorkflowDialog } from './workflow-dialog';

export function WorkflowCard( { workflow }: { workflow: Workflow } ) {
	const { draft, site, review } = useSettings();
	const { editAndAsk } = useActions();
	const names = useNames();
	const [ isRenaming, setRenaming ] = useState( false );
	const name = names.text( workflow.name );

	function typeLabel( type: string ) {
		const owner = draft.workflows.find(
			( other ) => other !== workflow && other.post_types.includes( type )
		);
		return owner
			? sprintf(
					/* translators: 1: A post type. 2: The workflow that it has now. */
					__( '%1$s (now in “%2$s”)', 'copydesk' ),
					names.postType( type ),
					names.text( owner.name )
				)
			: names.postType( type );
	}

	return (
		<Section
			title={ name }
			actions={
				<>
					<AddStep workflow={ workflow } />
					<DropdownMenu
						icon={ moreVertical }
						label={ sprintf(
							/* translators: %s: The name of a workflow or step. */
							__( 'Actions for “%s”', 'copydesk' ),
							name
						) }
						popoverProps={ {
							className: 'copydesk-menu',
							placement: 'bottom-end',
						} }
						controls={ [
							{
								title: __( 'Rename', 'copydesk' ),
								onClick: () => setRenaming( true ),
							},
							{
								title: __( 'Delete workflow', 'copydesk' ),
								onClick: () =>
									editAndAsk( deleteWorkflow( workflow.id ) ),
							},
						] }
					/>
				</>
			}
		>
			<Checkboxes
				legend={ __( 'Post types', 'copydesk' ) }
				values={ site.post_types.map( ( { value } ) => value ) }
				checked={ workflow.post_types }
				labelOf={ typeLabel }
				onChange={ ( type, on ) =>
					editAndAsk( assignType( type, on ? workflow.id : null ) )
				}
			/>
			{ workflow.post_types.length === 0 && (
				<p className="copydesk-muted">
					{ __(
						'This workflow does nothing until it has a post type.',
						'copydesk'
					) }
				</p>
			) }
			<Steps workflow={ workflow } />
			{ review.in_code.order
				.filter( ( order ) =>
					workflow.post_types.includes( order.post_type )
				)
				.map( ( order ) => (
					<InCode key={ order.post_type }>
						{ sprintf(
							/* translators: 1: A post type, in the plural. 2: A list of statuses. */
							__(
								'The steps in effect for %1$s are: %2$s',
								'copydesk'
							),
							names.postType( order.post_type ),
							list( order.steps )
						) }
					</InCode>
				) ) }
			{ review.warnings
				.filter( ( warning ) => warning.workflow === workflow.id )
				.map( ( { status, message } ) => (
					<Notice
						key={ status + message }
						status="warning"
						isDismissible={ false }
					>
						{ ! status && message }
						{ status &&
							sprintf(
								/* translators: 1: A step. 2: A warning about it. */
								__( '“%1$s”: %2$s', 'copydesk' ),
								names.status( status ).label,
								message
							) }
					</Notice>
				) ) }
			<LiveEdits workflow={ workflow } />
			{ isRenaming && (
				<WorkflowDialog
					workflow={ workflow }
					onClose={ () => setRenaming( false ) }
				/>
			) }
		</Section>
	);
}
