// Runs an earlier commit of the plugin, uses it over HTTP, and keeps what it stored and answered:
// WP_VERSION=6.6 npx tsx tests/upgrade/record.ts <commit>
// The oldest WordPress, because a database can only be upgraded.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startMariaDb } from '../../tools/site/mariadb';
import { run } from '../../tools/system/process';
import { TestSite } from '../e2e/support/test-site';

const commit = process.argv[ 2 ];
const paragraph = ( text: string ) =>
	`<!-- wp:paragraph -->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;

async function installRelease( site: TestSite ) {
	const folder = join( site.root, 'wp-content/plugins/copydesk' );
	const archive = join( site.options.dir, 'release.tar' );
	rmSync( folder, { recursive: true, force: true } );
	mkdirSync( folder );
	await run( 'git', [ 'archive', `--output=${ archive }`, commit ] );
	await run( 'tar', [ '-xf', archive, '-C', folder ] );
	await site.wp( [ 'plugin', 'activate', 'copydesk' ] );
}

async function exerciseRelease( site: TestSite ) {
	const ask = async (
		user: string,
		method: string,
		route: string,
		params?: object
	) => {
		const { status, body } = await site.rest( user, method, route, params );
		if ( status >= 300 ) {
			throw new Error( `${ route }: ${ JSON.stringify( body ) }` );
		}
		return body;
	};
	const ours = (
		user: string,
		method: string,
		route: string,
		params?: object
	) => ask( user, method, `/copydesk/v1${ route }`, params );
	const userId = async ( login: string ) => ( await site.login( login ) ).id;

	const { statuses } = await ours( 'admin', 'GET', '/settings' );
	await ours( 'admin', 'PUT', '/settings', {
		version: 1,
		publish_guard: true,
		skip_roles: [ 'administrator' ],
		statuses: [
			...statuses,
			{
				slug: 'legal',
				label: 'Légal & “risk”',
				description: 'Read by counsel.',
				color: '#b32d2e',
			},
		],
		fields: [
			{
				key: 'desk',
				label: 'Desk',
				type: 'select',
				options: [ 'News', 'Sport' ],
			},
			{ key: 'brief', label: 'Brief', type: 'text' },
		],
		workflows: [
			{
				id: 'default',
				name: 'Stories',
				post_types: [ 'post' ],
				steps: [
					{ status: 'pitch' },
					{
						status: 'draft',
						requirements: [
							{ type: 'min_length', min: 3 },
							{ type: 'field', key: 'desk' },
						],
					},
					{
						status: 'legal',
						approvers: {
							roles: [],
							users: [ await userId( 'editor' ) ],
						},
						not_author: true,
						only_approvers_edit: true,
					},
					{
						status: 'pending',
						approvers: {
							roles: [ 'editor', 'administrator' ],
							users: [],
						},
					},
				],
			},
			{
				id: 'pages',
				name: 'Pages',
				post_types: [ 'page' ],
				steps: [ { status: 'in-progress' }, { status: 'pending' } ],
			},
		],
	} );
	await ours( 'admin', 'PUT', '/notifications', {
		email: true,
		reminder: false,
		// The test puts its own receiver at this address.
		webhooks: [
			{
				id: 'receiver',
				name: 'Newsroom',
				url: 'http://127.0.0.1:8080/hook',
				format: 'json',
				secret: '',
				enabled: true,
			},
		],
	} );

	const posts: Record< string, number > = {};
	const write = async (
		name: string,
		moves: [ user: string, to: string, extra?: object ][],
		fields = {}
	) => {
		let { id, status } = await ask( 'author', 'POST', '/wp/v2/posts', {
			title: `${ name } 校正 🎉`,
			content: paragraph( `It's the ${ name } story, from C:\\news.` ),
			status: 'pitch',
			meta: {
				_copydesk_assignee: await userId( 'contributor' ),
				_copydesk_due_date: '2031-02-03',
				_copydesk_field_desk: 'Sport',
				_copydesk_field_brief: 'Ask "why".',
			},
			...fields,
		} );
		posts[ name ] = id;
		for ( const [ user, to, extra ] of moves ) {
			( { id, status } = await ours(
				user,
				'POST',
				`/posts/${ id }/move`,
				{ from: status, to, ...extra }
			) );
		}
	};
	const toLegal: [ string, string ][] = [
		[ 'author', 'draft' ],
		[ 'author', 'legal' ],
	];
	const toLive: [ string, string ][] = [
		...toLegal,
		[ 'editor', 'pending' ],
		[ 'editor', 'publish' ],
	];
	await write( 'pitched', [] );
	await write( 'returned', [
		...toLegal,
		[ 'editor', 'draft', { note: 'Who says so?\nName them.' } ],
	] );
	await write( 'cleared', [ ...toLegal, [ 'editor', 'pending' ] ] );
	await write( 'live', toLive );
	await write( 'scheduled', toLive, { date_gmt: '2099-01-02T03:04:00' } );
	await write( 'breaking', [
		[ 'admin', 'publish', { skip: true, note: 'It is happening now.' } ],
	] );
	await write( 'trashed', [ [ 'author', 'draft' ] ] );
	await ask( 'author', 'DELETE', `/wp/v2/posts/${ posts.trashed }` );
	await site.php( `$wpdb->query( 'DELETE FROM wp_copydesk_outbox' );` );

	// One move is planned into messages that fail to go, and one still waits for its first run.
	site.plugin( `add_filter( 'pre_wp_mail', '__return_false', 0 );
		add_filter( 'pre_http_request', fn () => new WP_Error( 'down', 'The receiver is down.' ) );` );
	await write( 'retried', [ [ 'author', 'draft' ] ] );
	await site.php( `$wpdb->query( 'DELETE FROM wp_copydesk_outbox' );` );
	await ours( 'author', 'POST', `/posts/${ posts.retried }/move`, {
		from: 'draft',
		to: 'legal',
		note: 'Second try.',
	} );
	await site.wp( [ 'cron', 'event', 'run', 'copydesk_internal_deliver' ] );
	await write( 'queued', [], { author: await userId( 'author' ) } );
	await ours( 'admin', 'POST', `/posts/${ posts.queued }/move`, {
		from: 'pitch',
		to: 'legal',
		skip: true,
		note: 'Still in the outbox.',
	} );

	const share = async ( params: object ) => {
		const { pathname, search } = new URL(
			(
				await ours(
					'author',
					'POST',
					`/posts/${ posts.pitched }/preview-links`,
					params
				)
			).url
		);
		return pathname + search;
	};
	const links = {
		open: await share( {} ),
		once: await share( { single_use: true } ),
		spent: await share( { single_use: true } ),
	};
	await site.fetch( null, links.spent, { method: 'POST' } );

	const history = {};
	for ( const [ name, id ] of Object.entries( posts ) ) {
		history[ name ] = await ours(
			'editor',
			'GET',
			`/posts/${ id }/history`
		);
	}
	return {
		recorded: Math.floor( Date.now() / 1000 ),
		posts,
		links,
		history,
		settings: await ours( 'admin', 'GET', '/settings' ),
		notifications: ( await ours( 'admin', 'GET', '/notifications' ) )
			.settings,
	};
}

async function main() {
	const mariaDb = await startMariaDb();
	const site = await TestSite.start( 'release', {
		database: mariaDb.database,
		plugin: false,
	} );
	try {
		await installRelease( site );
		const answers = await exerciseRelease( site );
		const folder = join( __dirname, commit );
		mkdirSync( folder, { recursive: true } );
		writeFileSync(
			join( folder, 'answers.json' ),
			`${ JSON.stringify( answers, null, '\t' ) }\n`
		);
		await site.wp( [
			'copydesk',
			'settings',
			'export',
			join( folder, 'export.json' ),
		] );
		await site.settle();
		// WordPress's caches name this machine's paths.
		await mariaDb.sql( `DELETE FROM wp_options WHERE option_name LIKE '%transient%' AND option_name NOT LIKE '%copydesk%';
			DELETE FROM wp_usermeta WHERE meta_key = 'session_tokens';` );
		writeFileSync( join( folder, 'database.sql' ), await mariaDb.dump() );
	} finally {
		await site.stop();
		await mariaDb.stop();
	}
}

main();
