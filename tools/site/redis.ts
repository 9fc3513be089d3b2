import { mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, HOST, untilListening } from '../system/ports';
import { ensureRedis } from '../system/prerequisites';
import { daemon, run } from '../system/process';

export interface Redis {
	port: number;
	/** Runs a command, and gives its answer. */
	call: ( ...command: string[] ) => Promise< string >;
	stop: () => Promise< void >;
}

/** Starts a Redis server that keeps nothing on disk, on a port of its own. */
export async function startRedis(): Promise< Redis > {
	await ensureRedis();
	const dir = mkdtempSync( join( tmpdir(), 'copydesk-redis-' ) );
	const port = await freePort();
	const log = join( dir, 'server.log' );
	const server = daemon(
		'redis-server',
		[ '--bind', HOST, '--port', `${ port }`, '--dir', dir, '--save', '' ],
		{ output: openSync( log, 'w' ) }
	);
	await untilListening( server, port, log );
	return {
		port,
		call: async ( ...command ) =>
			(
				await run( 'redis-cli', [
					'-h',
					HOST,
					'-p',
					`${ port }`,
					...command,
				] )
			).trim(),
		stop: async () => {
			await server.stop();
			rmSync( dir, { recursive: true, force: true } );
		},
	};
}
