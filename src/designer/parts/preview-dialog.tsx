import { Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useActions, useSettings } from '../store';
import { isDirty } from '../store/state';
import type { Answers, ImportPreview } from '../types';
import { Destinations } from './destinations';
import { Dialog } from './dialog';

interface Props {
	title: string;
	submitLabel: string;
	preview: ImportPreview;
	apply: ( relocate: Answers, revision: string ) => Promise< unknown >;
	onApplied: () => void;
	onClose: () => void;
}

/** Shows what other settings would change, and asks where displaced posts go. */
export function PreviewDialog( {
	title,
	submitLabel,
	preview,
	apply,
	onApplied,
	onClose,
}: Props ) {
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
		await apply( answers, preview.revision );
		await reload( true );
		onApplied();
	}

	return (
		<Dialog
			startsWithText
			title={ title }
			submitLabel={ submitLabel }
			onSubmit={ submit }
			onClose={ onClose }
		>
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
			<Sentences items={ preview.changes } />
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
