import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashFiles } from '../system/folders';
import { ensureNodePackages } from '../system/packages';
import { CACHE, nodeBin } from '../system/paths';
import { run } from '../system/process';
import pot from './pot';

/** All that webpack reads and writes. */
const FILES = [
	'src',
	'build',
	'package-lock.json',
	'webpack.config.js',
	'tools/webpack',
];
const STAMP = join( CACHE, 'built' );

/**
 * Builds the named folders of src/ into build/, or all of them and then the .pot file. With
 * `--if-changed`, webpack is spared if none of its files has changed since it last built everything.
 */
export default async function build( args: string[] ): Promise< void > {
	await ensureNodePackages();
	const entries = args.filter( ( arg ) => arg !== '--if-changed' );
	const isFresh =
		args.includes( '--if-changed' ) &&
		existsSync( STAMP ) &&
		readFileSync( STAMP, 'utf8' ) === hashFiles( FILES );
	if ( ! isFresh ) {
		await run( nodeBin( 'wp-scripts' ), [ 'build' ], {
			env: { ENTRIES: entries.join( ',' ) },
			show: true,
		} );
	}
	if ( ! entries.length ) {
		writeFileSync( STAMP, hashFiles( FILES ) );
		await pot();
	}
}
