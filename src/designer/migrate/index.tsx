import { Notice, Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { toFailure } from '../api';
import { Section } from '../parts/section';
import { migrations, type Offer } from './api';
import { Source } from './source';
import './migrate.scss';

export default function Migrate( { onImported }: { onImported: () => void } ) {
	const [ offers, setOffers ] = useState< Offer[] >();
	const [ error, setError ] = useState( '' );

	useEffect( () => {
		if ( ! error ) {
			migrations
				.offers()
				.then( setOffers, ( thrown ) =>
					setError( toFailure( thrown ).message )
				);
		}
	}, [ error ] );

	if ( offers?.length ) {
		return (
			<>
				{ offers.map( ( offer ) => (
					<Source
						key={ offer.id }
						offer={ offer }
						onImported={ onImported }
					/>
				) ) }
			</>
		);
	}
	return (
		<Section title={ __( 'Switch from another plugin', 'copydesk' ) }>
			{ error && (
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
					{ error }
				</Notice>
			) }
			{ ! error && ! offers && <Spinner /> }
			{ offers && (
				<p className="copydesk-muted">
					{ __(
						'Copydesk imports from VIP Workflow, Edit Flow, PublishPress Statuses and PublishPress Planner. This site has no data from any of them.',
						'copydesk'
					) }
				</p>
			) }
		</Section>
	);
}
