import apiFetch from '@wordpress/api-fetch';
import { Modal, Spinner } from '@wordpress/components';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { changeRoute } from '../editor';
import type { Change, DialogProps } from '../types';
import { Footer, useTask } from './footer';

interface Props {
	title: string;
	work: () => Promise< void >;
	onClose: () => void;
}

/** It asks nothing, and is only there to say why if the work fails. */
function AtOnce( { title, work, onClose }: Props ): ReactNode {
	const task = useTask();
	// eslint-disable-next-line react-hooks/exhaustive-deps -- Once, as it opens.
	useEffect( () => void task.run( work ), [] );
	return (
		<Modal title={ title } size="small" onRequestClose={ onClose }>
			{ task.problem ? (
				<Footer
					task={ task }
					actions={ [
						{ label: __( 'Try again', 'copydesk' ), work },
					] }
					onClose={ onClose }
				/>
			) : (
				<Spinner />
			) }
		</Modal>
	);
}

export function RestoreDialog( {
	liveId,
	changeId,
	onClose,
}: DialogProps ): ReactNode {
	const restore = async (): Promise< void > => {
		const change = await apiFetch< Change >( {
			path: changeRoute( liveId ),
			method: 'POST',
			data: { restore: changeId },
		} );
		window.location.assign( change.edit_link );
	};
	return (
		<AtOnce
			title={ __( 'Restoring the change', 'copydesk' ) }
			work={ restore }
			onClose={ onClose }
		/>
	);
}

export function UnscheduleDialog( {
	changeId,
	onClose,
}: DialogProps ): ReactNode {
	const unschedule = async (): Promise< void > => {
		await apiFetch( {
			path: changeRoute( changeId, '/schedule' ),
			method: 'DELETE',
		} );
		window.location.reload();
	};
	return (
		<AtOnce
			title={ __( 'Taking the change off the schedule', 'copydesk' ) }
			work={ unschedule }
			onClose={ onClose }
		/>
	);
}
