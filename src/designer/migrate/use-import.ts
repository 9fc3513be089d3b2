import { speak } from '@wordpress/a11y';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { toFailure } from '../api';
import { migrations, type Offer, type Preview } from './api';

/** One plugin's dry run, its import, and the copying of its values, which goes on until it is done. */
export function useImport(
	{ id, progress: stored }: Offer,
	onImported: () => void
) {
	const [ progress, setProgress ] = useState( stored );
	const [ preview, setPreview ] = useState< Preview >();
	const [ force, setForce ] = useState( true );
	const [ isPreviewing, setPreviewing ] = useState( false );
	const [ error, setError ] = useState( '' );

	useEffect( () => {
		if ( progress && ! progress.finished && ! error ) {
			migrations
				.copy( id )
				.then( setProgress, ( thrown ) =>
					setError( toFailure( thrown ).message )
				);
		}
	}, [ id, progress, error ] );

	useEffect( () => {
		if ( progress?.finished && progress !== stored ) {
			speak( __( 'The import is complete.', 'copydesk' ) );
			onImported();
		}
	}, [ progress, stored, onImported ] );

	async function review( withSettings: boolean ) {
		setForce( withSettings );
		setPreviewing( true );
		setError( '' );
		try {
			setPreview( await migrations.preview( id, withSettings ) );
		} catch ( thrown ) {
			setError( toFailure( thrown ).message );
		}
		setPreviewing( false );
	}

	async function start( revision: string ) {
		try {
			setProgress( await migrations.start( id, force, revision ) );
		} catch ( thrown ) {
			if ( toFailure( thrown ).code === 'copydesk_conflict' ) {
				setPreview( await migrations.preview( id, force ) );
				throw new Error(
					__(
						'Someone changed the settings meanwhile. Check the new list, then import again.',
						'copydesk'
					)
				);
			}
			throw thrown;
		}
		onImported();
	}

	return {
		progress,
		preview,
		isPreviewing,
		error,
		review,
		start,
		close: () => setPreview( undefined ),
		resume: () => setError( '' ),
	};
}
