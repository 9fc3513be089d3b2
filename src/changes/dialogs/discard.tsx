import apiFetch from '@wordpress/api-fetch';
import { Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { changeRoute, leave, saveEdits } from '../editor';
import type { Change, DialogProps } from '../types';
import { Footer, useTask } from './footer';

export function DiscardDialog( { liveId, onClose }: DialogProps ): ReactNode {
	const task = useTask();
	const discard = async (): Promise< void > => {
		// So that undoing brings the latest words back too.
		await saveEdits();
		const change = await apiFetch< Change >( {
			path: changeRoute( liveId ),
			method: 'DELETE',
		} );
		await leave( change.edit_link );
	};
	return (
		<Modal
			title={ __( 'Discard this change?', 'copydesk' ) }
			size="small"
			onRequestClose={ onClose }
		>
			<p>
				{ __(
					'The live post stays as it is. The change goes to the trash, from where it can be restored.',
					'copydesk'
				) }
			</p>
			<Footer
				task={ task }
				actions={ [
					{
						label: __( 'Discard', 'copydesk' ),
						work: discard,
						isDestructive: true,
					},
				] }
				onClose={ onClose }
			/>
		</Modal>
	);
}
