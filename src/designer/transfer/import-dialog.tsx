import { Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { api } from '../api';
import { Destinations } from '../parts/destinations';
import { Dialog } from '../parts/dialog';
import { useActions, useSettings } from '../store';
import { isDirty } from '../store/state';
import type { Answers, ImportPreview } from '../types';

interface Props {
	file: string;
	preview: ImportPreview;
	onImported: () => void;
	onClose: () => void;
}

export function ImportDialog( { file, preview, onImported, onClose }: Props ) {
	const dirty = isDirty( useSettings() );
	const { reload } = useActions();
	const [ answers, setAnswers ] = useState< Answers >( {} );
	const warnings = dirty
		? [
				__(
					'Your unsaved changes on this page will be discarded.',
					'copydesk'
				),
				...preview.warnings,
			]
		: preview.warnings;

	async function submit() {
		await api.import( file, answers, preview.revision );
		await reload( true );
		onImported();
	}

	return (
		<Dialog
			startsWithText
			title={ __( 'Import these changes?', 'copydesk' ) }
			submitLabel={ __( 'Import', 'copydesk' ) }
			onSubmit={ submit }
			onClose={ onClose }
		>
			<Sentences items={ preview.changes } />
			{ warnings.length > 0 && (
				<Notice
					status="warning"
					isDismissible={ false }
					spokenMessage={ warnings.join( ' ' ) }
				>
					<Sentences items={ warnings } />
				</Notice>
			) }
			<Destinations
				questions={ preview.displaced }
				answers={ answers }
				onChange={ setAnswers }
			/>
		</Dialog>
	);
}

function Sentences( { items }: { items: string[] } ) {
	return (
		<ul className="copydesk-bullets">
			{ items.map( ( item, index ) => (
				<li key={ index }>{ item }</li>
			) ) }
		</ul>
	);
}
