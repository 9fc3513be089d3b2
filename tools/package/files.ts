import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../system/paths';

/** All that a site needs. */
const SHIPPED = [
	'plugin.php',
	'uninstall.php',
	'readme.txt',
	'LICENSE',
	'includes',
	'build',
	'languages',
];

/** Copies the shipped files into a folder named copydesk, for as long as `work` takes. */
export async function withStagedPlugin< Result >(
	work: ( folder: string ) => Result | Promise< Result >
): Promise< Result > {
	const scratch = mkdtempSync( join( tmpdir(), 'copydesk-' ) );
	try {
		for ( const name of SHIPPED.filter( ( each ) =>
			existsSync( join( ROOT, each ) )
		) ) {
			cpSync( join( ROOT, name ), join( scratch, 'copydesk', name ), {
				recursive: true,
			} );
		}
		return await work( join( scratch, 'copydesk' ) );
	} finally {
		rmSync( scratch, { recursive: true, force: true } );
	}
}
