import {
	existsSync,
	readdirSync,
	readFileSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { BUNDLED, writeLicenses } from '../package/licenses';
import { hashFiles } from '../system/folders';
import { ensureNodePackages } from '../system/packages';
import { CACHE, nodeBin, ROOT } from '../system/paths';
import { run } from '../system/process';
import pot from './pot';

/** All that webpack reads and writes. */
const FILES = [
	'src',
	'build',
	'package-lock.json',
	'webpack.config.js',
	'tools/webpack',
	'tools/package',
];
const STAMP = join( CACHE, 'built' );

function webpack( entries: string[] ): Promise< string > {
	return run( nodeBin( 'wp-scripts' ), [ 'build' ], {
		env: { ENTRIES: entries.join( ',' ) },
		show: true,
	} );
}

async function buildAll(): Promise< void > {
	rmSync( BUNDLED, { recursive: true, force: true } );
	await webpack( [] );
	// Webpack empties only the folders that it still writes to.
	for ( const name of readdirSync( join( ROOT, 'build' ) ) ) {
		if ( ! existsSync( join( BUNDLED, `${ name }.json` ) ) ) {
			rmSync( join( ROOT, 'build', name ), { recursive: true } );
		}
	}
	writeLicenses();
	writeFileSync( STAMP, hashFiles( FILES ) );
}

/**
 * Builds the named folders of src/ into build/, or all of them, the licence notices and the .pot file.
 * With `--if-changed`, webpack is spared if none of its files has changed since it last built everything.
 */
export default async function build( args: string[] ): Promise< void > {
	await ensureNodePackages();
	const entries = args.filter( ( arg ) => arg !== '--if-changed' );
	if ( entries.length ) {
		await webpack( entries );
		return;
	}
	const isFresh =
		existsSync( STAMP ) &&
		readFileSync( STAMP, 'utf8' ) === hashFiles( FILES );
	if ( ! isFresh || ! args.includes( '--if-changed' ) ) {
		await buildAll();
	}
	await pot();
}
