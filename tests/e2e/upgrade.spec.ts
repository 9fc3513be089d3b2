import { readFileSync } from 'node:fs';
import { Webhook } from 'standardwebhooks';
import { startMariaDb } from '../../tools/site/mariadb';
import { startReceiver } from './support/receivers';
import { expect, test } from './support/test';
import { TestSite } from './support/test-site';

// What Copydesk 1.0.0 wrote, as tests/upgrade/record.ts kept it. Never edit these files.
const RELEASE = 'tests/upgrade/87adcf4';
const read = ( file: string ) =>
	readFileSync( `${ RELEASE }/${ file }`, 'utf8' );
const then = JSON.parse( read( 'answers.json' ) );
const { posts } = then;

/** The release's tables and columns. Each row must stay as it is, and the migration adds only that one key. */
const KEPT = [
	'SELECT * FROM wp_posts ORDER BY ID',
	"SELECT * FROM wp_postmeta WHERE meta_key <> '_copydesk_has_send_back' ORDER BY meta_id",
	'SELECT id, post_id, user_id, from_status, to_status, kind, route, note, stayed, date_gmt FROM wp_copydesk_history ORDER BY id',
	'SELECT id, post_id, user_id, token_hash, single_use, reader_hash, expires_gmt FROM wp_copydesk_preview_links ORDER BY id',
	'SELECT id, uid, batch, kind, lane, user_id, data, attempts, due, created FROM wp_copydesk_outbox ORDER BY id',
];
const READ_KEPT = `return array_map( array( $wpdb, 'get_results' ), $args['kept'] );`;

/** Replaces the database by the release's, as it stood ten minutes after its last request. */
async function restore( site: TestSite, webhookUrl: string ) {
	const rows = await site.php(
		`foreach ( $wpdb->get_col( 'SHOW TABLES' ) as $table ) { $wpdb->query( "DROP TABLE $table" ); }
		foreach ( $args['statements'] as $statement ) {
			if ( false === $wpdb->query( $statement ) ) { return new WP_Error( 'dump', $wpdb->last_error ); }
		}
		$shift = time() - 600 - $args['recorded'];
		$wpdb->query( "UPDATE wp_copydesk_outbox SET created = created + ( $shift ), due = due + ( $shift )" );
		foreach ( $wpdb->get_results( 'SELECT id, expires_gmt FROM wp_copydesk_preview_links' ) as $link ) {
			$wpdb->update( 'wp_copydesk_preview_links', array( 'expires_gmt' => gmdate( 'Y-m-d H:i:s', strtotime( $link->expires_gmt ) + $shift ) ), array( 'id' => $link->id ) );
		}
		$where = array( 'option_name' => 'copydesk_notifications' );
		$value = unserialize( $wpdb->get_var( "SELECT option_value FROM wp_options WHERE option_name = 'copydesk_notifications'" ) );
		array_walk_recursive( $value, fn ( &$item, $key ) => $item = 'url' === $key ? $args['webhookUrl'] : $item );
		$wpdb->update( 'wp_options', array( 'option_value' => serialize( $value ) ), $where );
		// WordPress would empty this trash a month after the recording.
		$wpdb->query( "UPDATE wp_postmeta SET meta_value = meta_value + $shift WHERE meta_key = '_wp_trash_meta_time'" );
		${ READ_KEPT }`,
		{
			statements: read( 'database.sql' )
				.replace( /^\/\*.*\n/gm, '' )
				.split( /;\n/ )
				.filter( Boolean ),
			recorded: then.recorded,
			webhookUrl,
			kept: KEPT,
		}
	);
	site.forgetLogins();
	expect(
		await site.wp( [ 'core', 'update-db', '--skip-plugins' ] )
	).toMatchObject( { code: 0 } );
	return rows;
}

async function expectWholeAfterUpgrade( site: TestSite ) {
	const receiver = await startReceiver( site );
	const ours = (
		user: string,
		method: string,
		route: string,
		body?: object
	) => site.rest( user, method, `/copydesk/v1${ route }`, body );
	const move = ( user: string, name: string, from: string, to: string ) =>
		ours( user, 'POST', `/posts/${ posts[ name ] }/move`, { from, to } );
	const visit = async ( path: string, method = 'GET' ) => {
		const response = await site.fetch( null, path, { method } );
		return [ response.status, await response.text() ];
	};
	try {
		const rows = await restore( site, receiver.url );

		await test.step( 'the first request is a visitor’s, and no row changes', async () => {
			expect(
				await visit( `/wp-json/wp/v2/posts/${ posts.live }` )
			).toEqual( [ 200, expect.stringContaining( 'the live story' ) ] );
			expect(
				( await visit( `/wp-json/wp/v2/posts/${ posts.queued }` ) )[ 0 ]
			).toBe( 401 );
			expect(
				( await site.fetch( 'admin', '/wp-admin/edit.php' ) ).status
			).toBe( 200 );
			expect( await site.php( READ_KEPT, { kept: KEPT } ) ).toEqual(
				rows
			);
		} );

		await test.step( 'settings and history read as they did', async () => {
			const { revision, ...settings } = then.settings;
			expect(
				( await ours( 'admin', 'GET', '/settings' ) ).body
			).toMatchObject( settings );
			expect(
				( await ours( 'admin', 'GET', '/notifications' ) ).body.settings
			).toMatchObject( {
				...then.notifications,
				webhooks: [
					{ ...then.notifications.webhooks[ 0 ], url: receiver.url },
				],
			} );
			for ( const [ name, id ] of Object.entries( posts ) ) {
				expect(
					( await ours( 'editor', 'GET', `/posts/${ id }/history` ) )
						.body,
					name
				).toMatchObject( then.history[ name ] );
			}
		} );

		await test.step( 'preview links open as they did', async () => {
			const story = [
				200,
				expect.stringContaining( 'the pitched story' ),
			];
			expect( await visit( then.links.open ) ).toEqual( story );
			expect( await visit( then.links.once, 'POST' ) ).toEqual( story );
			for ( const link of [ then.links.once, then.links.spent ] ) {
				expect( ( await visit( link, 'POST' ) )[ 0 ] ).toBe( 404 );
			}
		} );

		await test.step( 'queued messages arrive, once', async () => {
			for ( let runs = 0; runs < 2; runs++ ) {
				await site.php( "do_action( 'copydesk_internal_deliver' );" );
			}
			expect(
				site
					.mail()
					.map(
						( { to, message } ) =>
							`${ to }: ${ message.match( /Second try|Still in the outbox/ ) }`
					)
					.sort()
			).toEqual( [
				'contributor@example.com: Second try',
				'contributor@example.com: Still in the outbox',
				'editor@example.com: Second try',
				'editor@example.com: Still in the outbox',
			] );
			const verifier = new Webhook(
				then.notifications.webhooks[ 0 ].secret
			);
			expect(
				receiver.requests.map( ( { body, headers } ) =>
					verifier.verify( body, headers )
				)
			).toMatchObject(
				[ posts.retried, posts.queued ].map( ( id ) => ( {
					type: 'post.moved',
					data: { post: { id }, to: 'legal' },
				} ) )
			);
		} );

		await test.step( 'the old rules hold, and no new one does', async () => {
			expect(
				( await move( 'author', 'queued', 'legal', 'pending' ) ).status
			).toBe( 403 );
			expect(
				( await move( 'editor', 'queued', 'legal', 'pending' ) ).status
			).toBe( 200 );
			const edit = async ( user: string, name: string ) =>
				(
					await site.rest(
						user,
						'POST',
						`/wp/v2/posts/${ posts[ name ] }`,
						{ content: 'Edited after the upgrade.' }
					)
				).status;
			// The assignee gains no access, and no edit needs a review or unschedules a post.
			expect( await edit( 'contributor', 'pitched' ) ).toBe( 403 );
			for ( const name of [ 'live', 'scheduled', 'cleared' ] ) {
				expect( await edit( 'author', name ), name ).toBe( 200 );
			}
			expect(
				( await move( 'editor', 'cleared', 'pending', 'publish' ) )
					.status
			).toBe( 200 );
			for ( const [ name, status ] of [
				[ 'live', 'publish' ],
				[ 'scheduled', 'future' ],
				[ 'cleared', 'publish' ],
			] ) {
				expect(
					await site.stored( posts[ name ] ),
					name
				).toMatchObject( {
					post_status: status,
					post_content: 'Edited after the upgrade.',
				} );
			}
			expect(
				await site.php(
					`wp_set_current_user( username_exists( 'editor' ) );
					wp_untrash_post( $args );
					return array( get_post_status( $args ), get_post_status( wp_insert_post( array( 'post_title' => 'By a plugin', 'post_status' => 'publish' ) ) ) );`,
					posts.trashed
				)
			).toEqual( [ 'draft', 'publish' ] );
		} );

		await test.step( 'the new features take up the old posts', async () => {
			const about = ( name: string ) => `/posts/${ posts[ name ] }`;
			const get = async ( route: string ) =>
				( await ours( 'editor', 'GET', route ) ).body;

			expect(
				await get( `${ about( 'queued' ) }/approvals` )
			).toMatchObject( [ { step: 'legal', outdated: false } ] );

			await ours(
				'editor',
				'POST',
				`${ about( 'returned' ) }/discussion`,
				{ text: 'Any news?' }
			);
			const { items } = await get( `${ about( 'returned' ) }/timeline` );
			expect( JSON.stringify( items[ 0 ] ) ).toContain( 'Any news?' );
			expect( items ).toHaveLength( then.history.returned.length + 1 );

			await ours( 'editor', 'POST', `${ about( 'pitched' ) }/plan`, {
				date: '2099-01-05',
			} );
			const january = JSON.stringify(
				await get( '/calendar?month=2099-01' )
			);
			for ( const name of [ 'pitched', 'scheduled' ] ) {
				expect( january ).toContain( `"id":${ posts[ name ] },` );
			}

			const { body: change } = await ours(
				'author',
				'POST',
				`${ about( 'live' ) }/change`,
				{ edits: { content: 'Corrected.' } }
			);
			expect(
				await ours( 'admin', 'POST', `/posts/${ change.id }/move`, {
					from: 'pitch',
					to: 'publish',
					skip: true,
					note: 'A wrong name.',
				} )
			).toMatchObject( { status: 200 } );
			expect( await site.stored( posts.live ) ).toMatchObject( {
				post_status: 'publish',
				post_content: 'Corrected.',
			} );

			for ( const screen of [
				'admin.php?page=copydesk-board',
				'admin.php?page=copydesk-calendar',
				'options-general.php?page=copydesk',
			] ) {
				expect(
					( await site.fetch( 'admin', `/wp-admin/${ screen }` ) )
						.status,
					screen
				).toBe( 200 );
			}
		} );
	} finally {
		receiver.stop();
	}
}

test( 'a database of release 1.0.0 opens whole @oldest', ( { site } ) =>
	expectWholeAfterUpgrade( site ) );

test( 'a database of release 1.0.0 opens whole on MariaDB @matrix', async ( {}, info ) => {
	const mariaDb = await startMariaDb();
	const site = await TestSite.start( `upgrade-${ info.parallelIndex }`, {
		database: mariaDb.database,
	} );
	try {
		await expectWholeAfterUpgrade( site );
		expect( site.logged() ).toEqual( [] );
	} finally {
		await site.stop();
		await mariaDb.stop();
	}
} );

test( 'an export of release 1.0.0 imports whole', async ( { site } ) => {
	expect(
		await site.wp( [
			'copydesk',
			'settings',
			'import',
			`${ RELEASE }/export.json`,
			'--relocate=page/draft:in-progress',
		] )
	).toMatchObject( { code: 0 } );

	const { revision, ...settings } = then.settings;
	expect(
		( await site.rest( 'admin', 'GET', '/copydesk/v1/settings' ) ).body
	).toMatchObject( settings );
	expect(
		JSON.parse(
			( await site.wp( [ 'copydesk', 'settings', 'export' ] ) ).stdout
		)
	).toMatchObject( JSON.parse( read( 'export.json' ) ) );
} );
