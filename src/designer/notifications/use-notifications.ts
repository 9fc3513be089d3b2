import { speak } from '@wordpress/a11y';
import apiFetch from '@wordpress/api-fetch';
import { useCallback, useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { describe } from './describe';
import type { Failure, Settings, Stored } from './types';

const path = '/copydesk/v1/notifications';

export function useNotifications() {
	const [ stored, setStored ] = useState< Stored >();
	const [ edits, setEdits ] = useState< Settings >();
	// `save`, or the target of a test.
	const [ busy, setBusy ] = useState< string >();
	const [ failure, setFailure ] = useState< Failure >();
	const [ isSaved, setIsSaved ] = useState( false );
	const isDirty =
		!! edits &&
		JSON.stringify( edits ) !== JSON.stringify( stored?.settings );

	const load = useCallback( async () => {
		try {
			setStored( await apiFetch< Stored >( { path } ) );
			setEdits( undefined );
			setFailure( undefined );
		} catch ( error ) {
			setFailure( error as Failure );
		}
	}, [] );

	useEffect( () => {
		load();
	}, [ load ] );

	useEffect( () => {
		if ( ! isDirty ) {
			return;
		}
		const warn = ( event: BeforeUnloadEvent ) => event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isDirty ] );

	async function write() {
		if ( isDirty ) {
			setStored(
				await apiFetch< Stored >( {
					path,
					method: 'PUT',
					data: { ...edits, revision: stored?.revision },
				} )
			);
			// What was typed while the request ran is kept.
			setEdits( ( current ) =>
				current === edits ? undefined : current
			);
		}
	}

	async function run( task: string, work: () => Promise< void > ) {
		setBusy( task );
		setFailure( undefined );
		try {
			await work();
		} catch ( error ) {
			setFailure( error as Failure );
		}
		setBusy( undefined );
	}

	return {
		stored,
		settings: edits ?? stored?.settings,
		busy,
		failure,
		isDirty,
		isSaved,
		load,
		edit( changes: Partial< Settings > ) {
			setEdits( stored && { ...stored.settings, ...edits, ...changes } );
			setIsSaved( false );
		},
		save: () =>
			run( 'save', async () => {
				await write();
				setIsSaved( true );
				speak( __( 'Settings saved.', 'copydesk' ) );
			} ),
		test: ( target: string ) =>
			run( target, async () => {
				await write();
				const answer = await apiFetch< Stored >( {
					path: `${ path }/test`,
					method: 'POST',
					data: { target },
				} );
				setStored( answer );
				speak( describe( answer.deliveries[ target ] ) );
			} ),
	};
}

export type Form = ReturnType< typeof useNotifications >;
