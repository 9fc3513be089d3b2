import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from './failure';
import { ROOT } from './paths';
import { run, which } from './process';

/** Runs an installer unless its folder was already made from this very manifest. */
async function installOnce(
	manifest: string,
	folder: string,
	command: string,
	args: string[]
): Promise< void > {
	const stamp = join( ROOT, folder, '.installed' );
	const hash = createHash( 'sha256' )
		.update( readFileSync( join( ROOT, manifest ) ) )
		.digest( 'hex' );
	if ( existsSync( stamp ) && readFileSync( stamp, 'utf8' ) === hash ) {
		return;
	}
	if ( ! which( command ) ) {
		throw new Failure(
			`\`${ command }\` is needed and is not on PATH. Install it and run the command again.`
		);
	}
	console.log(
		`Installing ${ folder }/ with ${ command }. The first time takes a few minutes.`
	);
	await run( command, args, { env: { COMPOSER_ALLOW_SUPERUSER: '1' } } );
	writeFileSync( stamp, hash );
}

export function ensureNodePackages(): Promise< void > {
	return installOnce( 'package-lock.json', 'node_modules', 'npm', [
		'ci',
		'--include=dev',
		'--ignore-scripts',
	] );
}

export function ensureComposerPackages(): Promise< void > {
	return installOnce( 'composer.json', 'vendor', 'composer', [
		'update',
		'--no-interaction',
		'--no-progress',
	] );
}
