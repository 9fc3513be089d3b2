import { Button, Icon, VisuallyHidden } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { border, caution, published } from '@wordpress/icons';
import type { ReactNode } from 'react';
import type { Blocker, ChecklistItem } from '../types';
import { goToFix } from './go-to-fix';

/** The step's requirements, and whatever else is in the way of the next move. */
export function Checklist( {
	items,
	blockers,
}: {
	items: ChecklistItem[];
	blockers: Blocker[];
} ): ReactNode {
	const others = blockers.filter(
		( blocker ) => ! items.some( ( item ) => item.text === blocker.message )
	);
	if ( ! items.length && ! others.length ) {
		return null;
	}
	return (
		<ul
			className="copydesk-checklist"
			aria-label={ __( 'Checklist', 'copydesk' ) }
		>
			{ others.map( ( { message } ) => (
				<li key={ message }>
					<Icon icon={ caution } />
					<span>{ message }</span>
				</li>
			) ) }
			{ items.map( ( { requirement, met, text } ) => (
				<li
					key={ Object.values( requirement ).join() }
					className={ met ? 'is-met' : undefined }
				>
					<Icon icon={ met ? published : border } />
					{ met ? (
						<span>
							<VisuallyHidden as="span">
								{ __( 'Done:', 'copydesk' ) }
							</VisuallyHidden>{ ' ' }
							{ text }
						</span>
					) : (
						<Button
							size="small"
							variant="link"
							onClick={ () => goToFix( requirement ) }
						>
							{ text }
						</Button>
					) }
				</li>
			) ) }
		</ul>
	);
}
