import { cpus } from 'node:os';
import { startMariaDb } from '../../tools/site/mariadb';
import { TestSite } from '../e2e/support/test-site';
import { interleave, median, ratio } from './compare';
import { installProbe, probe } from './probe';
import { seed } from './seed';

const SIZES = [ 10_000, 100_000 ];
const ROUNDS = Number( process.argv[ 2 ] ?? 180 );

const of = ( samples, figure ) =>
	median( samples.map( ( sample ) => sample[ figure ] ) );
const ms = ( samples ) => `${ of( samples, 'ms' ).toFixed( 1 ) } ms`;
const kb = ( bytes ) => `${ ( bytes / 1000 ).toFixed( 1 ) } KB`;
const percent = ( value ) => `${ ( ( value - 1 ) * 100 ).toFixed( 1 ) }%`;
const interval = ( { median: middle, low, high }, format ) =>
	`${ format( middle ) } (${ format( low ) } to ${ format( high ) })`;
const times = ( value ) => value.toFixed( 2 );

function table( head, rows ) {
	console.log(
		[ head, head.map( () => '---' ), ...rows ]
			.map( ( row ) => `| ${ row.join( ' | ' ) } |` )
			.join( '\n' ),
		'\n'
	);
}

async function visitors( site, size ) {
	const rows = [];
	// A quick request needs more rounds for the same precision.
	for ( const [ name, path, repeat = 1 ] of [
		[ 'A post’s page', '/story-1/' ],
		[ 'REST, ten posts', '/wp-json/wp/v2/posts' ],
		[ 'REST, one post', '/wp-json/wp/v2/posts/1', 4 ],
	] ) {
		const [ off, on ] = await interleave(
			ROUNDS * repeat,
			[ 'off', 'on' ].map(
				( plugin ) => () => probe( site, plugin, null, path )
			)
		);
		rows.push( [
			name,
			size,
			ms( off ),
			interval( ratio( on, off ), percent ),
			of( on, 'queries' ) - of( off, 'queries' ),
			kb( of( on, 'bytes' ) ),
			kb( of( on, 'memory' ) - of( off, 'memory' ) ),
		] );
	}
	return rows;
}

async function saves( site, size ) {
	const rounds = Math.ceil( ROUNDS / 3 );
	// A new post for each request, so that none has more revisions than another.
	const ids = await site.php(
		"return array_map( fn () => copydesk_test_post( array( 'post_status' => 'draft' ) ), range( 1, $args ) );",
		3 * rounds + 30
	);
	const content =
		'<!-- wp:paragraph --><p>The council met again.</p><!-- /wp:paragraph -->'.repeat(
			40
		);
	const save = ( plugin, extra ) => () =>
		probe( site, plugin, 'editor', `/wp-json/wp/v2/posts/${ ids.pop() }`, {
			content,
			...extra,
		} );
	const [ off, plain, move ] = await interleave( rounds, [
		save( 'off' ),
		save( 'on' ),
		save( 'on', { status: 'pending', copydesk: { from: 'draft' } } ),
	] );
	// They would otherwise head the post list at the next size.
	await site.php(
		"$wpdb->query( $wpdb->prepare( 'DELETE FROM %i WHERE ID >= %d', $wpdb->posts, $args ) );",
		ids[ 0 ]
	);
	return [
		size,
		ms( off ),
		ms( plain ),
		ms( move ),
		interval( ratio( move, plain ), times ),
	];
}

const BOARD = 'admin.php?page=copydesk-board';
const FORGET_MEDIANS = `$wpdb->query( "DELETE FROM $wpdb->options WHERE option_name LIKE '%copydesk_medians_%'" );`;
const SCREENS = [
	[ 'Post list without Copydesk', 'off', 'edit.php' ],
	[ 'Post list', 'on', 'edit.php' ],
	[ 'Board', 'on', BOARD ],
	[ 'Board, medians not cached', 'on', BOARD, FORGET_MEDIANS ],
	[ 'Board, searching for text', 'on', `${ BOARD }&search=story+1200` ],
];

function screens( site ) {
	return interleave(
		Math.ceil( ROUNDS / 10 ),
		SCREENS.map( ( [ , plugin, path, prepare ] ) => async () => {
			if ( prepare ) {
				await site.php( prepare );
			}
			return probe( site, plugin, 'editor', `/wp-admin/${ path }` );
		} )
	);
}

/** Times switching the plugin off and on with every post at a step. */
async function switching( site ) {
	await site.php(
		`$wpdb->query( "UPDATE $wpdb->posts SET post_status = 'pitch' WHERE post_type = 'post'" );`
	);
	const rows = [];
	for ( const call of [ 'deactivate_plugins', 'activate_plugin' ] ) {
		rows.push(
			await site.php(
				`require_once ABSPATH . 'wp-admin/includes/plugin.php';
				list( $started, $queries ) = array( microtime( true ), get_num_queries() );
				$args( 'copydesk/plugin.php' );
				return array( "$args()", sprintf( '%.1f s', microtime( true ) - $started ), get_num_queries() - $queries );`,
				call
			)
		);
	}
	return rows;
}

async function main() {
	const mariaDb = await startMariaDb();
	const site = await TestSite.start( 'bench', {
		database: mariaDb.database,
		frozenCode: true,
		constants: { WP_DEBUG: false },
	} );
	try {
		installProbe( site );
		const results = [];
		for ( const [ index, size ] of SIZES.entries() ) {
			console.error( `Measuring with ${ size } posts.` );
			await seed( site, ( SIZES[ index - 1 ] ?? 0 ) + 1, size );
			const label = size.toLocaleString( 'en' );
			results.push( {
				visitors: await visitors( site, label ),
				screens: await screens( site ),
				saves: await saves( site, label ),
			} );
		}

		const versions = await site.php(
			"return sprintf( 'WordPress %s, PHP %s, %s', get_bloginfo( 'version' ), PHP_VERSION, $wpdb->get_var( 'SELECT VERSION()' ) );"
		);
		console.log(
			`${ versions }, ${ cpus().length } cores of ${ cpus()[ 0 ].model }\n`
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
			results.flatMap( ( result ) => result.visitors )
		);
		table(
			[
				'Posts',
				'Save without Copydesk',
				'Plain save',
				'Move',
				'Move against plain save',
			],
			results.map( ( result ) => result.saves )
		);

		const [ small, large ] = results.map( ( result ) => result.screens );
		const growth = ( index ) =>
			of( large[ index ], 'ms' ) / of( small[ index ], 'ms' );
		table(
			[
				'Screen',
				'10,000 posts',
				'100,000 posts',
				'Growth',
				'Against core’s growth',
			],
			SCREENS.map( ( [ name ], index ) => [
				name,
				...[ small, large ].map(
					( each ) =>
						`${ ms( each[ index ] ) }, ${ of( each[ index ], 'queries' ) } queries`
				),
				times( growth( index ) ),
				times( growth( index ) / growth( 0 ) ),
			] )
		);
		table(
			[ 'With all posts at Pitch', 'Time', 'Queries' ],
			await switching( site )
		);
	} finally {
		await site.stop();
		await mariaDb.stop();
	}
}

main();
