import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from './failure';
import { ROOT } from './paths';
import { run, which } from './process';

function manifest( file: string ): Record< string, object > {
	return JSON.parse( readFileSync( join( ROOT, file ), 'utf8' ) );
}

/** Runs an installer unless its folder was already made for this very list of packages. */
async function installOnce(
	wanted: unknown,
	folder: string,
	command: string,
	args: string[]
): Promise< void > {
	const stamp = join( ROOT, folder, '.installed-for' );
	const hash = createHash( 'sha256' )
		.update( JSON.stringify( wanted ) )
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
	// The entry without a name is the project itself, whose version is no reason to install again.
	const packages = Object.entries(
		manifest( 'package-lock.json' ).packages ?? {}
	).filter( ( [ name ] ) => name );
	return installOnce( packages, 'node_modules', 'npm', [
		'ci',
		'--include=dev',
		'--ignore-scripts',
	] );
}

export function ensureComposerPackages(): Promise< void > {
	return installOnce(
		manifest( 'composer.json' )[ 'require-dev' ],
		'vendor',
		'composer',
		[ 'update', '--no-interaction', '--no-progress' ]
	);
}
