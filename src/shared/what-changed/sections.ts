import { __ } from '@wordpress/i18n';
import { comparePassages, compareWords, type Row } from './compare';
import { passagesOf, type Passage } from './passages';
import type { Text } from './types';
import { plain, thing, wordsOf } from './words';

/** One field of the text. */
export interface Section {
	key: string;
	label: string;
	rows: Row[];
}

interface Field {
	label: string;
	/** Differs whenever the field does, even where `passages` cannot show it. */
	source: string;
	passages: () => Passage[];
}

function html( label: string, source = '' ): Field {
	return { label, source, passages: () => passagesOf( source ) };
}

function line( label: string, source: string, text: string ): Field {
	return {
		label,
		source,
		passages: () => ( text ? [ { style: 'text', text, markup: '' } ] : [] ),
	};
}

function fieldsOf( text: Text ): Map< string, Field > {
	const { image, terms = [], meta = [] } = text;
	const fields = new Map( [
		[ 'title', html( __( 'Title', 'copydesk' ), text.title ) ],
		[ 'excerpt', html( __( 'Excerpt', 'copydesk' ), text.excerpt ) ],
		[
			'image',
			line(
				__( 'Featured image', 'copydesk' ),
				image ? `#${ image.id }` : '',
				image ? thing( 'image', image.url || `#${ image.id }` ) : ''
			),
		],
	] );
	for ( const { taxonomy, label, names } of terms ) {
		const list = [ ...names ].sort();
		fields.set(
			`terms ${ taxonomy }`,
			line(
				label,
				list.join( '\n' ),
				list.map( ( name ) => thing( 'term', name ) ).join( ' ' )
			)
		);
	}
	fields.set( 'content', html( __( 'Content', 'copydesk' ), text.content ) );
	for ( const { key, label, value } of meta ) {
		fields.set( `meta ${ key }`, line( label, value, plain( value ) ) );
	}
	return fields;
}

function rowsOf( before?: Field, after?: Field ): Row[] {
	const rows = comparePassages(
		before?.passages() ?? [],
		after?.passages() ?? []
	);
	if ( rows.some( ( { fate } ) => fate !== 'same' ) ) {
		return rows;
	}
	// A change that prose cannot show is still a change.
	return [
		{
			fate: 'edited',
			passage: { style: 'text', text: '', markup: '' },
			runs: [],
			markup: compareWords(
				wordsOf( plain( before?.source ?? '' ) ),
				wordsOf( plain( after?.source ?? '' ) )
			),
		},
	];
}

/** The fields that differ. With nothing to compare with, every field that has something in it. */
export function sectionsOf( before: Text | null, after: Text ): Section[] {
	const [ was, is ] = [ fieldsOf( before ?? {} ), fieldsOf( after ) ];
	// Fields that only the earlier text has would come last.
	const isLong = ( key: string ) => Number( /^(content|meta)/.test( key ) );
	return [ ...new Map( [ ...is, ...was ] ) ]
		.sort( ( [ a ], [ b ] ) => isLong( a ) - isLong( b ) )
		.filter(
			( [ key ] ) =>
				( was.get( key )?.source ?? '' ) !==
				( is.get( key )?.source ?? '' )
		)
		.map( ( [ key, { label } ] ) => ( {
			key,
			label,
			rows: before
				? rowsOf( was.get( key ), is.get( key ) )
				: ( is.get( key )?.passages() ?? [] ).map( ( passage ) => ( {
						fate: 'same',
						passage,
					} ) ),
		} ) );
}
