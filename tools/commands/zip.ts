import { copyFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { withStagedPlugin } from '../package/files';
import { ROOT } from '../system/paths';
import { run } from '../system/process';

// PHP's own archiver, so that a fresh clone can make the zip without installing anything.
const ARCHIVE =
	'$zip = new PharData( $argv[2] ); $zip->buildFromDirectory( $argv[1], "#/copydesk/#" ); $zip->compressFiles( Phar::GZ );';

/** Packs the plugin, with build/ as it stands, into copydesk.zip or the given file. */
export default async function zip( [
	target = 'copydesk.zip',
]: string[] ): Promise< void > {
	const path = resolve( ROOT, target );
	await withStagedPlugin( async ( folder ) => {
		const archive = join( dirname( folder ), 'plugin.zip' );
		await run( 'php', [ '-r', ARCHIVE, dirname( folder ), archive ] );
		copyFileSync( archive, path );
	} );
	console.log(
		`Wrote ${ target } (${ Math.round( statSync( path ).size / 1024 ) } KB).`
	);
}
