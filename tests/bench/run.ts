import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { startMariaDb } from '../../tools/site/mariadb';
import { TestSite } from '../e2e/support/test-site';
import { installProbe, keepEditLockStill } from './probe';
import { coreScreens, ownScreens, visitors } from './reads';
import { against, cost, kb, ms, of, percent, table, times } from './report';
import { seed } from './seed';
import { plainSave, saves, switching } from './writes';

const { values, positionals } = parseArgs( {
	options: { posts: { type: 'string', default: '100000' } },
	allowPositionals: true,
} );
const SIZES = [
	Math.round( Number( values.posts ) / 10 ),
	Number( values.posts ),
];
const LABELS = SIZES.map( ( size ) => size.toLocaleString( 'en' ) );
const ROUNDS = Number( positionals[ 0 ] ?? 200 );

const added = ( { on, off }, figure: string ) =>
	of( on, figure ) - of( off, figure );

const compared = ( sides ) => [
	cost( sides.off ),
	against( sides.on, sides.off ),
	added( sides, 'queries' ),
];

async function startSite( name: string, options = {} ) {
	const site = await TestSite.start( name, {
		// Served as hosts do, with no JIT.
		disposable: false,
		frozenCode: true,
		constants: { WP_DEBUG: false },
		...options,
	} );
	installProbe( site );
	keepEditLockStill( site );
	return site;
}

/** The setting for which the targets are stated. */
async function onSqlite( rounds: number ) {
	const site = await startSite( 'bench-sqlite' );
	try {
		// Core's statuses only, or the list would be shorter without Copydesk.
		await site.php(
			`foreach ( range( 1, 20 ) as $n ) { copydesk_test_post( array( 'post_status' => $n % 2 ? 'draft' : 'publish', 'post_title' => "Story $n" ) ); }`
		);
		const results = {
			...( await coreScreens( site, rounds ) ),
			...( await plainSave( site, rounds ) ),
		};
		table(
			[
				'On SQLite',
				'Without Copydesk',
				'Time against it',
				'Queries added',
			],
			Object.entries( results ).map( ( [ name, sides ] ) => [
				name,
				...compared( sides ),
			] )
		);
	} finally {
		await site.stop();
	}
}

function report( results ) {
	/** A row for each request of a group at each size. */
	const rows = ( group: string, cells: ( sides ) => unknown[] ) =>
		Object.keys( results[ 0 ][ group ] ).flatMap( ( name ) =>
			results.map( ( result, size ) => [
				name,
				LABELS[ size ],
				...cells( result[ group ][ name ] ),
			] )
		);

	table(
		[
			'Request',
			'Posts',
			'Without Copydesk',
			'Time added',
			'Queries added',
			'Our PHP',
			'Memory added',
		],
		rows( 'visitors', ( sides ) => [
			ms( sides.off ),
			against( sides.on, sides.off, percent ),
			added( sides, 'queries' ),
			kb( of( sides.on, 'bytes' ) ),
			kb( added( sides, 'memory' ) ),
		] )
	);
	table(
		[
			'Write',
			'Posts',
			'A save without Copydesk',
			'Time against it',
			'Queries added',
		],
		rows( 'saves', compared )
	);
	table(
		[
			'Screen',
			'Posts',
			'Without Copydesk',
			'Time against it',
			'Queries added',
		],
		rows( 'coreScreens', compared )
	);

	const [ small, large ] = results.map( ( result ) => result.ownScreens );
	table(
		[
			'Screen',
			...LABELS.map( ( label ) => `${ label } posts` ),
			'Growth',
		],
		Object.keys( small ).map( ( name ) => [
			name,
			cost( small[ name ] ),
			cost( large[ name ] ),
			times( of( large[ name ], 'ms' ) / of( small[ name ], 'ms' ) ),
		] )
	);
}

async function main() {
	if (
		! SIZES.every( ( size ) => Number.isInteger( size ) && size >= 100 ) ||
		! Number.isInteger( ROUNDS ) ||
		ROUNDS < 1
	) {
		console.error(
			'Usage: npm run bench -- [rounds] [--posts=<1000 or more>]'
		);
		process.exit( 1 );
	}
	const started = Date.now();
	const mariaDb = await startMariaDb();
	const site = await startSite( 'bench', { database: mariaDb.database } );
	try {
		const results = [];
		for ( const [ index, size ] of SIZES.entries() ) {
			console.error( `Measuring with ${ LABELS[ index ] } posts.` );
			await seed( site, ( SIZES[ index - 1 ] ?? 0 ) + 1, size );
			results.push( {
				// First, so that at both sizes the screens are those of a site that has had changes.
				saves: await saves( site, Math.ceil( ROUNDS / 2 ) ),
				visitors: await visitors( site, ROUNDS ),
				coreScreens: await coreScreens( site, Math.ceil( ROUNDS / 2 ) ),
				ownScreens: await ownScreens( site, Math.ceil( ROUNDS / 10 ) ),
			} );
		}

		const setting = await site.php(
			`return sprintf( 'WordPress %s, PHP %s, %s, %s rows of history', get_bloginfo( 'version' ), PHP_VERSION, $wpdb->get_var( 'SELECT VERSION()' ),
				number_format( $wpdb->get_var( 'SELECT COUNT(*) FROM wp_copydesk_history' ) ) );`
		);
		console.log(
			`${ setting }, ${ ROUNDS } rounds, ${ cpus().length } cores of ${ cpus()[ 0 ].model }\n`
		);
		report( results );
		table(
			[ 'With all posts at Pitch', 'Time', 'Queries' ],
			await switching( site )
		);
		await onSqlite( Math.ceil( ROUNDS / 2 ) );
		console.error(
			`That took ${ Math.ceil( ( Date.now() - started ) / 60_000 ) } minutes.`
		);
	} finally {
		await site.stop();
		await mariaDb.stop();
	}
}

main();
