import { Notice } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';

interface Props {
	error: string;
	onRetry: () => void;
}

export function UpdateError( { error, onRetry }: Props ) {
	return (
		error && (
			<Notice
				status="error"
				isDismissible={ false }
				actions={ [
					{
						label: __( 'Try again', 'copydesk' ),
						onClick: () => onRetry(),
					},
				] }
			>
				{ sprintf(
					/* translators: %s: A sentence that says why. */
					__( 'The posts could not be updated. %s', 'copydesk' ),
					error
				) }
			</Notice>
		)
	);
}
