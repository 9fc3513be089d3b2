import { SelectControl, ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { latestStart, putWorkflow, toggled } from '../edits';
import { Checkboxes } from '../parts/checkboxes';
import { useActions } from '../store';
import { useNames } from '../store/use-names';
import type { Workflow } from '../types';

/** How a workflow treats edits to posts that are already live. */
export function LiveEdits( { workflow }: { workflow: Workflow } ) {
	const { edit } = useActions();
	const names = useNames();
	const {
		steps,
		change_starts_at: start,
		live_edit_roles: exempt,
	} = workflow;
	const change = ( values: Partial< Workflow > ) =>
		edit( putWorkflow( { ...workflow, ...values } ) );

	return (
		<div className="copydesk-live-edits">
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __( 'Review changes to live posts', 'copydesk' ) }
				help={
					workflow.review_live_edits
						? __(
								'An edit to a live post becomes a change, which goes through the steps before readers see it. This binds every role that is not ticked below.',
								'copydesk'
							)
						: __(
								'People may edit a live post in place, or choose to propose a change.',
								'copydesk'
							)
				}
				checked={ workflow.review_live_edits }
				onChange={ ( on ) =>
					change( {
						review_live_edits: on,
						change_starts_at:
							start || ( on ? latestStart( steps ) : '' ),
					} )
				}
			/>
			{ workflow.review_live_edits && (
				<Checkboxes
					legend={ __(
						'Roles that may still edit in place',
						'copydesk'
					) }
					values={ names.writers( workflow.post_types ) }
					checked={ exempt }
					labelOf={ names.role }
					onChange={ ( role, on ) =>
						change( {
							live_edit_roles: toggled( exempt, role, on ),
						} )
					}
				/>
			) }
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				className="copydesk-live-edits__start"
				label={ __( 'Changes start at', 'copydesk' ) }
				options={ steps.map( ( { status } ) => ( {
					value: status,
					label: names.status( status ).label,
				} ) ) }
				value={ start || steps[ 0 ]?.status }
				onChange={ ( status ) =>
					change( { change_starts_at: status } )
				}
			/>
		</div>
	);
}
