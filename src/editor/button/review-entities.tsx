import { Modal } from '@wordpress/components';
import { EntitiesSavedStates } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import type { ComponentType } from 'react';
import { closeDialog, showDialog } from '../dialog';

const ChangedEntities = EntitiesSavedStates as ComponentType< {
	close: () => void;
} >;

/** Offers to save the templates and patterns that were edited from the post. */
export function reviewEntities(): void {
	showDialog(
		<Modal
			className="copydesk-entities"
			title={ __( 'Review changes', 'copydesk' ) }
			size="small"
			onRequestClose={ closeDialog }
		>
			<ChangedEntities close={ closeDialog } />
		</Modal>
	);
}
