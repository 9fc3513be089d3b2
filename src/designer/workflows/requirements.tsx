import {
	CheckboxControl,
	SelectControl,
	TextControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _x, sprintf } from '@wordpress/i18n';
import { useSettings } from '../store';
import { useNames } from '../store/use-names';
import type { Requirement } from '../types';

const DEFAULT_LENGTH = 300;

/** Tells requirements apart, whatever their minimum. */
const idOf = ( { type, taxonomy, key }: Requirement ) =>
	`${ type }:${ taxonomy ?? key ?? '' }`;

interface Props {
	postTypes: string[];
	value: Requirement[];
	onChange: ( value: Requirement[] ) => void;
}

export function Requirements( { postTypes, value, onChange }: Props ) {
	const { draft, site } = useSettings();
	const names = useNames();
	// What the site no longer offers, and each custom field that was added, stays listed when it is cleared.
	const [ extra, setExtra ] = useState( value );
	const types = site.post_types.filter( ( type ) =>
		postTypes.includes( type.value )
	);
	const fields = [ ...site.built_in_fields, ...draft.fields ];

	const offered: Requirement[] = [
		...[ 'title', 'excerpt', 'featured_image', 'alt_text' ].map(
			( type ) => ( { type } )
		),
		...( site.has_notes ? [ { type: 'no_open_notes' } ] : [] ),
		{ type: 'min_length', min: DEFAULT_LENGTH },
		...types
			.flatMap( ( type ) => type.taxonomies )
			.map( ( taxonomy ) => ( {
				type: 'term',
				taxonomy: taxonomy.value,
			} ) ),
		...fields.map( ( { key } ) => ( { type: 'field', key } ) ),
		...extra,
	];
	const rows = new Map(
		offered.map( ( requirement ) => [ idOf( requirement ), requirement ] )
	);
	const metaKeys = [
		...new Set( types.flatMap( ( type ) => type.meta_keys ) ),
	].filter( ( key ) => ! rows.has( idOf( { type: 'meta', key } ) ) );

	function labelOf( { type, taxonomy = '', key = '' }: Requirement ) {
		return {
			title: __( 'A title', 'copydesk' ),
			excerpt: __( 'An excerpt', 'copydesk' ),
			featured_image: __( 'A featured image', 'copydesk' ),
			alt_text: __( 'Alt text on every image', 'copydesk' ),
			no_open_notes: __( 'No unresolved notes', 'copydesk' ),
			min_length: __( 'A minimum length', 'copydesk' ),
			term: sprintf(
				/* translators: %s: A taxonomy, such as Categories. */
				__( 'At least one of: %s', 'copydesk' ),
				names.taxonomy( taxonomy )
			),
			field: sprintf(
				/* translators: %s: An editorial field. */
				_x( 'Field: %s', 'requirement', 'copydesk' ),
				fields.find( ( field ) => field.key === key )?.label ?? key
			),
			meta: sprintf(
				/* translators: %s: A post meta key. */
				__( 'Custom field: %s', 'copydesk' ),
				key
			),
		}[ type ];
	}

	const others = ( requirement: Requirement ) =>
		value.filter( ( other ) => idOf( other ) !== idOf( requirement ) );

	function addMeta( key: string ) {
		setExtra( [ ...extra, { type: 'meta', key } ] );
		onChange( [ ...value, { type: 'meta', key } ] );
	}

	return (
		<div className="copydesk-requirements">
			{ [ ...rows ].map( ( [ id, requirement ] ) => {
				const current = value.find( ( other ) => idOf( other ) === id );
				return (
					<div key={ id }>
						<CheckboxControl
							__nextHasNoMarginBottom
							label={ labelOf( requirement ) }
							checked={ !! current }
							onChange={ ( on ) =>
								onChange(
									on
										? [ ...value, requirement ]
										: others( requirement )
								)
							}
						/>
						{ current?.type === 'min_length' && (
							<TextControl
								__next40pxDefaultSize
								__nextHasNoMarginBottom
								required
								className="copydesk-requirements__length"
								type="number"
								min={ 1 }
								max={ 100000 }
								label={ __( 'Words', 'copydesk' ) }
								help={ __(
									'In Chinese and Japanese, each character counts as one.',
									'copydesk'
								) }
								value={ current.min || '' }
								onChange={ ( min ) =>
									onChange(
										value.map( ( other ) =>
											other === current
												? {
														...current,
														min: Number( min ),
													}
												: other
										)
									)
								}
							/>
						) }
					</div>
				);
			} ) }
			{ metaKeys.length > 0 && (
				<SelectControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Require a custom field', 'copydesk' ) }
					value=""
					onChange={ addMeta }
					options={ [
						{ value: '', label: __( 'Choose one…', 'copydesk' ) },
						...metaKeys.map( ( key ) => ( {
							value: key,
							label: key,
						} ) ),
					] }
				/>
			) }
		</div>
	);
}
