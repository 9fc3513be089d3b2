import { Button, Notice } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import { formatNumber } from '../parts/format';
import { Section } from '../parts/section';
import type { Offer, Progress } from './api';
import { Notes } from './notes';
import { ReviewDialog } from './review-dialog';
import { useImport } from './use-import';

interface Props {
	offer: Offer;
	onImported: () => void;
}

export function Source( { offer, onImported }: Props ) {
	const {
		progress,
		preview,
		isPreviewing,
		error,
		review,
		start,
		close,
		resume,
	} = useImport( offer, onImported );
	const isCopying = !! progress && ! progress.finished;
	const isBusy = isPreviewing || ( isCopying && ! error );
	// One button throughout, so that the focus is never lost.
	const action = isCopying ? resume : () => review( true );
	let label: string = progress
		? __( 'Import Again…', 'copydesk' )
		: __( 'Review and Import…', 'copydesk' );
	if ( isCopying ) {
		label = error
			? __( 'Continue', 'copydesk' )
			: __( 'Importing…', 'copydesk' );
	}

	return (
		<Section
			title={ sprintf(
				/* translators: %s: A plugin. */
				__( 'Switch from %s', 'copydesk' ),
				offer.name
			) }
			description={
				offer.has_data
					? __(
							'Import its statuses, rules, fields, comments and followers. No post changes its status, and the plugin’s own data stays as it is.',
							'copydesk'
						)
					: __(
							'It is active, but has stored nothing to import.',
							'copydesk'
						)
			}
		>
			{ isCopying && <Copying { ...progress } /> }
			{ progress?.finished && (
				<Result offer={ offer } progress={ progress } />
			) }
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			<div className="copydesk-buttons">
				{ offer.has_data && (
					<Button
						__next40pxDefaultSize
						variant={ progress ? 'secondary' : 'primary' }
						isBusy={ isBusy }
						aria-disabled={ isBusy }
						onClick={ isBusy ? undefined : action }
					>
						{ label }
					</Button>
				) }
				{ offer.deactivate_url &&
					( progress?.finished || ! offer.has_data ) && (
						<Button
							__next40pxDefaultSize
							variant="primary"
							href={ offer.deactivate_url }
						>
							{ sprintf(
								/* translators: %s: A plugin. */
								__( 'Deactivate %s', 'copydesk' ),
								offer.name
							) }
						</Button>
					) }
				{ offer.has_data && progress?.finished && (
					<Button
						__next40pxDefaultSize
						variant="secondary"
						aria-disabled={ isBusy }
						onClick={ isBusy ? undefined : () => review( false ) }
					>
						{ __( 'Copy What Is Missing…', 'copydesk' ) }
					</Button>
				) }
			</div>
			{ offer.has_data && progress?.finished && (
				<p className="copydesk-muted">
					{ __(
						'Importing again also brings back its statuses and steps, over your edits. Copying what is missing adds only field values, editorial comments and followers.',
						'copydesk'
					) }
				</p>
			) }
			{ preview && (
				<ReviewDialog
					name={ offer.name }
					preview={ preview }
					onStart={ start }
					onClose={ close }
				/>
			) }
		</Section>
	);
}

function Copying( { done, total }: Progress ) {
	return (
		<div>
			<progress
				className="copydesk-migrate__progress"
				aria-label={ __( 'Copying', 'copydesk' ) }
				max={ total }
				value={ done }
			/>
			<p>
				{ sprintf(
					/* translators: 1: A number of values, comments and posts. 2: Their total. */
					__(
						'Copying: %1$s of %2$s. If you leave this page, it carries on in the background.',
						'copydesk'
					),
					formatNumber( done ),
					formatNumber( total )
				) }
			</p>
		</div>
	);
}

function Result( { offer, progress }: { offer: Offer; progress: Progress } ) {
	return (
		<>
			<p>
				<strong>{ __( 'The import is complete.', 'copydesk' ) }</strong>{ ' ' }
				{ progress.copied > 0 &&
					sprintf(
						/* translators: %s: A number of values. */
						_n(
							'%s field value was copied.',
							'%s field values were copied.',
							progress.copied,
							'copydesk'
						),
						formatNumber( progress.copied )
					) }{ ' ' }
				{ progress.comments > 0 &&
					sprintf(
						/* translators: %s: A number of comments. */
						_n(
							'%s editorial comment was copied.',
							'%s editorial comments were copied.',
							progress.comments,
							'copydesk'
						),
						formatNumber( progress.comments )
					) }{ ' ' }
				{ progress.followers > 0 &&
					sprintf(
						/* translators: %s: A number of followers, counted once for each post. */
						_n(
							'%s follower was added to a post.',
							'%s followers were added to posts.',
							progress.followers,
							'copydesk'
						),
						formatNumber( progress.followers )
					) }{ ' ' }
				{ offer.active &&
					sprintf(
						/* translators: %s: A plugin. */
						__(
							'Deactivate %s now: what is changed there from here on does not reach Copydesk.',
							'copydesk'
						),
						offer.name
					) }
			</p>
			<Notes
				level="h3"
				title={ __( 'Not carried over as it was', 'copydesk' ) }
				items={ progress.notes }
			/>
		</>
	);
}
