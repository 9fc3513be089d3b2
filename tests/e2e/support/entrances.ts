// The tables of access.spec.ts. It fails until each new route, menu page and admin action is here.

/** From the least trusted to the most. `author` wrote the post that the requests are about. */
export const PEOPLE = [
	'visitor',
	'subscriber',
	'contributor',
	'author',
	'editor',
	'admin',
];

const POST = '/posts/(?P<id>\\d+)';
const SOURCE = '/migrations/(?P<source>[a-z-]+)';
const COMMENT = `${ POST }/discussion/(?P<comment>\\d+)`;
const NEXT_YEAR = `${ new Date().getFullYear() + 1 }-01-01`;
const LIVE = `$id = copydesk_test_post( array( 'post_status' => 'publish' ) );`;
const words = () => ( { text: 'Which council?' } );
const pitch = () => ( { title: 'An idea', date: NEXT_YEAR } );

/**
 * PHP that makes what a request is about, for the person named in `$who`. What it returns fills in the
 * route's parameters. `$ask( $user, $method, $route, $params )` calls a route of ours.
 */
export const SCENES = {
	post: `return array( 'id' => copydesk_test_post( array( 'post_status' => 'pending' ) ) );`,
	approved: `$id = copydesk_test_post( array( 'post_status' => 'draft' ) );
		$state = $ask( $who, 'POST', "/posts/$id/approvals" )['copydesk'];
		return array( 'id' => $id, 'fingerprint' => $state['fingerprint'] );`,
	unapproved: `return array( 'id' => copydesk_test_post( array( 'post_status' => 'draft' ) ) );`,
	link: `$id = copydesk_test_post( array( 'post_status' => 'pending' ) );
		$link = $ask( 'admin', 'POST', "/posts/$id/preview-links" );
		return array( 'id' => $id, 'link' => $link['id'], 'token' => explode( 'copydesk_preview=', $link['url'] )[1] );`,
	feed: `return array( 'token' => explode( 'token=', $ask( $who, 'POST', '/calendar/feed' )['url'] )[1] );`,
	comment: `$id = copydesk_test_post( array( 'post_status' => 'pending' ) );
		return array( 'id' => $id, 'comment' => $ask( $who, 'POST', "/posts/$id/discussion", array( 'text' => 'Embargoed' ) )['id'] );`,
	live: `${ LIVE } return array( 'id' => $id );`,
	change: `${ LIVE } $ask( $who, 'POST', "/posts/$id/change" ); return array( 'id' => $id );`,
	scheduledChange: `${ LIVE }
		$id = $ask( $who, 'POST', "/posts/$id/change" )['id'];
		$GLOBALS['wpdb']->update( $GLOBALS['wpdb']->posts, array( 'post_status' => 'pending' ), array( 'ID' => $id ) );
		clean_post_cache( $id );
		$ask( $who, 'POST', "/board/posts/$id/schedule", array( 'from' => 'pending', 'date' => '${ NEXT_YEAR }T09:00' ) );
		return array( 'id' => $id );`,
	conflict: `${ LIVE }
		$change = $ask( $who, 'POST', "/posts/$id/change", array( 'edits' => array( 'title' => 'Mine' ) ) )['id'];
		wp_update_post( array( 'ID' => $id, 'post_title' => 'Theirs' ) );
		$found = $ask( $who, 'GET', "/posts/$change/change/conflicts" );
		return array( 'id' => $change, 'token' => $found['token'], 'picks' => array( $found['conflicts'][0]['id'] => 'change' ) );`,
	// The change is a colleague's, so everyone else's edits are set aside.
	kept: `${ LIVE }
		foreach ( array( 'colleague', 'author', 'editor', 'admin' ) as $user ) {
			$ask( $user, 'POST', "/posts/$id/change", array( 'edits' => array( 'title' => "By $user" ) ) );
		}
		return array( 'id' => $id );`,
};

/**
 * Every REST route: the first of PEOPLE who may use it, the parameters of a request that would work,
 * and its scene if that is not `post`. Those that change the settings come last.
 */
export const ROUTES = {
	'GET ': [ 'visitor' ],
	'POST /preview': [ 'visitor', ( { token } ) => ( { token } ), 'link' ],
	'GET /board': [ 'contributor' ],
	'GET /board/choices': [ 'contributor', () => ( { filter: 'author' } ) ],
	[ `GET /board${ POST }/moves` ]: [
		'author',
		() => ( { from: 'pending' } ),
	],
	[ `POST /board${ POST }/schedule` ]: [
		'author',
		() => ( { from: 'pending', date: `${ NEXT_YEAR }T09:00` } ),
	],
	[ `POST /board${ POST }/unschedule` ]: [
		'author',
		() => ( { to: 'pending' } ),
		'scheduledChange',
	],
	'POST /board/posts': [ 'contributor', pitch ],
	[ `POST /board${ POST }/fields` ]: [
		'author',
		() => ( { due_date: NEXT_YEAR } ),
	],
	'GET /calendar': [ 'contributor' ],
	'POST /calendar/posts': [ 'contributor', pitch ],
	'GET /calendar/feed': [ 'visitor', ( { token } ) => ( { token } ), 'feed' ],
	'POST /calendar/feed': [ 'contributor' ],
	'DELETE /calendar/feed': [ 'subscriber' ],
	[ `POST ${ POST }/plan` ]: [ 'author', () => ( { date: NEXT_YEAR } ) ],
	[ `POST ${ POST }/move` ]: [
		'author',
		() => ( { from: 'pending', to: 'publish' } ),
	],
	[ `POST ${ POST }/check` ]: [ 'author' ],
	[ `GET ${ POST }/history` ]: [ 'author' ],
	[ `GET ${ POST }/approvals` ]: [ 'author', null, 'approved' ],
	[ `POST ${ POST }/approvals` ]: [ 'author', null, 'unapproved' ],
	[ `DELETE ${ POST }/approvals` ]: [ 'author', null, 'approved' ],
	[ `GET ${ POST }/texts/(?P<fingerprint>[0-9a-f]{64})` ]: [
		'author',
		null,
		'approved',
	],
	[ `GET ${ POST }/audit` ]: [
		'author',
		() => ( { format: 'csv' } ),
		'approved',
	],
	[ `POST ${ POST }/compare` ]: [ 'author', null, 'approved' ],
	[ `GET ${ POST }/change` ]: [ 'author', null, 'change' ],
	[ `POST ${ POST }/change` ]: [ 'author', null, 'live' ],
	[ `DELETE ${ POST }/change` ]: [ 'author', null, 'change' ],
	[ `DELETE ${ POST }/change/schedule` ]: [
		'author',
		null,
		'scheduledChange',
	],
	[ `GET ${ POST }/change/conflicts` ]: [ 'author', null, 'conflict' ],
	[ `POST ${ POST }/change/conflicts` ]: [
		'author',
		( { token, picks } ) => ( { token, picks } ),
		'conflict',
	],
	[ `GET ${ POST }/change/kept` ]: [ 'author', null, 'kept' ],
	[ `POST ${ POST }/change/kept` ]: [ 'author', null, 'kept' ],
	[ `DELETE ${ POST }/change/kept` ]: [ 'author', null, 'kept' ],
	[ `GET ${ POST }/assignees` ]: [ 'author' ],
	[ `GET ${ POST }/timeline` ]: [ 'author', null, 'comment' ],
	[ `GET ${ POST }/discussion` ]: [ 'author', null, 'comment' ],
	[ `POST ${ POST }/discussion` ]: [ 'author', words ],
	[ `POST ${ COMMENT }` ]: [ 'author', words, 'comment' ],
	[ `PUT ${ COMMENT }` ]: [ 'author', words, 'comment' ],
	[ `PATCH ${ COMMENT }` ]: [ 'author', words, 'comment' ],
	[ `DELETE ${ COMMENT }` ]: [ 'author', null, 'comment' ],
	[ `POST ${ POST }/follow` ]: [ 'author' ],
	[ `PUT ${ POST }/follow` ]: [ 'author' ],
	[ `DELETE ${ POST }/follow` ]: [ 'author' ],
	[ `GET ${ POST }/mentionable` ]: [ 'author' ],
	[ `GET ${ POST }/preview-links` ]: [ 'author' ],
	[ `POST ${ POST }/preview-links` ]: [ 'author' ],
	[ `DELETE ${ POST }/preview-links/(?P<link>\\d+)` ]: [
		'author',
		null,
		'link',
	],
	'GET /settings': [ 'admin' ],
	'PUT /settings': [
		'admin',
		( { settings } ) => ( {
			...settings,
			preview_links: true,
			skip_roles: [ 'editor' ],
		} ),
	],
	'GET /settings/screen': [ 'admin' ],
	'POST /settings/review': [ 'admin', ( { settings } ) => settings ],
	'POST /settings/relocation': [ 'admin' ],
	'GET /settings/export': [ 'admin' ],
	'POST /settings/import': [
		'admin',
		( { settings } ) => ( {
			file: Buffer.from( JSON.stringify( settings ) ).toString(
				'base64'
			),
		} ),
	],
	'POST /settings/template': [
		'admin',
		() => ( { template: 'solo', dry_run: true } ),
	],
	'GET /settings/users': [ 'admin', () => ( { search: 'edit' } ) ],
	'POST /settings/slug': [
		'admin',
		() => ( { kind: 'status', label: 'Legal' } ),
	],
	'GET /notifications': [ 'admin' ],
	'PUT /notifications': [
		'admin',
		() => ( { email: true, reminder: false, webhooks: [] } ),
	],
	'POST /notifications/test': [ 'admin', () => ( { target: 'email' } ) ],
	'GET /migrations': [ 'admin' ],
	[ `GET ${ SOURCE }` ]: [ 'admin' ],
	[ `POST ${ SOURCE }` ]: [ 'admin' ],
	[ `POST ${ SOURCE }/values` ]: [ 'admin' ],
};

/**
 * Every way in through wp-admin, as the source names it: the first of PEOPLE who gets anywhere, the
 * nonce's action, the request, what shows that it worked if the database does not, and its scene.
 */
export const ADMIN = {
	add_menu_page: [
		'contributor',
		'',
		() => 'admin.php?page=copydesk-board',
		/id="copydesk-board"/,
	],
	'add_menu_page, for the calendar': [
		'contributor',
		'',
		() => 'admin.php?page=copydesk-calendar',
		/id="copydesk-calendar"/,
	],
	admin_post_copydesk_propose_change: [
		'author',
		'copydesk_propose_change',
		( { id } ) => [
			'admin-post.php?action=copydesk_propose_change',
			{ post: id },
		],
		null,
		'live',
	],
	// Ahead of the settings page, a visit to which dismisses it too.
	admin_post_copydesk_dismiss_welcome: [
		'admin',
		'copydesk_dismiss_welcome',
		() => 'admin-post.php?action=copydesk_dismiss_welcome',
	],
	add_options_page: [
		'admin',
		'',
		() => 'options-general.php?page=copydesk',
		/id="copydesk-settings"/,
	],
	admin_post_copydesk_mend_stranded: [
		'admin',
		'copydesk_mend_stranded',
		() => 'admin-post.php?action=copydesk_mend_stranded',
	],
	handle_bulk_actions: [
		'editor',
		'bulk-posts',
		( { id } ) => `edit.php?action=copydesk_to_pitch&post[]=${ id }`,
	],
	// These are core's actions, which we join.
	admin_action_editpost: [
		'author',
		'update-post_',
		( { id } ) => [
			'post.php',
			{
				action: 'editpost',
				post_ID: id,
				'copydesk[button]': 'next',
				'copydesk[to][next]': 'publish',
			},
		],
	],
	'wp_ajax_inline-save': [
		'author',
		'inlineeditnonce',
		( { id }, nonce ) => [
			'admin-ajax.php',
			{
				action: 'inline-save',
				_inline_edit: nonce,
				post_ID: id,
				post_type: 'post',
				post_view: 'list',
				screen: 'edit-post',
				_status: 'publish',
			},
		],
	],
	// Core lists drafts here for anyone who holds the nonce, which only the media screens give out.
	wp_ajax_find_posts: [
		'subscriber',
		'find-posts',
		() => [ 'admin-ajax.php', { action: 'find_posts', ps: 'Embargoed' } ],
		/Embargoed pitch/,
	],
	'wp_ajax_replyto-comment': [
		'editor',
		'replyto-comment',
		( _, nonce ) => [
			'admin-ajax.php',
			{
				action: 'replyto-comment',
				'_ajax_nonce-replyto-comment': nonce,
				comment_post_ID: 1,
				content: 'A reply',
			},
		],
	],
};
