import { createHash, randomBytes } from 'node:crypto';
import {
	cpSync,
	existsSync,
	mkdtempSync,
	openSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { keepCopy } from '../system/folders';
import { CACHE } from '../system/paths';
import { freePort, HOST, untilListening } from '../system/ports';
import { ensureMariaDb } from '../system/prerequisites';
import { daemon, run, which } from '../system/process';

export interface Database {
	host: string;
	name: string;
	user: string;
	password: string;
}

export interface MariaDb {
	database: Database;
	port: number;
	/** Runs SQL as the server's administrator, and gives the rows. */
	sql: ( statements: string ) => Promise< string[][] >;
	/** Gives all of the database as SQL. */
	dump: () => Promise< string >;
	/** Stops the server and deletes its data. */
	stop: () => Promise< void >;
}

interface Options {
	/** More arguments for the server. */
	args?: string[];
	password?: string;
}

const LOG_SIZE = '--innodb-log-file-size=32M';

/** Makes a data folder, from a copy of the first that this version of the server made. */
async function makeDataFolder(
	server: string,
	folder: string
): Promise< void > {
	const { username } = userInfo();
	const hash = createHash( 'sha256' )
		.update( username + ( await run( server, [ '--version' ] ) ) )
		.digest( 'hex' );
	const kept = join( CACHE, 'installs', `mariadb-${ hash.slice( 0, 12 ) }` );
	if ( existsSync( kept ) ) {
		cpSync( kept, folder, { recursive: true } );
		return;
	}
	await run( 'mariadb-install-db', [
		'--no-defaults',
		`--datadir=${ folder }`,
		`--user=${ username }`,
		'--skip-test-db',
		LOG_SIZE,
	] );
	keepCopy( folder, kept );
}

/** Starts a MariaDB server with one empty database, in a folder and on a port of its own. */
export async function startMariaDb( {
	args = [],
	password = randomBytes( 12 ).toString( 'hex' ),
}: Options = {} ): Promise< MariaDb > {
	await ensureMariaDb();
	const command = which( 'mariadbd' ) ?? 'mariadbd';
	// Not in the checkout: a socket's path may be only about 100 characters long.
	const dir = mkdtempSync( join( tmpdir(), 'copydesk-mariadb-' ) );
	await makeDataFolder( command, `${ dir }/data` );
	const port = await freePort();
	const database: Database = {
		host: `${ HOST }:${ port }`,
		name: 'wordpress',
		user: 'wordpress',
		password,
	};
	writeFileSync(
		join( dir, 'init.sql' ),
		[
			'SET sql_log_bin = 0;',
			`CREATE DATABASE ${ database.name };`,
			`GRANT ALL ON ${ database.name }.* TO ${ database.user }@'${ HOST }' IDENTIFIED BY '${ password }';`,
			`GRANT REPLICATION SLAVE ON *.* TO ${ database.user }@'${ HOST }';\n`,
		].join( '\n' )
	);
	const log = join( dir, 'server.log' );
	const common = [
		'--no-defaults',
		`--socket=${ dir }/socket`,
		`--user=${ userInfo().username }`,
	];
	const server = daemon(
		command,
		[
			...common,
			`--datadir=${ dir }/data`,
			`--bind-address=${ HOST }`,
			`--port=${ port }`,
			`--init-file=${ dir }/init.sql`,
			'--skip-name-resolve',
			'--innodb-buffer-pool-size=512M',
			'--innodb-flush-log-at-trx-commit=2',
			LOG_SIZE,
			...args,
		],
		{ output: openSync( log, 'w' ) }
	);
	await untilListening( server, port, log );
	const client = [ ...common, '--default-character-set=utf8mb4' ];
	return {
		database,
		port,
		sql: async ( input ) =>
			(
				await run(
					'mariadb',
					[
						...client,
						'--batch',
						'--skip-column-names',
						database.name,
					],
					{ input }
				)
			)
				.split( '\n' )
				.slice( 0, -1 )
				.map( ( row ) => row.split( '\t' ) ),
		dump: () =>
			run( 'mariadb-dump', [
				...client,
				'--compact',
				'--skip-extended-insert',
				database.name,
			] ),
		stop: async () => {
			await server.stop();
			rmSync( dir, { recursive: true, force: true } );
		},
	};
}
