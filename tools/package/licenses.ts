import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../system/failure';
import { CACHE, ROOT } from '../system/paths';

/** Where tools/webpack/list-bundled.js leaves a list for each entry. */
export const BUNDLED = join( CACHE, 'bundled' );

const read = ( ...path: string[] ): string =>
	readFileSync( join( ...path ), 'utf8' );

function notice( folder: string ): { name: string; text: string } {
	const { name, version, license } = JSON.parse(
		read( folder, 'package.json' )
	);
	const file = readdirSync( folder )
		.sort()
		.find( ( each ) => /^licen[sc]e/i.test( each ) );
	if ( ! file ) {
		throw new Failure(
			`${ name } is bundled, and has no licence file to ship with it.`
		);
	}
	return {
		name: `${ name } ${ version } (${ license })`,
		text: read( folder, file ).replaceAll( '\r', '' ).trim(),
	};
}

/** Writes the licence of each library that the last build put into build/. */
export function writeLicenses(): void {
	const notices = readdirSync( BUNDLED )
		.flatMap( ( list ): string[] => JSON.parse( read( BUNDLED, list ) ) )
		.map( notice )
		.sort( ( a, b ) => ( a.name < b.name ? -1 : 1 ) );
	const namesByText = new Map< string, Set< string > >();
	for ( const { name, text } of notices ) {
		namesByText.set(
			text,
			( namesByText.get( text ) ?? new Set< string >() ).add( name )
		);
	}
	const sections = [ ...namesByText ].map(
		( [ text, names ] ) => `${ [ ...names ].join( '\n' ) }\n\n${ text }\n`
	);
	writeFileSync(
		join( ROOT, 'build/third-party-licenses.txt' ),
		[
			'The scripts in this folder include code from these libraries.\n',
			...sections,
		].join( `\n${ '='.repeat( 80 ) }\n` )
	);
}
