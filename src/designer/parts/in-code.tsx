import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

/** Says what a PHP filter has made of a setting. */
export function InCode( { children }: { children: ReactNode } ) {
	return (
		<p className="copydesk-in-code">
			<span className="copydesk-in-code__badge">
				{ __( 'Set in code', 'copydesk' ) }
			</span>{ ' ' }
			{ children }
		</p>
	);
}
