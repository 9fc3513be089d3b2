import { randomBytes } from 'node:crypto';
import { mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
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
	/** Stops the server and deletes its data. */
	stop: () => Promise< void >;
}

/** Starts a MariaDB server with one empty database, in a folder and on a port of its own. */
export async function startMariaDb(): Promise< MariaDb > {
	await ensureMariaDb();
	// Not in the checkout: a socket's path may be only about 100 characters long.
	const dir = mkdtempSync( join( tmpdir(), 'copydesk-mariadb-' ) );
	const port = await freePort();
	const database: Database = {
		host: `${ HOST }:${ port }`,
		name: 'wordpress',
		user: 'wordpress',
		password: randomBytes( 12 ).toString( 'hex' ),
	};
	const common = [
		'--no-defaults',
		`--datadir=${ dir }/data`,
		`--user=${ userInfo().username }`,
	];
	await run( 'mariadb-install-db', [ ...common, '--skip-test-db' ] );
	writeFileSync(
		join( dir, 'init.sql' ),
		`CREATE DATABASE ${ database.name };\nGRANT ALL ON ${ database.name }.* TO ${ database.user }@'${ HOST }' IDENTIFIED BY '${ database.password }';\n`
	);
	const log = join( dir, 'server.log' );
	const server = daemon(
		which( 'mariadbd' ) ?? 'mariadbd',
		[
			...common,
			`--bind-address=${ HOST }`,
			`--port=${ port }`,
			`--socket=${ dir }/socket`,
			`--init-file=${ dir }/init.sql`,
			'--skip-name-resolve',
			'--innodb-buffer-pool-size=512M',
			'--innodb-flush-log-at-trx-commit=2',
		],
		{ output: openSync( log, 'w' ) }
	);
	await untilListening( server, port, log );
	return {
		database,
		stop: async () => {
			await server.stop();
			rmSync( dir, { recursive: true, force: true } );
		},
	};
}
