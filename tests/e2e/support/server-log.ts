/** A static file in every packaged WordPress, which a worker of PHP's server answers whenever it is free. */
export const PROBE = '/wp-includes/blocks/paragraph/block.json';

/**
 * Whether the log of PHP's server shows a request that may still be running. Chromium keeps the
 * connection of a cancelled request open and never uses it. A worker does one thing at a time, so
 * a connection is such a one if its worker has answered two probes since.
 */
export function isBusy( log: string ) {
	const open = new Map< string, { worker: string; probes: number } >();
	for ( const [ , worker, client, event ] of log.matchAll(
		/^\[(\d+)\] \[.+?\] (\S+) (.+)$/gm
	) ) {
		if ( event === 'Accepted' ) {
			open.set( client, { worker, probes: 0 } );
		} else if ( event === 'Closing' ) {
			open.delete( client );
		} else if ( event.endsWith( `GET ${ PROBE }` ) ) {
			open.delete( client );
			for ( const connection of open.values() ) {
				connection.probes += Number( connection.worker === worker );
			}
		}
	}
	return [ ...open.values() ].some( ( { probes } ) => probes < 2 );
}
