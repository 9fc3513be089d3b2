import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';

/** Serves some messages over POP3, on loopback. */
export async function startPop3( messages: string[] ) {
	const server = createServer( ( socket ) => {
		const say = ( text: string ) => socket.write( `${ text }\r\n` );
		say( '+OK' );
		createInterface( socket ).on( 'line', ( line ) => {
			const [ command, number ] = line.split( ' ' );
			if ( command === 'STAT' ) {
				say( `+OK ${ messages.length } 100` );
			} else if ( command === 'RETR' ) {
				say( `+OK\r\n${ messages[ Number( number ) - 1 ] }\r\n.` );
			} else {
				say( '+OK' );
			}
		} );
	} ).listen( 0, '127.0.0.1' );
	await once( server, 'listening' );
	return {
		port: ( server.address() as AddressInfo ).port,
		stop: () => server.close(),
	};
}
