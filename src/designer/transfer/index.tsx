import { speak } from '@wordpress/a11y';
import { Button, FormFileUpload, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { api, toFailure } from '../api';
import { PreviewDialog } from '../parts/preview-dialog';
import { Section } from '../parts/section';
import { useSettings } from '../store';
import type { ImportPreview } from '../types';
import { download, toBase64 } from './files';

export function Transfer() {
	const { site } = useSettings();
	const [ notice, setNotice ] = useState< {
		status: 'error' | 'success' | 'info';
		text: string;
	} | null >( null );
	const [ chosen, setChosen ] = useState< {
		file: string;
		preview: ImportPreview;
	} | null >( null );

	function attempt( task: () => Promise< void > ) {
		setNotice( null );
		task().catch( ( error ) =>
			setNotice( { status: 'error', text: toFailure( error ).message } )
		);
	}

	async function exportFile() {
		download( 'copydesk-settings.json', ( await api.export() ).file );
		speak( __( 'Settings exported.', 'copydesk' ) );
	}

	async function open( input: HTMLInputElement ) {
		const picked = input.files?.[ 0 ];
		// Otherwise choosing the same file again, once it is mended, would do nothing.
		input.value = '';
		if ( ! picked ) {
			return;
		}
		if ( picked.size > site.limits.bytes ) {
			throw new Error(
				__( 'The file is larger than the limit of 1 MB.', 'copydesk' )
			);
		}
		const file = await toBase64( picked );
		const preview = await api.previewImport( file );
		if ( preview.changes.length || site.corrupt ) {
			setChosen( { file, preview } );
		} else {
			setNotice( {
				status: 'info',
				text: [
					__(
						'The file holds the settings that this site already has.',
						'copydesk'
					),
					...preview.warnings,
				].join( ' ' ),
			} );
		}
	}

	return (
		<Section
			title={ __( 'Export and import', 'copydesk' ) }
			description={ __(
				'Copy the saved workflows, statuses and fields to another site, or keep a backup. You see what an import would change before it does.',
				'copydesk'
			) }
		>
			<div className="copydesk-buttons">
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ () => attempt( exportFile ) }
				>
					{ __( 'Export Settings', 'copydesk' ) }
				</Button>
				<FormFileUpload
					__next40pxDefaultSize
					accept=".json,.txt,application/json"
					onChange={ ( { currentTarget } ) =>
						attempt( () => open( currentTarget ) )
					}
					render={ ( { openFileDialog } ) => (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							onClick={ openFileDialog }
						>
							{ __( 'Import Settings…', 'copydesk' ) }
						</Button>
					) }
				/>
			</div>
			{ notice && (
				<Notice
					status={ notice.status }
					onRemove={ () => setNotice( null ) }
				>
					{ notice.text }
				</Notice>
			) }
			{ chosen && (
				<PreviewDialog
					title={ __( 'Import these changes?', 'copydesk' ) }
					submitLabel={ __( 'Import', 'copydesk' ) }
					preview={ chosen.preview }
					apply={ ( relocate, revision ) =>
						api.import( chosen.file, relocate, revision )
					}
					onApplied={ () =>
						setNotice( {
							status: 'success',
							text: __( 'Settings imported.', 'copydesk' ),
						} )
					}
					onClose={ () => setChosen( null ) }
				/>
			) }
		</Section>
	);
}
