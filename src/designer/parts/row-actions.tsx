import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';

interface Props {
	name: string;
	onEdit?: () => void;
	onDelete?: () => void;
}

export function RowActions( { name, onEdit, onDelete }: Props ) {
	return (
		<div className="copydesk-row-actions">
			{ onEdit && (
				<Button
					size="compact"
					variant="tertiary"
					onClick={ onEdit }
					aria-label={ sprintf(
						/* translators: %s: The name of a status, workflow or field. */
						__( 'Edit “%s”', 'copydesk' ),
						name
					) }
				>
					{ __( 'Edit', 'copydesk' ) }
				</Button>
			) }
			{ onDelete && (
				<Button
					size="compact"
					variant="tertiary"
					isDestructive
					onClick={ onDelete }
					aria-label={ sprintf(
						/* translators: %s: The name of a status, workflow or field. */
						__( 'Delete “%s”', 'copydesk' ),
						name
					) }
				>
					{ __( 'Delete', 'copydesk' ) }
				</Button>
			) }
		</div>
	);
}
