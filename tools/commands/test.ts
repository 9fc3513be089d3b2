import { availableParallelism } from 'node:os';
import { supportFiles } from '../site/downloads';
import { Failure } from '../system/failure';
import { ensureComposerPackages, ensureNodePackages } from '../system/packages';
import { nodeBin } from '../system/paths';
import {
	ensureChromium,
	ensureMariaDb,
	ensurePhp,
} from '../system/prerequisites';
import { attempt } from '../system/process';

interface Check {
	name: string;
	command: [ string, ...string[] ];
	env?: Record< string, string >;
}

const scripts = nodeBin( 'wp-scripts' );
const tool = ( ...args: string[] ): Check[ 'command' ] => [
	process.execPath,
	'tools/run.mjs',
	...args,
];

/** These run side by side, the slowest first. */
const CHECKS: Check[] = [
	{ name: 'phpunit', command: tool( 'phpunit' ) },
	{ name: 'eslint', command: [ scripts, 'lint-js', '--max-warnings=0' ] },
	{ name: 'build', command: tool( 'build' ) },
	{
		name: 'phpstan',
		command: [
			'php',
			'vendor/bin/phpstan',
			'analyse',
			'--no-progress',
			'--memory-limit=2G',
		],
	},
	{ name: 'tsc', command: [ nodeBin( 'tsc' ) ] },
	{ name: 'phpcs', command: [ 'php', 'vendor/bin/phpcs' ] },
	{ name: 'jest', command: [ scripts, 'test-unit-js' ] },
	{ name: 'stylelint', command: [ scripts, 'lint-style', 'src/**/*.scss' ] },
];

/** These use every core, and need the build. */
const BROWSER: Check[] = [ { name: 'e2e', command: tool( 'e2e' ) } ];

/** The other platforms, which `--matrix` adds. */
const MATRIX: Check[] = [
	{ name: 'phpunit-mariadb', command: tool( 'phpunit', '--mariadb' ) },
	{
		name: 'phpunit-multisite',
		command: tool( 'phpunit', '--mariadb', '--multisite' ),
	},
	{
		name: 'phpunit-6.6',
		command: tool( 'phpunit' ),
		env: { WP_VERSION: '6.6' },
	},
];
const MATRIX_BROWSER: Check[] = [
	{
		name: 'e2e-6.6',
		command: tool( 'e2e', '--grep=@oldest' ),
		env: { WP_VERSION: '6.6' },
	},
];

/** Runs checks, some at a time, and returns the names of those that failed. */
async function runAll( checks: Check[], lanes: number ): Promise< string[] > {
	const queue = [ ...checks ];
	const failed: string[] = [];
	const lane = async (): Promise< void > => {
		for ( let check = queue.shift(); check; check = queue.shift() ) {
			const started = Date.now();
			const [ command, ...args ] = check.command;
			const { code, stdout, stderr } = await attempt( command, args, {
				env: check.env,
				show: lanes === 1,
			} );
			const seconds = Math.round( ( Date.now() - started ) / 1000 );
			console.log(
				`${ stdout }${ stderr }== ${ check.name }: ${ code ? 'FAILED' : 'ok' } in ${ seconds } s\n`
			);
			if ( code ) {
				failed.push( check.name );
			}
		}
	};
	await Promise.all( Array.from( { length: lanes }, lane ) );
	return failed;
}

/** Runs every check, or only the named ones. */
export default async function test( args: string[] ): Promise< void > {
	const names = args.filter( ( arg ) => arg !== '--matrix' );
	const known = [ ...CHECKS, ...BROWSER, ...MATRIX, ...MATRIX_BROWSER ].map(
		( { name } ) => name
	);
	const unknown = names.find( ( name ) => ! known.includes( name ) );
	if ( unknown ) {
		throw new Failure(
			`There is no check "${ unknown }". Choose from: ${ known.join( ', ' ) }.`
		);
	}
	const pick = ( usual: Check[], matrix: Check[] ): Check[] =>
		names.length
			? [ ...matrix, ...usual ].filter( ( { name } ) =>
					names.includes( name )
				)
			: [ ...usual, ...( args.includes( '--matrix' ) ? matrix : [] ) ];

	// Up front, because two checks must not install the same thing at once.
	await ensurePhp( 'xmlwriter' );
	await Promise.all( [
		names.length ? undefined : ensureChromium().then( ensureMariaDb ),
		ensureNodePackages(),
		ensureComposerPackages(),
		supportFiles(),
	] );

	const failed = [
		...( await runAll(
			pick( CHECKS, MATRIX ),
			Math.min( 4, availableParallelism() )
		) ),
		...( await runAll( pick( BROWSER, MATRIX_BROWSER ), 1 ) ),
	];
	if ( failed.length ) {
		throw new Failure( `Failed: ${ failed.join( ', ' ) }.` );
	}
	console.log( 'All checks passed.' );
}
