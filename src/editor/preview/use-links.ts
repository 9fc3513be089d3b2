import { speak } from '@wordpress/a11y';
import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { copyWhenReady } from './clipboard';
import { saveEdits } from './save-edits';
import type { Link, NewLink } from './types';

type Failure = { code?: string; message?: string } | undefined;

/** A post's live links, and the actions on them. */
export function useLinks( postId: number ) {
	const path = `/copydesk/v1/posts/${ postId }/preview-links`;
	const [ loaded, setLoaded ] = useState< Link[] >();
	const [ made, setMade ] = useState< ( NewLink & { copied: boolean } )[] >(
		[]
	);
	const [ revoked, setRevoked ] = useState< number[] >( [] );
	const [ isCreating, setIsCreating ] = useState( false );
	const [ error, setError ] = useState< string >();

	useEffect( () => {
		apiFetch< Link[] >( { path } ).then( setLoaded, ( failure ) =>
			setError( describe( failure ) )
		);
	}, [ path ] );

	async function create( lifetime: number, singleUse: boolean ) {
		setError( undefined );
		setIsCreating( true );
		const request = saveEdits().then( () =>
			apiFetch< NewLink >( {
				path,
				method: 'POST',
				data: { expires_in: lifetime, single_use: singleUse },
			} )
		);
		const copying = copyWhenReady( request.then( ( { url } ) => url ) );
		try {
			const link = { ...( await request ), copied: await copying };
			setMade( ( links ) => [ link, ...links ] );
		} catch ( failure ) {
			setError( describe( failure as Failure ) );
		}
		setIsCreating( false );
	}

	async function revoke( id: number ) {
		setError( undefined );
		try {
			await apiFetch( { path: `${ path }/${ id }`, method: 'DELETE' } );
		} catch ( failure ) {
			// Someone else may have revoked it first.
			if ( ( failure as Failure )?.code !== 'copydesk_no_preview_link' ) {
				setError( describe( failure as Failure ) );
				return;
			}
		}
		setRevoked( ( ids ) => [ ...ids, id ] );
		speak( __( 'Link revoked.', 'copydesk' ) );
	}

	// Kept apart and merged here, as a slow list may arrive before or after a change.
	const isLive = ( { id }: Link ) => ! revoked.includes( id );
	const older = ( loaded ?? [] ).filter(
		( link ) => ! made.some( ( { id } ) => id === link.id )
	);
	return {
		links: [ ...made, ...older ].filter( isLive ),
		isLoaded: !! loaded,
		newest: made.slice( 0, 1 ).find( isLive ),
		isCreating,
		error,
		create,
		revoke,
	};
}

function describe( failure: Failure ): string {
	return (
		failure?.message ||
		__( 'Something went wrong. Please try again.', 'copydesk' )
	);
}
