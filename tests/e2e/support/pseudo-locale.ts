import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestSite } from './test-site';

const LOCALE = 'en_XA';

/** The strings of the committed template, each with the files that use it. */
export async function templateEntries() {
	const { po } = await import( 'gettext-parser' );
	const { translations } = po.parse(
		readFileSync( 'languages/copydesk.pot' )
	);
	return Object.values( translations )
		.flatMap( Object.values )
		.filter( ( entry ) => entry.msgid )
		.map( ( entry ) => ( {
			...entry,
			files: entry.comments.reference.split( /\s+/ ),
		} ) );
}

/** Gives the site a language that is English in ⟦brackets⟧, as files of the kind that a language pack has. */
export async function installPseudoLocale( site: TestSite ) {
	const { mo } = await import( 'gettext-parser' );
	const folder = join( site.root, 'wp-content/languages/plugins' );
	const translations = {};
	const scripts = {};
	for ( const entry of await templateEntries() ) {
		const msgstr = [ entry.msgid, entry.msgid_plural ]
			.filter( Boolean )
			.map( ( text ) => `⟦${ text }⟧` );
		( translations[ entry.msgctxt ?? '' ] ??= {} )[ entry.msgid ] = {
			...entry,
			msgstr,
		};
		for ( const file of entry.files.filter( ( each ) =>
			each.endsWith( '.js' )
		) ) {
			( scripts[ file ] ??= { '': { domain: 'messages' } } )[
				[ entry.msgctxt, entry.msgid ]
					.filter( Boolean )
					.join( '\u0004' )
			] = msgstr;
		}
	}

	mkdirSync( folder, { recursive: true } );
	writeFileSync(
		join( folder, `copydesk-${ LOCALE }.mo` ),
		mo.compile( {
			charset: 'utf-8',
			headers: { 'Plural-Forms': 'nplurals=2; plural=n != 1;' },
			translations,
		} )
	);
	for ( const [ file, messages ] of Object.entries( scripts ) ) {
		const hash = createHash( 'md5' ).update( file ).digest( 'hex' );
		writeFileSync(
			join( folder, `copydesk-${ LOCALE }-${ hash }.json` ),
			JSON.stringify( { locale_data: { messages } } )
		);
	}
	site.plugin( `add_filter( 'locale', fn () => '${ LOCALE }' );` );
}
