import { PASSWORD, USERS } from '../../tools/site/site';
import { startPop3 } from './support/pop3';
import { expect, test } from './support/test';
import type { TestSite } from './support/test-site';
import { xmlRpc } from './support/xmlrpc';

interface Attempt {
	id: number;
	user: string;
	from: string;
	to: string;
	nonces: Record<
		'post' | 'inline' | 'bulk' | 'add' | 'trash' | 'heartbeat',
		string
	>;
}

const TYPED = 'Typed';
const LATER = new Date( '2099-01-02T03:04:00Z' );
const LATER_FIELDS = {
	edit_date: '1',
	aa: '2099',
	mm: '01',
	jj: '02',
	hh: '03',
	mn: '04',
	ss: '00',
};

/** Each move, and who may make it with their own post. */
const MOVES: [ from: string, to: string, users: readonly string[] ][] = [
	[ 'pitch', 'assigned', USERS ],
	[ 'pitch', 'pending', [] ],
	[ 'pitch', 'publish', [] ],
	[ 'pitch', 'future', [] ],
	[ 'pitch', 'private', [] ],
	[ 'assigned', 'pitch', [ 'admin', 'editor' ] ],
	[ 'pending', 'publish', [ 'admin', 'editor', 'author' ] ],
];

async function postForm(
	site: TestSite,
	user: string,
	path: string,
	fields: Record< string, string >
) {
	const response = await site.fetch( user, path, {
		method: 'POST',
		body: new URLSearchParams( fields ),
	} );
	return response.text();
}

function restBody( { to }: Attempt ) {
	return {
		title: TYPED,
		status: to,
		...( to === 'future' && { date_gmt: LATER } ),
	};
}

interface Route {
	name: string;
	/** Whether a refusal still stores the text, as the client will not have it any more. */
	saves?: boolean;
	/** Whether the answer itself gives the reason. */
	answers?: boolean;
	send: ( site: TestSite, attempt: Attempt ) => Promise< unknown >;
}

const ROUTES: Record< string, Route > = {
	REST: {
		name: 'rest',
		answers: true,
		send: ( site, it ) =>
			site.rest(
				it.user,
				'POST',
				`/wp/v2/posts/${ it.id }`,
				restBody( it )
			),
	},
	'a REST batch': {
		name: 'rest',
		answers: true,
		send: ( site, it ) =>
			site.rest( it.user, 'POST', '/batch/v1', {
				requests: [
					{ path: `/wp/v2/posts/${ it.id }`, body: restBody( it ) },
				],
			} ),
	},
	'the move route': {
		name: 'rest',
		answers: true,
		send: ( site, { id, user, from, to } ) =>
			site.rest( user, 'POST', `/copydesk/v1/posts/${ id }/move`, {
				from,
				to,
			} ),
	},
	'the classic editor': {
		name: 'classic',
		saves: true,
		send: ( site, { id, user, from, to, nonces } ) =>
			postForm( site, user, '/wp-admin/post.php', {
				action: 'editpost',
				_wpnonce: nonces.post,
				post_ID: String( id ),
				post_title: TYPED,
				original_post_status: from,
				post_status: to,
				visibility: to === 'private' ? to : 'public',
				...( to === 'future' && LATER_FIELDS ),
			} ),
	},
	'Quick Edit': {
		name: 'quick-edit',
		answers: true,
		send: ( site, { id, user, from, to, nonces } ) =>
			postForm( site, user, '/wp-admin/admin-ajax.php', {
				action: 'inline-save',
				_inline_edit: nonces.inline,
				screen: 'edit-post',
				post_view: 'list',
				post_type: 'post',
				post_ID: String( id ),
				post_title: TYPED,
				...( to === 'private'
					? { _status: from, keep_private: to }
					: { _status: to } ),
				...( to === 'future' && LATER_FIELDS ),
			} ),
	},
	'Bulk Edit': {
		name: 'bulk-edit',
		send: ( site, { id, user, to, nonces } ) =>
			site.fetch(
				user,
				`/wp-admin/edit.php?post_type=post&action=edit&bulk_edit=Update&post[]=${ id }&_status=${ to }&_wpnonce=${ nonces.bulk }`
			),
	},
	'the list’s action': {
		name: 'list',
		send: ( site, { id, user, to, nonces } ) =>
			site.fetch(
				user,
				`/wp-admin/edit.php?action=copydesk_to_${ to }&post[]=${ id }&_wpnonce=${ nonces.bulk }`
			),
	},
	'XML-RPC': {
		name: 'xmlrpc',
		saves: true,
		answers: true,
		send: ( site, { id, user, to } ) =>
			xmlRpc( site, 'wp.editPost', [
				1,
				user,
				PASSWORD,
				id,
				{
					post_title: TYPED,
					post_status: to,
					...( to === 'future' && { post_date_gmt: LATER } ),
				},
			] ),
	},
};

/** Makes each attempt's post, and the nonces of its user's forms. */
async function arrange(
	site: TestSite,
	attempts: Omit< Attempt, 'id' | 'nonces' >[]
): Promise< Attempt[] > {
	const logins = Object.fromEntries(
		await Promise.all(
			USERS.map( async ( user ) => [ user, await site.login( user ) ] )
		)
	);
	return site.php(
		`$wpdb->query( 'START TRANSACTION' );
		foreach ( $args['attempts'] as &$attempt ) {
			$_COOKIE = $args['logins'][ $attempt['user'] ]['cookies'];
			wp_set_current_user( $args['logins'][ $attempt['user'] ]['id'] );
			$attempt['id'] = copydesk_test_post( array( 'post_status' => $attempt['from'], 'post_author' => $attempt['user'] ) );
			$attempt['nonces'] = array_map( 'wp_create_nonce', array( 'post' => "update-post_{$attempt['id']}", 'inline' => 'inlineeditnonce', 'bulk' => 'bulk-posts', 'add' => 'add-post', 'heartbeat' => 'heartbeat-nonce', 'trash' => "trash-post_{$attempt['id']}" ) );
		}
		$wpdb->query( 'COMMIT' );
		return $args['attempts'];`,
		{ attempts, logins }
	);
}

/** Each post's row, with the routes in its history and how often `publish_post` fired for it. */
function inspect( site: TestSite, ids: number[] ) {
	return site.php(
		`return array_map( fn ( $id ) => array(
			'status' => get_post_status( $id ),
			'title' => get_post( $id )->post_title,
			'routes' => array_column( Copydesk\\Plugin::service( Copydesk\\Features\\History\\HistoryEntries::class )->of_post( $id, 10 ), 'route' ),
			'published' => count( get_post_meta( $id, 'published' ) ),
		), $args );`,
		ids
	);
}

test.beforeEach( ( { site } ) => {
	site.plugin(
		`add_action( 'publish_post', fn ( $id ) => add_post_meta( $id, 'published', 1 ) );`
	);
} );

for ( const [ title, route ] of Object.entries( ROUTES ) ) {
	test( `through ${ title }, each role makes only the moves it may`, async ( {
		site,
	} ) => {
		const attempts = await arrange(
			site,
			USERS.flatMap( ( user ) =>
				MOVES.map( ( [ from, to ] ) => ( { user, from, to } ) )
			)
		);
		const answers: string[] = [];
		for ( const attempt of attempts ) {
			answers.push( JSON.stringify( await route.send( site, attempt ) ) );
		}
		const rows = await inspect(
			site,
			attempts.map( ( { id } ) => id )
		);

		attempts.forEach( ( { user, from, to }, index ) => {
			const what = `${ user } from ${ from } to ${ to }`;
			const moves = MOVES[ index % MOVES.length ]?.[ 2 ].includes( user );
			expect.soft( rows[ index ], what ).toMatchObject( {
				status: moves ? to : from,
				routes: moves ? [ route.name ] : [],
				published: moves && to === 'publish' ? 1 : 0,
			} );
			// WordPress itself deals with a contributor who asks to go live.
			const isOurs =
				user !== 'contributor' ||
				[ 'pitch', 'assigned', 'pending' ].includes( to );
			if ( isOurs && route.saves ) {
				expect.soft( rows[ index ].title, what ).toBe( TYPED );
			}
			if ( isOurs && route.answers && ! moves ) {
				expect
					.soft( answers[ index ], what )
					.toMatch( /Move it to Assigned next|can send a post back/ );
			}
		} );
	} );
}

test( 'autosaves, Quick Draft and the trash publish nothing', async ( {
	site,
} ) => {
	const [ rest, heartbeat, quick, trashed ] = ( await arrange(
		site,
		[ 'draft', 'draft', 'auto-draft', 'assigned' ].map( ( from ) => ( {
			user: 'editor',
			from,
			to: 'publish',
		} ) )
	) ) as [ Attempt, Attempt, Attempt, Attempt ];

	await site.rest(
		'editor',
		'POST',
		`/wp/v2/posts/${ rest.id }/autosaves`,
		restBody( rest )
	);
	await postForm( site, 'editor', '/wp-admin/admin-ajax.php', {
		action: 'heartbeat',
		_nonce: heartbeat.nonces.heartbeat,
		'data[wp_autosave][post_id]': String( heartbeat.id ),
		'data[wp_autosave][_wpnonce]': heartbeat.nonces.post,
		'data[wp_autosave][post_type]': 'post',
		'data[wp_autosave][post_title]': TYPED,
		'data[wp_autosave][post_status]': 'publish',
	} );
	await postForm( site, 'editor', '/wp-admin/post.php', {
		action: 'post-quickdraft-save',
		_wpnonce: quick.nonces.add,
		post_ID: String( quick.id ),
		post_title: TYPED,
		content: 'An idea.',
		publish: '1',
	} );
	await site.fetch(
		'editor',
		`/wp-admin/post.php?action=trash&post=${ trashed.id }&_wpnonce=${ trashed.nonces.trash }`
	);
	await site.fetch(
		'editor',
		`/wp-admin/edit.php?action=untrash&post[]=${ trashed.id }&_wpnonce=${ trashed.nonces.bulk }`
	);

	expect(
		await inspect( site, [ rest.id, heartbeat.id, quick.id, trashed.id ] )
	).toEqual( [
		{ status: 'draft', title: TYPED, routes: [], published: 0 },
		{ status: 'draft', title: TYPED, routes: [], published: 0 },
		{ status: 'pitch', title: TYPED, routes: [], published: 0 },
		{
			status: 'assigned',
			title: 'A story',
			routes: [ 'list', 'classic' ],
			published: 0,
		},
	] );
} );

test( 'a post by email starts at Pitch unless the guard is off', async ( {
	site,
} ) => {
	const pop3 = await startPop3(
		[ 'editor', 'contributor' ].map(
			( user ) =>
				`From: ${ user }@example.com\r\nSubject: A story\r\n\r\n<title>By ${ user }</title>Mailed words.`
		)
	);
	const collect = async ( guard: boolean ) => {
		await site.php(
			`update_option( 'mailserver_url', '127.0.0.1' );
			update_option( 'mailserver_port', $args['port'] );
			update_option( 'mailserver_pass', 'password' );
			delete_transient( 'mailserver_last_checked' );
			return copydesk_test_settings( array( 'publish_guard' => $args['guard'] ) );`,
			{ port: pop3.port, guard }
		);
		return ( await site.fetch( null, '/wp-mail.php' ) ).text();
	};
	try {
		expect( await collect( true ) ).toContain(
			'“By editor” was saved, but not moved to Published.'
		);
		await collect( false );
	} finally {
		pop3.stop();
	}

	const ids = await site.php(
		`return $wpdb->get_col( "SELECT ID FROM $wpdb->posts WHERE post_content LIKE '%Mailed words.%' ORDER BY ID" );`
	);
	expect( await inspect( site, ids ) ).toMatchObject( [
		{ status: 'pitch', published: 0 },
		{ status: 'pitch', published: 0 },
		{ status: 'publish', routes: [ 'email' ] },
		{ status: 'pending', routes: [ 'email' ] },
	] );
} );

test( 'wp post update says why, fails, and still updates the other posts', async ( {
	site,
} ) => {
	const ids = (
		await arrange(
			site,
			[ 'pitch', 'pending' ].map( ( from ) => ( {
				user: 'author',
				from,
				to: 'publish',
			} ) )
		)
	).map( ( { id } ) => id );
	const { code, stdout, stderr } = await site.wp( [
		'post',
		'update',
		...ids.map( String ),
		'--post_status=publish',
		`--post_title=${ TYPED }`,
	] );

	expect( code ).toBe( 1 );
	expect( stderr ).toContain( 'Move it to Assigned next.' );
	expect( stdout.trim() ).toBe( `Success: Updated post ${ ids[ 1 ] }.` );
	expect( await inspect( site, ids ) ).toEqual( [
		{ status: 'pitch', title: TYPED, routes: [], published: 0 },
		{ status: 'publish', title: TYPED, routes: [ 'cli' ], published: 1 },
	] );
} );

test( 'a page made in the Customizer joins the workflow, and the Customizer says so', async ( {
	site,
	page,
	logIn,
} ) => {
	await logIn( 'admin' );
	// A block theme's Customizer has no menus, but makes pages for the homepage setting in the same way.
	await page.goto( '/wp-admin/customize.php' );
	await page.waitForFunction(
		() =>
			window.wp.customize.state?.( 'previewerAlive' ) &&
			window.wp.customize.has( 'nav_menus_created_posts' )
	);
	const make = ( title: string, status: string ) =>
		page.evaluate(
			async ( args ) => {
				const { customize } = window.wp;
				const made = await customize.Menus.insertAutoDraftPost( {
					post_type: 'page',
					post_title: args.title,
				} );
				await customize.previewer.save( { status: args.status } );
				return made.post_id;
			},
			{ title, status }
		);

	const ids = [
		await make( 'Kept for later', 'draft' ),
		await make( 'About <us>', 'publish' ),
	];
	await expect(
		page.locator( '#customize-notifications-area' )
	).toContainText( '“About <us>” was saved, but not moved to Published.' );

	// Core trashes a changeset's draft pages when it clears the changeset away, a month on.
	await site.php(
		`foreach ( $args as $id ) { foreach ( array( 'assigned', 'in-progress', 'draft' ) as $step ) { wp_update_post( array( 'ID' => $id, 'post_status' => $step ) ); } }
		foreach ( $wpdb->get_col( "SELECT ID FROM $wpdb->posts WHERE post_type = 'customize_changeset'" ) as $id ) { wp_delete_post( $id, true ); }`,
		ids
	);
	const walked = { status: 'draft', routes: [ 'php', 'php', 'php' ] };
	expect( await inspect( site, ids ) ).toMatchObject( [ walked, walked ] );
} );
