// Runs tools/commands/<name>.ts. Plain JavaScript, because on a fresh clone nothing can run
// TypeScript yet: it fetches tsx alone, so that `npm start` need not wait for the build tools.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath( new URL( '..', import.meta.url ) );
const [ major, minor ] = process.versions.node.split( '.' ).map( Number );
if ( major < 20 || ( major === 20 && minor < 19 ) ) {
	console.error(
		`Node 20.19 or newer is needed. This is ${ process.version }.`
	);
	process.exit( 1 );
}

const { tsx } = JSON.parse(
	readFileSync( join( root, 'package.json' ), 'utf8' )
).devDependencies;
const home = join( root, '.cache', `tsx-${ tsx }` );
if ( ! existsSync( join( home, 'ready' ) ) ) {
	mkdirSync( home, { recursive: true } );
	writeFileSync(
		join( home, 'package.json' ),
		JSON.stringify( { dependencies: { tsx } } )
	);
	const install = spawnSync(
		'npm',
		[ 'install', '--ignore-scripts', '--no-audit', '--no-fund' ],
		{
			cwd: home,
			encoding: 'utf8',
		}
	);
	if ( install.status !== 0 ) {
		console.error( install.stderr );
		console.error(
			'Could not download tsx. Check your connection and run the command again.'
		);
		process.exit( 1 );
	}
	writeFileSync( join( home, 'ready' ), '' );
}

const load = createRequire( join( home, 'package.json' ) );
load( 'tsx/cjs' );

const [ name, ...args ] = process.argv.slice( 2 );
const { Failure } = load( join( root, 'tools/system/failure.ts' ) );
try {
	await load( join( root, 'tools/commands', `${ name }.ts` ) ).default(
		args
	);
} catch ( error ) {
	console.error( error instanceof Failure ? `\n${ error.message }` : error );
	process.exit( 1 );
}
