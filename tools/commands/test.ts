import { availableParallelism } from 'node:os';
import { supportFiles } from '../site/downloads';
import { Failure } from '../system/failure';
import { ensureComposerPackages, ensureNodePackages } from '../system/packages';
import { nodeBin } from '../system/paths';
import { JIT } from '../system/php';
import {
	ensureChromium,
	ensureMariaDb,
	ensurePhp,
	ensureRedis,
} from '../system/prerequisites';
import { attempt } from '../system/process';

interface Check {
	name: string;
	command: [ string, ...string[] ];
	env?: Record< string, string >;
	/** It needs the build, and no other such check running. */
	browser?: boolean;
	/** Only `--matrix` runs it. */
	matrix?: boolean;
}

const scripts = nodeBin( 'wp-scripts' );
const tool = ( ...args: string[] ): Check[ 'command' ] => [
	process.execPath,
	'tools/run.mjs',
	...args,
];

const php = ( ...args: string[] ): Check[ 'command' ] => [
	'php',
	...JIT,
	...args,
];
const OLDEST = { WP_VERSION: '6.6' };

/** The slowest start first, but for the build. */
const CHECKS: Check[] = [
	{ name: 'build', command: tool( 'build', '--if-changed' ) },
	// A third quicker than on SQLite.
	{ name: 'phpunit', command: tool( 'phpunit', '--mariadb' ) },
	{
		name: 'e2e',
		command: tool( 'e2e', '--grep-invert=@matrix' ),
		browser: true,
	},
	{
		name: 'phpunit-sqlite',
		command: tool( 'phpunit' ),
		matrix: true,
	},
	{
		name: 'phpunit-multisite',
		command: tool( 'phpunit', '--mariadb', '--multisite' ),
		matrix: true,
	},
	{
		name: 'e2e-matrix',
		command: tool(
			'e2e',
			'--grep=@matrix',
			'--output=test-results/matrix'
		),
		browser: true,
		matrix: true,
	},
	{
		name: 'phpunit-6.6',
		command: tool( 'phpunit' ),
		env: OLDEST,
		matrix: true,
	},
	{ name: 'cluster', command: tool( 'cluster' ), matrix: true },
	{
		name: 'e2e-6.6',
		command: tool(
			'e2e',
			'--grep=@oldest',
			'--output=test-results/oldest'
		),
		env: OLDEST,
		browser: true,
		matrix: true,
	},
	{
		name: 'phpstan',
		command: php(
			'vendor/bin/phpstan',
			'analyse',
			'--no-progress',
			'--memory-limit=2G'
		),
	},
	{
		name: 'eslint',
		command: [
			scripts,
			'lint-js',
			'--max-warnings=0',
			'--cache',
			'--cache-strategy=content',
			'--cache-location=.cache/eslint/',
		],
	},
	{ name: 'tsc', command: [ nodeBin( 'tsc' ) ] },
	{ name: 'phpcs', command: php( 'vendor/bin/phpcs' ) },
	{ name: 'jest', command: [ scripts, 'test-unit-js' ] },
	{ name: 'stylelint', command: [ scripts, 'lint-style', 'src/**/*.scss' ] },
];

/** Runs a check and reports on it. True if it passed. */
async function runOne( check: Check, show: boolean ): Promise< boolean > {
	const started = Date.now();
	const [ command, ...args ] = check.command;
	const { code, stdout, stderr } = await attempt( command, args, {
		env: check.env,
		show,
	} );
	const seconds = Math.round( ( Date.now() - started ) / 1000 );
	console.log(
		`${ stdout }${ stderr }== ${ check.name }: ${ code ? 'FAILED' : 'ok' } in ${ seconds } s\n`
	);
	return code === 0;
}

/**
 * Runs checks side by side, and returns the names of those that failed. The first lane builds and then
 * runs the browser checks, which share their sites and leave the cores half idle, before it helps the others.
 */
async function runAll( checks: Check[] ): Promise< string[] > {
	const isOfFirstLane = ( check: Check ): boolean =>
		!! check.browser || check.name === 'build';
	const first = checks.filter( isOfFirstLane );
	const rest = checks.filter( ( check ) => ! isOfFirstLane( check ) );
	const failed: string[] = [];
	const lane = async ( own: Check[] ): Promise< void > => {
		for ( let check; ( check = own.shift() ?? rest.shift() ); ) {
			if ( ! ( await runOne( check, checks.length === 1 ) ) ) {
				failed.push( check.name );
			}
		}
	};
	const others = Math.max( 1, Math.min( 3, availableParallelism() - 1 ) );
	await Promise.all( [
		lane( first ),
		...Array.from( { length: others }, () => lane( [] ) ),
	] );
	return failed;
}

/** Runs the usual checks, all of them with `--matrix`, or only the named ones. */
export default async function test( args: string[] ): Promise< void > {
	const names = args.filter( ( arg ) => arg !== '--matrix' );
	const known = CHECKS.map( ( { name } ) => name );
	const unknown = names.find( ( name ) => ! known.includes( name ) );
	if ( unknown ) {
		throw new Failure(
			`There is no check "${ unknown }". Choose from: ${ known.join( ', ' ) }.`
		);
	}
	const checks = CHECKS.filter( ( { name, matrix } ) =>
		names.length
			? names.includes( name )
			: ! matrix || args.includes( '--matrix' )
	);

	// Up front, because two checks must not install the same thing at once.
	const installServers = async (): Promise< void > => {
		if (
			checks.some(
				( { name, browser, matrix } ) =>
					browser || matrix || name === 'phpunit'
			)
		) {
			await ensureChromium();
			await ensureMariaDb();
		}
		if ( checks.some( ( { name } ) => name === 'cluster' ) ) {
			await ensureRedis();
		}
	};
	await ensurePhp( 'xmlwriter' );
	await Promise.all( [
		installServers(),
		ensureNodePackages(),
		ensureComposerPackages(),
		supportFiles(),
	] );

	const failed = await runAll( checks );
	if ( failed.length ) {
		throw new Failure( `Failed: ${ failed.join( ', ' ) }.` );
	}
	console.log( 'All checks passed.' );
}
