import { Notice } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { Dialog } from '../parts/dialog';
import { useActions, useSettings } from '../store';
import { isDirty } from '../store/state';
import type { Preview } from './api';
import { Notes } from './notes';

interface Props {
	name: string;
	preview: Preview;
	onStart: ( revision: string ) => Promise< void >;
	onClose: () => void;
}

export function ReviewDialog( { name, preview, onStart, onClose }: Props ) {
	const dirty = isDirty( useSettings() );
	const { reload } = useActions();

	async function submit() {
		await onStart( preview.revision );
		if ( dirty ) {
			await reload( true );
		}
	}

	return (
		<Dialog
			title={ sprintf(
				/* translators: %s: A plugin. */
				__( 'Import from %s?', 'copydesk' ),
				name
			) }
			submitLabel={ __( 'Import', 'copydesk' ) }
			onSubmit={ submit }
			onClose={ onClose }
		>
			{ /* The focus starts here, so that a long list is read from its top. */ }
			<p tabIndex={ 0 }>
				{ preview.changes.length
					? __(
							'This is a dry run. Nothing has changed yet.',
							'copydesk'
						)
					: __(
							'Copydesk already has everything that it can import.',
							'copydesk'
						) }
			</p>
			<Notes
				level="h2"
				title={ __( 'What will change', 'copydesk' ) }
				items={ preview.changes }
			/>
			<Notes
				level="h2"
				title={ __( 'Not carried over as it was', 'copydesk' ) }
				items={ preview.notes }
			/>
			{ dirty && (
				<Notice status="warning" isDismissible={ false }>
					{ __(
						'Your unsaved changes on this page will be discarded.',
						'copydesk'
					) }
				</Notice>
			) }
		</Dialog>
	);
}
