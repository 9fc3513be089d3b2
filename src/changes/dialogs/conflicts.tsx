import apiFetch from '@wordpress/api-fetch';
import { Modal, Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { changeRoute } from '../editor';
import type { ApiError, DialogProps } from '../types';
import { ConflictChoice, type Conflict, type Pick } from './conflict-choice';
import { Footer, useTask } from './footer';

interface Listing {
	token: string;
	conflicts: Conflict[];
}

export function ConflictsDialog( {
	changeId,
	onClose,
}: DialogProps ): ReactNode {
	const path = changeRoute( changeId, '/conflicts' );
	const task = useTask();
	const [ listing, setListing ] = useState< Listing >();
	const [ picks, setPicks ] = useState< Record< string, Pick > >( {} );

	const load = async (): Promise< void > => {
		setListing( await apiFetch< Listing >( { path } ) );
		setPicks( {} );
	};
	// eslint-disable-next-line react-hooks/exhaustive-deps -- Once, as it opens.
	useEffect( () => void task.run( load ), [] );

	const settle = async (): Promise< void > => {
		try {
			await apiFetch( {
				path,
				method: 'POST',
				data: { token: listing?.token, picks },
			} );
		} catch ( error ) {
			if ( ( error as ApiError ).code === 'copydesk_text_changed' ) {
				await load();
			}
			throw error;
		}
		// Meta boxes have no other way to learn of the result.
		window.location.reload();
	};

	return (
		<Modal
			title={ __( 'Choose what to keep', 'copydesk' ) }
			size="large"
			onRequestClose={ onClose }
		>
			<p>
				{ __(
					'Both the live post and this change were edited in these places. What you keep goes into the change, which may then need approving again.',
					'copydesk'
				) }
			</p>
			{ ! listing && task.isBusy && <Spinner /> }
			{ listing?.conflicts.map( ( conflict ) => (
				<ConflictChoice
					key={ conflict.id }
					conflict={ conflict }
					pick={ picks[ conflict.id ] }
					onPick={ ( pick ) =>
						setPicks( { ...picks, [ conflict.id ]: pick } )
					}
				/>
			) ) }
			<Footer
				task={ task }
				actions={ [
					{
						label: __( 'Update the change', 'copydesk' ),
						work: settle,
						isDisabled: ! listing?.conflicts.every(
							( { id } ) => picks[ id ]
						),
					},
				] }
				onClose={ onClose }
			/>
		</Modal>
	);
}
