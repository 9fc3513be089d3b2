import { createHash } from 'node:crypto';
import {
	cpSync,
	existsSync,
	mkdirSync,
	openSync,
	readdirSync,
	readFileSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { Failure } from '../system/failure';
import { keepCopy } from '../system/folders';
import { CACHE, ROOT } from '../system/paths';
import { fileCache, ini, JIT } from '../system/php';
import { HOST, untilListening } from '../system/ports';
import {
	daemon,
	run,
	type Daemon,
	type Outcome,
	type RunOptions,
} from '../system/process';
import { phpLiteral, wpConfig, type Constants } from './config';
import { supportFiles, wordPressFiles } from './downloads';
import type { Database } from './mariadb';
import { wpCli } from './wp-cli';

export const USERS = [ 'admin', 'editor', 'author', 'contributor' ] as const;
export const PASSWORD = 'password';

export interface SiteOptions {
	dir: string;
	port: number;
	/** SQLite when left out. */
	database?: Database;
	multisite?: boolean;
	samples?: boolean;
	/** False leaves Copydesk out, for a site that installs it some other way. */
	plugin?: boolean;
	/** True when no PHP file changes while the site is served, as in the benchmark. */
	frozenCode?: boolean;
	/** True for a test's site, which starts from a copy of an earlier install and is served with JIT. */
	disposable?: boolean;
	constants?: Constants;
}

const SET_UP = join( __dirname, 'set-up.php' );

/** Where a new database is kept for this WordPress. One a day, as its first post carries the date. */
function keptInstall( versionFile: string ): string {
	const hash = createHash( 'sha256' )
		.update( readFileSync( versionFile ) )
		.update( readFileSync( SET_UP ) )
		.update( new Date().toDateString() )
		.digest( 'hex' );
	return join( CACHE, 'installs', hash.slice( 0, 12 ) );
}

/** A WordPress in a folder of its own, with this checkout as its Copydesk. */
export class Site {
	readonly url: string;
	/** WordPress's own files. */
	readonly root: string;
	readonly debugLog: string;
	readonly mailLog: string;
	readonly serverLog: string;
	/** The folder of the SQLite database. */
	readonly databaseDir: string;

	constructor( readonly options: SiteOptions ) {
		this.url = `http://${ HOST }:${ options.port }`;
		this.root = join( options.dir, 'wordpress' );
		this.debugLog = join( options.dir, 'debug.log' );
		this.mailLog = join( options.dir, 'mail.log' );
		this.serverLog = join( options.dir, 'server.log' );
		this.databaseDir = join( options.dir, 'database' );
	}

	get isInstalled(): boolean {
		return existsSync( join( this.options.dir, 'installed' ) );
	}

	/** Makes the site ready to serve. It keeps existing data, and finishes an interrupted set-up. */
	async prepare(): Promise< void > {
		await this.copyWordPress();
		await this.linkContent();
		if ( ! this.isInstalled ) {
			await this.install();
		}
		this.writeConfig( this.options.multisite );
	}

	/** Drops the data, so that the next `prepare()` installs afresh. */
	forget(): void {
		for ( const path of [
			join( this.options.dir, 'installed' ),
			this.debugLog,
			this.mailLog,
		] ) {
			rmSync( path, { force: true } );
		}
	}

	/** Serves the site. A second server on another port shares its files and its database. */
	async serve( port = this.options.port ): Promise< Daemon > {
		const log =
			port === this.options.port
				? this.serverLog
				: join( this.options.dir, 'second-server.log' );
		const settings = [
			'opcache.enable=1',
			// PHP's default spares each request a check of every file, but serves edited code late.
			`opcache.revalidate_freq=${ this.options.frozenCode ? 2 : 0 }`,
			'memory_limit=512M',
			'upload_max_filesize=64M',
			'post_max_size=64M',
		];
		const server = daemon(
			'php',
			[
				...ini( ...settings ),
				...( this.options.disposable ? JIT : [] ),
				'-S',
				`${ HOST }:${ port }`,
				'-t',
				this.root,
				join( __dirname, 'router.php' ),
			],
			{
				env: {
					...process.env,
					PHP_CLI_SERVER_WORKERS: '4',
				},
				output: openSync( log, 'w' ),
			}
		);
		await untilListening( server, port, log );
		return server;
	}

	/** Runs WP-CLI. */
	wp( args: string[], options: RunOptions = {} ): Promise< Outcome > {
		return wpCli( [ `--path=${ this.root }`, ...args ], options );
	}

	private async copyWordPress(): Promise< void > {
		const { dir } = this.options;
		const source = await wordPressFiles();
		const stamp = join( dir, 'copied' );
		const version = readFileSync(
			join( source, 'wp-includes/version.php' ),
			'utf8'
		);
		if (
			! existsSync( stamp ) &&
			existsSync( this.root ) &&
			readdirSync( this.root ).length
		) {
			throw new Failure(
				`${ this.root } was not made by this command. Give SITE_DIR an empty folder.`
			);
		}
		if (
			existsSync( stamp ) &&
			readFileSync( stamp, 'utf8' ) === version
		) {
			return;
		}
		mkdirSync( dir, { recursive: true } );
		writeFileSync( stamp, '' );
		for ( const folder of [ 'wp-admin', 'wp-includes' ] ) {
			rmSync( join( this.root, folder ), {
				recursive: true,
				force: true,
			} );
		}
		const skipped = [
			'wp-config.php',
			'wp-content/db.php',
			'wp-content/database',
			'wp-content/plugins/copydesk',
		];
		cpSync( source, this.root, {
			recursive: true,
			dereference: true,
			filter: ( path ) => ! skipped.includes( relative( source, path ) ),
		} );
		writeFileSync( stamp, version );
	}

	private async linkContent(): Promise< void > {
		const content = join( this.root, 'wp-content' );
		cpSync(
			join( __dirname, 'mu-plugins' ),
			join( content, 'mu-plugins' ),
			{ recursive: true }
		);

		mkdirSync( join( content, 'plugins' ), { recursive: true } );
		if ( this.options.plugin !== false ) {
			rmSync( join( content, 'plugins/copydesk' ), { force: true } );
			symlinkSync( ROOT, join( content, 'plugins/copydesk' ) );
		}

		rmSync( join( content, 'db.php' ), { force: true } );
		if ( ! this.options.database ) {
			const sqlite = join(
				await supportFiles(),
				'sqlite-database-integration'
			);
			const dropIn = readFileSync( join( sqlite, 'db.copy' ), 'utf8' )
				.replace( "'{SQLITE_IMPLEMENTATION_FOLDER_PATH}'", () =>
					phpLiteral( sqlite )
				)
				.replaceAll(
					'{SQLITE_PLUGIN}',
					'sqlite-database-integration/load.php'
				);
			writeFileSync( join( content, 'db.php' ), dropIn );
		}
	}

	private async install(): Promise< void > {
		const { dir, multisite, samples, plugin } = this.options;
		rmSync( this.databaseDir, { recursive: true, force: true } );
		this.writeConfig( false );
		await this.installWordPress();
		if ( multisite ) {
			await this.setUp( 'network' );
			this.writeConfig( true );
		}
		if ( plugin !== false ) {
			await this.setUp( 'activate' );
		}
		if ( samples ) {
			await this.setUp( 'samples' );
		}
		writeFileSync( join( dir, 'installed' ), '' );
	}

	private async installWordPress(): Promise< void > {
		const { dir, database, disposable } = this.options;
		const kept =
			disposable && ! database && keptInstall( join( dir, 'copied' ) );
		if ( kept && existsSync( kept ) ) {
			cpSync( kept, this.databaseDir, { recursive: true } );
			return;
		}
		await this.setUp( 'install' );
		await this.setUp( 'users' );
		if ( kept ) {
			keepCopy( this.databaseDir, kept );
		}
	}

	private async setUp( step: string ): Promise< void > {
		await run( 'php', [
			...fileCache(),
			SET_UP,
			this.root,
			step,
			new URL( this.url ).host,
		] );
	}

	private writeConfig( asNetwork = false ): void {
		const { database, port, constants } = this.options;
		const config = wpConfig( {
			DB_NAME: database?.name ?? 'wordpress',
			DB_USER: database?.user ?? '',
			DB_PASSWORD: database?.password ?? '',
			DB_HOST: database?.host ?? '',
			DB_CHARSET: 'utf8mb4',
			DB_COLLATE: '',
			DB_DIR: `${ this.databaseDir }/`,
			...( asNetwork
				? {
						MULTISITE: true,
						SUBDOMAIN_INSTALL: false,
						DOMAIN_CURRENT_SITE: `${ HOST }:${ port }`,
						PATH_CURRENT_SITE: '/',
						SITE_ID_CURRENT_SITE: 1,
						BLOG_ID_CURRENT_SITE: 1,
					}
				: { WP_HOME: this.url, WP_SITEURL: this.url } ),
			WP_ENVIRONMENT_TYPE: 'local',
			WP_DEBUG: true,
			WP_DEBUG_DISPLAY: false,
			WP_DEBUG_LOG: this.debugLog,
			WP_HTTP_BLOCK_EXTERNAL: true,
			WP_ACCESSIBLE_HOSTS: HOST,
			// The plugin is a link to this checkout, which "Delete" on the Plugins screen would empty.
			DISALLOW_FILE_MODS: true,
			COPYDESK_MAIL_LOG: this.mailLog,
			...constants,
		} );
		writeFileSync( join( this.root, 'wp-config.php' ), config );
	}
}
