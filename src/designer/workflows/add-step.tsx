import { speak } from '@wordpress/a11y';
import { DropdownMenu, MenuGroup, MenuItem } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { newStep, putStep } from '../edits';
import { Dot } from '../parts/dot';
import { StatusDialog } from '../statuses/status-dialog';
import { useActions, useSettings } from '../store';
import { useNames } from '../store/use-names';
import type { Workflow } from '../types';

export function AddStep( { workflow }: { workflow: Workflow } ) {
	const { draft, site, review } = useSettings();
	const { edit } = useActions();
	const [ isCreating, setCreating ] = useState( false );
	const taken = [
		...workflow.steps.map( ( { status } ) => status ),
		...review.in_code.removed,
	];
	const unused = useNames().statuses.filter(
		( { slug } ) => ! taken.includes( slug )
	);

	function add( slug: string ) {
		edit( putStep( workflow.id, newStep( slug ) ) );
		speak( __( 'Added as the last step.', 'copydesk' ) );
	}

	return (
		<>
			<DropdownMenu
				icon={ null }
				text={ __( 'Add Step', 'copydesk' ) }
				label={ __( 'Add Step', 'copydesk' ) }
				toggleProps={ {
					variant: 'secondary',
					size: 'compact',
					showTooltip: false,
				} }
				popoverProps={ {
					className: 'copydesk-menu',
					placement: 'bottom-end',
				} }
			>
				{ ( { onClose } ) => (
					<>
						{ unused.length > 0 && (
							<MenuGroup>
								{ unused.map( ( { slug, label, color } ) => (
									<MenuItem
										key={ slug }
										onClick={ () => {
											onClose();
											add( slug );
										} }
									>
										<Dot color={ color } />
										{ label }
									</MenuItem>
								) ) }
							</MenuGroup>
						) }
						<MenuGroup>
							<MenuItem
								disabled={
									draft.statuses.length >=
									site.limits.statuses
								}
								onClick={ () => {
									onClose();
									setCreating( true );
								} }
							>
								{ __( 'New status…', 'copydesk' ) }
							</MenuItem>
						</MenuGroup>
					</>
				) }
			</DropdownMenu>
			{ isCreating && (
				<StatusDialog
					onAdded={ add }
					onClose={ () => setCreating( false ) }
				/>
			) }
		</>
	);
}
