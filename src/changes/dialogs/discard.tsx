import apiFetch from '@wordpress/api-fetch';
import { Modal, Spinner } from '@wordpress/components';
import { useEffect } from '@wordpress/element';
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

/** It asks nothing, and is only there to say why if the change cannot come back. */
export function RestoreDialog( {
	liveId,
	changeId,
	onClose,
}: DialogProps ): ReactNode {
	const task = useTask();
	const restore = async (): Promise< void > => {
		const change = await apiFetch< Change >( {
			path: changeRoute( liveId ),
			method: 'POST',
			data: { restore: changeId },
		} );
		window.location.assign( change.edit_link );
	};
	// eslint-disable-next-line react-hooks/exhaustive-deps -- Once, as it opens.
	useEffect( () => void task.run( restore ), [] );
	return (
		<Modal
			title={ __( 'Restoring the change', 'copydesk' ) }
			size="small"
			onRequestClose={ onClose }
		>
			{ task.problem ? (
				<Footer
					task={ task }
					actions={ [
						{ label: __( 'Try again', 'copydesk' ), work: restore },
					] }
					onClose={ onClose }
				/>
			) : (
				<Spinner />
			) }
		</Modal>
	);
}
