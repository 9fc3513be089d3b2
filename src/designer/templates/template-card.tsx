import { Button, Icon, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { published } from '@wordpress/icons';
import { api, toFailure } from '../api';
import { PreviewDialog } from '../parts/preview-dialog';
import { Section } from '../parts/section';
import { useSettings } from '../store';
import type { ImportPreview, Template } from '../types';

interface Props {
	template: Template;
	/** Only the last one chosen shows its outcome, as another's may no longer be true. */
	isChosen: boolean;
	onChoose: () => void;
}

export function TemplateCard( { template, isChosen, onChoose }: Props ) {
	const { id, name, summary, steps } = template;
	const { site } = useSettings();
	const [ isBusy, setBusy ] = useState( false );
	const [ preview, setPreview ] = useState< ImportPreview >();
	const [ outcome, setOutcome ] = useState< {
		status: 'error' | 'success' | 'info';
		text: string;
	} >();

	async function choose() {
		onChoose();
		setOutcome( undefined );
		setBusy( true );
		try {
			const found = await api.previewTemplate( id );
			if ( found.changes.length || site.corrupt ) {
				setPreview( found );
			} else {
				setOutcome( {
					status: 'info',
					text: [
						__(
							'This site already uses this template.',
							'copydesk'
						),
						...found.warnings,
					].join( ' ' ),
				} );
			}
		} catch ( error ) {
			setOutcome( { status: 'error', text: toFailure( error ).message } );
		}
		setBusy( false );
	}

	return (
		<Section title={ name } description={ summary }>
			<ol
				className="copydesk-steps"
				aria-label={ __( 'Steps', 'copydesk' ) }
			>
				{ steps.map( ( { label, color, rule } ) => (
					<li
						key={ label }
						className="copydesk-step is-picture"
						style={ { borderTopColor: color } }
					>
						<strong>{ label }</strong>
						{ rule && <p className="copydesk-muted">{ rule }</p> }
					</li>
				) ) }
				<li className="copydesk-step is-published">
					<Icon icon={ published } />
					{ __( 'Published', 'copydesk' ) }
				</li>
			</ol>
			<div className="copydesk-buttons">
				<Button
					__next40pxDefaultSize
					variant="secondary"
					isBusy={ isBusy }
					aria-disabled={ isBusy }
					onClick={ isBusy ? undefined : choose }
				>
					{ sprintf(
						/* translators: %s: The name of a template. */
						__( 'Use “%s”…', 'copydesk' ),
						name
					) }
				</Button>
			</div>
			{ isChosen && outcome && (
				<Notice
					status={ outcome.status }
					onRemove={ () => setOutcome( undefined ) }
				>
					{ outcome.text }
				</Notice>
			) }
			{ isChosen && preview && (
				<PreviewDialog
					title={ sprintf(
						/* translators: %s: The name of a template. */
						__( 'Use “%s”?', 'copydesk' ),
						name
					) }
					submitLabel={ __( 'Use Template', 'copydesk' ) }
					preview={ preview }
					apply={ ( relocate, revision ) =>
						api.applyTemplate( id, relocate, revision )
					}
					onApplied={ () =>
						setOutcome( {
							status: 'success',
							text: __(
								'The template is saved and in effect. You can adjust it under Workflows.',
								'copydesk'
							),
						} )
					}
					onClose={ () => setPreview( undefined ) }
				/>
			) }
		</Section>
	);
}
