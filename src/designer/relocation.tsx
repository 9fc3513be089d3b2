import { speak } from '@wordpress/a11y';
import { Notice } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { api, toFailure } from './api';
import { formatNumber } from './parts/format';
import { useActions, useSettings } from './store';

/** Carries on moving displaced posts, one request after another, and shows how far it has got. */
export function Relocation() {
	const { remaining } = useSettings();
	const { update, reload } = useActions();
	const [ first ] = useState( remaining );
	const [ error, setError ] = useState( '' );

	useEffect( () => {
		if ( error ) {
			return;
		}
		api.relocate().then(
			async ( { remaining: left } ) => {
				if ( left === remaining ) {
					setError(
						__( 'The database refused to change them.', 'copydesk' )
					);
					return;
				}
				if ( left === 0 ) {
					await reload();
					speak( __( 'All posts have been moved.', 'copydesk' ) );
				}
				update( { remaining: left } );
			},
			( thrown ) => setError( toFailure( thrown ).message )
		);
	}, [ remaining, error, update, reload ] );

	if ( error ) {
		return (
			<Notice
				status="error"
				isDismissible={ false }
				actions={ [
					{
						label: __( 'Try Again', 'copydesk' ),
						onClick: () => setError( '' ),
					},
				] }
			>
				{ __(
					'Some posts have not moved yet. They are still listed under their old status.',
					'copydesk'
				) }{ ' ' }
				{ error }
			</Notice>
		);
	}
	const total = Math.max( first, remaining );
	const title = __( 'Moving posts', 'copydesk' );
	return (
		<Notice status="info" isDismissible={ false } spokenMessage={ title }>
			<progress
				aria-label={ title }
				max={ total }
				value={ total - remaining }
			/>
			{ sprintf(
				/* translators: %s: A number of posts. */
				__(
					'Moving posts: %s to go. If you leave this page, it carries on in the background.',
					'copydesk'
				),
				formatNumber( remaining )
			) }
		</Notice>
	);
}
