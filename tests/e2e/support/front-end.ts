import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A small headless front end on a loopback port of its own, written as docs/previews.md advises. */
export async function startFrontEnd( wordPress: string ) {
	const server = createServer( async ( request, response ) => {
		const { pathname, searchParams } = new URL(
			request.url ?? '',
			'http://127.0.0.1'
		);
		response.setHeader( 'content-type', 'text/html; charset=utf-8' );
		if ( pathname !== '/shared' ) {
			response.end( '<h1>Front end</h1>' );
			return;
		}

		let reader = request.headers.cookie?.match(
			/front-reader=([\w-]+)/
		)?.[ 1 ];
		if ( request.method === 'POST' ) {
			reader ??= randomUUID();
			response.setHeader( 'set-cookie', `front-reader=${ reader }` );
		}
		const answer = await fetch(
			`${ wordPress }/wp-json/copydesk/v1/preview`,
			{
				method: 'POST',
				headers: { 'content-type': 'application/json' },
				body: JSON.stringify( {
					token: searchParams.get( 'token' ),
					reader,
				} ),
			}
		);
		const body = await answer.json();
		if ( answer.status === 428 ) {
			response.end( '<form method="post"><button>Read</button></form>' );
		} else {
			response.statusCode = answer.status;
			response.end(
				answer.ok
					? `<h1>${ body.title }</h1>${ body.content }`
					: body.code
			);
		}
	} );
	await once( server.listen( 0, '127.0.0.1' ), 'listening' );
	return {
		url: `http://127.0.0.1:${ ( server.address() as AddressInfo ).port }`,
		stop() {
			server.close();
			server.closeAllConnections();
		},
	};
}
