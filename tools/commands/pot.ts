import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { wpCli } from '../site/wp-cli';
import { Failure } from '../system/failure';
import { ROOT } from '../system/paths';
import { ensurePhp } from '../system/prerequisites';
import { withStagedPlugin } from '../package/files';

const POT = join( ROOT, 'languages/copydesk.pot' );

/** Writes the translation template. It reads build/, as WordPress finds translations by built file. */
export default async function pot(): Promise< void > {
	await ensurePhp();
	mkdirSync( join( ROOT, 'languages' ), { recursive: true } );
	const { code, stderr } = await withStagedPlugin( ( folder ) =>
		wpCli( [
			'i18n',
			'make-pot',
			folder,
			POT,
			'--skip-block-json',
			'--skip-theme-json',
		] )
	);
	if ( code ) {
		throw new Failure( stderr );
	}
	// Without the date and line numbers, the file changes only when the strings do.
	const text = readFileSync( POT, 'utf8' )
		.replace( /^"POT-Creation-Date.*\n/m, '' )
		.replace( /^(#: .*):\d+$/gm, '$1' )
		.replace( /^(#: .*\n)\1+/gm, '$1' );
	writeFileSync( POT, text );
	// The warnings are about missing or conflicting comments for translators.
	if ( stderr.includes( 'Warning' ) ) {
		throw new Failure( stderr );
	}
}
