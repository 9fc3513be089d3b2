import { connect, createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from './failure';
import type { Daemon } from './process';

export const HOST = '127.0.0.1';

/** Checks that a port is free and returns it. Port 0 picks any free one. */
export function freePort( port = 0 ): Promise< number > {
	return new Promise( ( resolve, reject ) => {
		const probe = createServer();
		probe.once( 'error', ( error: NodeJS.ErrnoException ) => {
			const problem =
				error.code === 'EADDRINUSE'
					? 'is already in use'
					: `cannot be used (${ error.code })`;
			reject(
				new Failure(
					`Port ${ port } ${ problem }. Stop what is using it, or pick another: PORT=${ port + 1 } npm start`
				)
			);
		} );
		probe.listen( port, HOST, () => {
			const bound = ( probe.address() as AddressInfo ).port;
			probe.close( () => resolve( bound ) );
		} );
	} );
}

function isListening( port: number ): Promise< boolean > {
	return new Promise( ( resolve ) => {
		const socket = connect( port, HOST );
		socket.once( 'error', () => resolve( false ) );
		socket.once( 'connect', () => {
			socket.destroy();
			resolve( true );
		} );
	} );
}

/** Waits until a server that was just started accepts connections. */
export async function untilListening(
	server: Daemon,
	port: number,
	log: string
): Promise< void > {
	const deadline = Date.now() + 60_000;
	while ( ! ( await isListening( port ) ) ) {
		if ( server.child.exitCode !== null || Date.now() > deadline ) {
			await server.stop();
			throw new Failure(
				`The server on port ${ port } did not start. See ${ log }`
			);
		}
		await sleep( 50 );
	}
}
