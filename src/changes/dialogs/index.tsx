import { Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { ReviewDialog } from '../../shared/what-changed/review-dialog';
import { formHasEdits } from '../editor';
import type { DialogProps } from '../types';
import { RestoreDialog, UnscheduleDialog } from './at-once';
import { ConflictsDialog } from './conflicts';
import { DiscardDialog } from './discard';
import { KeptDialog } from './kept';
import './dialogs.scss';

export function Dialog( {
	name,
	...props
}: DialogProps & { name: string } ): ReactNode {
	if ( name !== 'discard' && formHasEdits() ) {
		return (
			<Modal
				title={ __( 'Save your edits first', 'copydesk' ) }
				size="small"
				onRequestClose={ props.onClose }
			>
				{ __(
					'This works on the saved text, and would leave out what you have typed since.',
					'copydesk'
				) }
			</Modal>
		);
	}
	switch ( name ) {
		case 'conflicts':
			return <ConflictsDialog { ...props } />;
		case 'discard':
			return <DiscardDialog { ...props } />;
		case 'restore':
			return <RestoreDialog { ...props } />;
		case 'unschedule':
			return <UnscheduleDialog { ...props } />;
		case 'kept':
			return <KeptDialog { ...props } />;
		default:
			return (
				<ReviewDialog
					postId={ props.changeId }
					since="live"
					intro={ __(
						'What publishing this change does to the live post.',
						'copydesk'
					) }
					onClose={ props.onClose }
				/>
			);
	}
}
