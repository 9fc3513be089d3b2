import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { deleteStatus } from '../edits';
import { AddButton } from '../parts/add-button';
import { Dot } from '../parts/dot';
import { list, postCount } from '../parts/format';
import { InCode } from '../parts/in-code';
import { RowActions } from '../parts/row-actions';
import { Section } from '../parts/section';
import { useActions, useSettings } from '../store';
import { useNames } from '../store/use-names';
import type { Status } from '../types';
import { StatusDialog } from './status-dialog';

export function Statuses() {
	const { statuses } = useNames();
	const [ editing, setEditing ] = useState< { slug?: string } | null >(
		null
	);
	return (
		<Section
			title={ __( 'Statuses', 'copydesk' ) }
			description={ __(
				'A status says where an unpublished post stands. Any workflow can use it as a step.',
				'copydesk'
			) }
			actions={
				<AddButton list="statuses" onClick={ () => setEditing( {} ) }>
					{ __( 'Add Status', 'copydesk' ) }
				</AddButton>
			}
		>
			<ul className="copydesk-rows">
				{ statuses.map( ( status ) => (
					<Row
						key={ status.slug }
						status={ status }
						onEdit={ () => setEditing( status ) }
					/>
				) ) }
			</ul>
			{ editing && (
				<StatusDialog
					slug={ editing.slug }
					onClose={ () => setEditing( null ) }
				/>
			) }
		</Section>
	);
}

function Row( { status, onEdit }: { status: Status; onEdit: () => void } ) {
	const { draft, site, review } = useSettings();
	const { editAndAsk } = useActions();
	const names = useNames();
	const isThis = ( { slug }: Status ) => slug === status.slug;
	const isCore = site.core_statuses.some( isThis );
	const isStored = draft.statuses.some( isThis );
	const usedBy = draft.workflows.filter( ( { steps } ) =>
		steps.some( ( step ) => step.status === status.slug )
	);

	return (
		<li>
			<div className="copydesk-rows__main">
				<strong>
					<Dot color={ status.color } />
					<bdi>{ status.label }</bdi>
				</strong>{ ' ' }
				<code>{ status.slug }</code>
				{ status.description && (
					<p className="copydesk-muted">
						<bdi>{ status.description }</bdi>
					</p>
				) }
				{ review.in_code.statuses.some( isThis ) && (
					<InCode>
						{ isStored || isCore
							? __(
									'Code changes this status. It is shown as it is in effect.',
									'copydesk'
								)
							: __( 'Code defines this status.', 'copydesk' ) }
					</InCode>
				) }
				{ review.in_code.removed.includes( status.slug ) && (
					<InCode>
						{ __(
							'Code removes this status, so it is not in effect.',
							'copydesk'
						) }
					</InCode>
				) }
			</div>
			<div className="copydesk-rows__detail copydesk-muted">
				{ usedBy.length
					? list( usedBy.map( ( { name } ) => names.text( name ) ) )
					: __( 'In no workflow', 'copydesk' ) }
				<br />
				{ postCount( names.count( status.slug ) ) }
			</div>
			<RowActions
				name={ status.label }
				onEdit={ isStored || isCore ? onEdit : undefined }
				onDelete={
					isStored && ! isCore
						? () => editAndAsk( deleteStatus( status.slug ) )
						: undefined
				}
			/>
		</li>
	);
}
