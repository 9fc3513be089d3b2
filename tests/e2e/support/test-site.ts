import {
	cpSync,
	existsSync,
	mkdirSync,
	readFileSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { wordPressName } from '../../../tools/site/downloads';
import { Site, USERS, type SiteOptions } from '../../../tools/site/site';
import { CACHE } from '../../../tools/system/paths';
import { fileCache, ini } from '../../../tools/system/php';
import { freePort } from '../../../tools/system/ports';
import { attempt, type Daemon } from '../../../tools/system/process';
import { isBusy, PROBE } from './server-log';

const MARKER = '\n--result--\n';

function copyOver( from: string, to: string ) {
	rmSync( to, { recursive: true, force: true } );
	cpSync( from, to, { recursive: true } );
}

/** A served site that tests arrange and inspect through WordPress itself. */
export class TestSite extends Site {
	private server?: Daemon;
	private plugins = 0;
	private logins = new Map();
	private firstLogins = [];

	/** Installs and serves a new site. Its files are kept between runs, and its data is not. */
	static async start( name: string, options: Partial< SiteOptions > = {} ) {
		const site = new TestSite( {
			dir: join( CACHE, 'sites', `${ name }-${ wordPressName() }` ),
			port: await freePort(),
			disposable: true,
			...options,
			constants: { DISABLE_WP_CRON: true, ...options.constants },
		} );
		site.forget();
		site.clearContent();
		await site.prepare();
		// A first request does one-time work, which every test would otherwise repeat.
		const logins = await site.php(
			`flush_rewrite_rules( false ); do_action( 'copydesk_internal_install', 0 );
			return array_map( 'copydesk_test_login', $args );`,
			USERS
		);
		site.firstLogins = USERS.map( ( user, index ) => [
			user,
			logins[ index ],
		] );
		site.logins = new Map( site.firstLogins );
		if ( ! options.database ) {
			copyOver( site.databaseDir, site.snapshot );
		}
		site.server = await site.serve();
		return site;
	}

	async stop() {
		await this.server?.stop();
	}

	/** Waits for the server to finish every request. PHP runs on after a page has closed. */
	async settle() {
		const deadline = Date.now() + 60_000;
		for (;;) {
			// Connections are accepted in order, so all earlier ones are in the log once this is answered.
			await ( await this.fetch( null, PROBE ) ).text();
			if ( ! isBusy( readFileSync( this.serverLog, 'utf8' ) ) ) {
				return;
			}
			if ( Date.now() > deadline ) {
				// The next worker's server starts the log afresh.
				cpSync( this.serverLog, `${ this.serverLog }.stuck` );
				throw new Error(
					`A request never finished. See ${ this.serverLog }.stuck`
				);
			}
			await sleep( 20 );
		}
	}

	private get snapshot() {
		return join( this.options.dir, 'snapshot' );
	}

	private get testPlugins() {
		return join( this.root, 'wp-content/test-plugins' );
	}

	private clearContent() {
		for ( const path of [
			this.testPlugins,
			this.debugLog,
			this.mailLog,
			join( this.root, 'wp-content/languages' ),
		] ) {
			rmSync( path, { recursive: true, force: true } );
		}
	}

	/** Puts a SQLite site back as it was installed. */
	async reset() {
		await this.settle();
		this.clearContent();
		// Only these users and their sessions are in the snapshot.
		this.logins = new Map( this.firstLogins );
		copyOver( this.snapshot, this.databaseDir );
	}

	/** Runs the body of a PHP function inside WordPress, with `$args`, and returns its result as JSON. */
	async php( code: string, args: unknown = null ) {
		const script = `<?php
			$_SERVER += array( 'HTTP_HOST' => '${ new URL( this.url ).host }', 'SERVER_NAME' => '127.0.0.1', 'REQUEST_URI' => '/' );
			define( 'WP_DISABLE_FATAL_ERROR_HANDLER', true );
			define( 'WP_DEBUG_DISPLAY', true );
			require getenv( 'SITE_ROOT' ) . '/wp-load.php';
			require getenv( 'SITE_HELPERS' );
			$result = ( function ( $args ) { global $wpdb; ${ code } } )( json_decode( base64_decode( '${ Buffer.from( JSON.stringify( args ) ).toString( 'base64' ) }' ), true ) );
			if ( is_wp_error( $result ) ) { echo $result->get_error_message(); exit( 1 ); }
			echo "${ MARKER }", wp_json_encode( $result );`;
		const {
			code: exit,
			stdout,
			stderr,
		} = await attempt(
			'php',
			[ ...ini( 'memory_limit=1G' ), ...fileCache() ],
			{
				input: script,
				env: {
					SITE_ROOT: this.root,
					SITE_HELPERS: join( __dirname, 'helpers.php' ),
				},
			}
		);
		if ( exit || ! stdout.includes( MARKER ) ) {
			throw new Error( `PHP failed: ${ stdout }${ stderr }` );
		}
		return JSON.parse( stdout.split( MARKER )[ 1 ] );
	}

	/** Loads PHP code as a must-use plugin for the rest of the test. */
	plugin( code: string ) {
		mkdirSync( this.testPlugins, { recursive: true } );
		writeFileSync(
			join( this.testPlugins, `${ Date.now() }-${ this.plugins++ }.php` ),
			`<?php\n${ code }`
		);
		const loader = join(
			this.root,
			'wp-content/mu-plugins/test-plugins.php'
		);
		if ( ! existsSync( loader ) ) {
			writeFileSync(
				loader,
				"<?php foreach ( glob( WP_CONTENT_DIR . '/test-plugins/*.php' ) as $file ) { require $file; }"
			);
		}
	}

	/** Installs WordPress's own translation for a locale that the 7.1 package carries, such as `ar`. */
	language( locale: string ) {
		cpSync(
			join( CACHE, 'wordpress-7.1/latest/languages' ),
			join( this.root, 'wp-content/languages' ),
			{
				recursive: true,
				filter: ( path ) =>
					path.endsWith( 'languages' ) ||
					new RegExp( `[/-]${ locale }[.-][^/]*$` ).test( path ),
			}
		);
		return this.php(
			`$wpdb->replace( $wpdb->options, array( 'option_name' => 'WPLANG', 'option_value' => $args ) );`,
			locale
		);
	}

	/** A user's cookies and REST nonce. */
	async login( user: string ) {
		if ( ! this.logins.has( user ) ) {
			this.logins.set(
				user,
				await this.php( 'return copydesk_test_login( $args );', user )
			);
		}
		return this.logins.get( user );
	}

	/** For a test that has replaced the users' sessions. */
	forgetLogins() {
		this.logins = new Map();
	}

	/** A nonce that is valid for the requests that `fetch()` sends as this user. */
	async nonce( user: string | null, action: string ): Promise< string > {
		return this.php(
			"$_COOKIE = $args['cookies'] ?? array(); wp_set_current_user( $args['id'] ?? 0 ); return wp_create_nonce( $args['action'] );",
			{ ...( user && ( await this.login( user ) ) ), action }
		);
	}

	/** Sends a real HTTP request as a user, or as a visitor with null. Redirects are not followed. */
	async fetch( user: string | null, path: string, init: RequestInit = {} ) {
		const login = user && ( await this.login( user ) );
		const headers = login && {
			cookie: Object.entries( login.cookies )
				.map(
					( [ name, value ] ) =>
						`${ name }=${ encodeURIComponent( value ) }`
				)
				.join( '; ' ),
			'x-wp-nonce': login.nonce,
		};
		return fetch( new URL( path, this.url ), {
			redirect: 'manual',
			...init,
			headers: { ...headers, ...init.headers },
		} );
	}

	async rest(
		user: string | null,
		method: string,
		route: string,
		body?: unknown
	) {
		const response = await this.fetch( user, `/wp-json${ route }`, {
			method,
			headers: { 'content-type': 'application/json' },
			body: body === undefined ? undefined : JSON.stringify( body ),
		} );
		return { status: response.status, body: await response.json() };
	}

	/** Inserts a post straight at a status, by `author` unless `post_author` gives another login. */
	post( status = 'pitch', fields = {} ): Promise< number > {
		return this.php( 'return copydesk_test_post( $args );', {
			post_status: status,
			...fields,
		} );
	}

	/** A post's row in the database. */
	stored( id: number ) {
		return this.php(
			'return $wpdb->get_row( $wpdb->prepare( "SELECT * FROM $wpdb->posts WHERE ID = %d", $args ) );',
			id
		);
	}

	/** Replaces top-level keys of the settings. */
	settings( changes: object ) {
		return this.php( 'return copydesk_test_settings( $args );', changes );
	}

	/** Gives steps of the first workflow some rules, by status. */
	rules( rules: Record< string, object > ) {
		return this.php( 'return copydesk_test_rules( $args );', rules );
	}

	/** The arguments of each wp_mail() call so far. */
	mail() {
		return existsSync( this.mailLog )
			? readFileSync( this.mailLog, 'utf8' )
					.trim()
					.split( '\n' )
					.map( ( line ) => JSON.parse( line ) )
			: [];
	}

	/** What WP_DEBUG logged, less what core logs about the outside hosts that it cannot reach. */
	logged() {
		const lines = existsSync( this.debugLog )
			? readFileSync( this.debugLog, 'utf8' ).split( '\n' )
			: [];
		return lines.filter(
			( line ) => line && ! line.includes( 'WordPress.org' )
		);
	}
}
