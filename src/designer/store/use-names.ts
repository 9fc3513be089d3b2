import { __, sprintf } from '@wordpress/i18n';
import type { Choice, Status } from '../types';
import { useSettings } from '.';

/** Turns what the document stores into what a person reads. */
export function useNames() {
	const { draft, site, review, users } = useSettings();

	/** The default texts are stored in English. */
	const text = ( stored: string ) =>
		site.default_texts.find( ( { value } ) => value === stored )?.label ??
		stored;

	const translated = ( status: Status ) => ( {
		...status,
		label: text( status.label ),
		description: text( status.description ),
	} );
	const statuses = new Map< string, Status >();
	for ( const status of [ ...draft.statuses, ...site.core_statuses ] ) {
		statuses.set(
			status.slug,
			statuses.get( status.slug ) ?? translated( status )
		);
	}
	for ( const status of review.in_code.statuses ) {
		statuses.set( status.slug, status );
	}

	const labelIn = ( choices: Choice[] ) => ( value: string ) =>
		choices.find( ( choice ) => choice.value === value )?.label ??
		sprintf(
			/* translators: %s: The internal name of a role, post type or the like that the site no longer has. */
			__( '%s (missing)', 'copydesk' ),
			value
		);

	return {
		text,
		/** What to store for a typed text: an untouched default stays in English. */
		stored: ( typed: string, earlier = '' ) =>
			typed.trim() === text( earlier ) ? earlier : typed.trim(),
		/** As they are in effect, those from code included. */
		statuses: [ ...statuses.values() ],
		status: ( slug: string ): Status =>
			statuses.get( slug ) ?? {
				slug,
				label: labelIn( [] )( slug ),
				description: '',
				color: 'transparent',
			},
		role: labelIn( site.roles ),
		/** The roles that may edit posts of some types, or of any when the site has none of them. */
		writers( types: string[] = [] ) {
			const named = site.post_types.filter( ( { value } ) =>
				types.includes( value )
			);
			const roles = ( named.length ? named : site.post_types ).flatMap(
				( type ) => type.writers
			);
			return site.roles
				.map( ( { value } ) => value )
				.filter( ( role ) => roles.includes( role ) );
		},
		postType: labelIn( site.post_types ),
		taxonomy: labelIn(
			site.post_types.flatMap( ( type ) => type.taxonomies )
		),
		user: ( id: number ) =>
			users.find( ( user ) => user.id === id )?.name ??
			__( 'Unknown or deleted user', 'copydesk' ),
		/** The posts at a status, of some types or of all. */
		count: ( slug: string, types = Object.keys( site.counts ) ) =>
			types.reduce(
				( sum, type ) =>
					sum +
					Number(
						Object.hasOwn( site.counts[ type ] ?? {}, slug ) &&
							site.counts[ type ]?.[ slug ]
					),
				0
			),
	};
}
