import { __ } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import type { ReactNode } from 'react';

export function AuditTrail( { url }: { url: string } ): ReactNode {
	const link = ( format: string, label: string ): ReactNode => (
		<a
			href={ addQueryArgs( url, { format } ) }
			aria-label={ label }
			download
		>
			{ format.toUpperCase() }
		</a>
	);
	return (
		<p>
			{ __( 'Download the audit trail:', 'copydesk' ) }{ ' ' }
			{ link(
				'csv',
				__( 'Download the audit trail as CSV', 'copydesk' )
			) }
			{ ' · ' }
			{ link(
				'json',
				__( 'Download the audit trail as JSON', 'copydesk' )
			) }
		</p>
	);
}
