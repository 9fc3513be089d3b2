import apiFetch from '@wordpress/api-fetch';
import { Modal, Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { WhatChanged, type Text } from '../../shared/what-changed';
import { changeRoute } from '../editor';
import type { Change, DialogProps } from '../types';
import { Footer, useTask } from './footer';

/** The user's edits to the live post that were set aside. */
export function KeptDialog( { liveId, onClose }: DialogProps ): ReactNode {
	const path = changeRoute( liveId, '/kept' );
	const task = useTask();
	const [ texts, setTexts ] = useState< { before: Text; after: Text } >();
	useEffect(
		() =>
			void task.run( async () => setTexts( await apiFetch( { path } ) ) ),
		// eslint-disable-next-line react-hooks/exhaustive-deps -- Once, as it opens.
		[]
	);

	const add = async (): Promise< void > => {
		const change = await apiFetch< Change >( { path, method: 'POST' } );
		window.location.assign( change.edit_link );
	};
	const discard = async (): Promise< void > => {
		await apiFetch( { path, method: 'DELETE' } );
		window.location.reload();
	};
	return (
		<Modal
			title={ __( 'Your edits that were set aside', 'copydesk' ) }
			size="large"
			onRequestClose={ onClose }
		>
			<p>
				{ __(
					'If you add them, a block that the change has edited too will be there in both versions, and a field will have your value.',
					'copydesk'
				) }
			</p>
			{ texts ? (
				<WhatChanged { ...texts } />
			) : (
				task.isBusy && <Spinner />
			) }
			<Footer
				task={ task }
				actions={ [
					{
						label: __( 'Delete my edits', 'copydesk' ),
						work: discard,
						isDestructive: true,
						isDisabled: ! texts,
					},
					{
						label: __( 'Add to the change', 'copydesk' ),
						work: add,
						isDisabled: ! texts,
					},
				] }
				onClose={ onClose }
			/>
		</Modal>
	);
}
