import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { simpleParser, type ParsedMail } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { HOST } from '../../../tools/system/ports';
import type { TestSite } from './test-site';

/** A real HTTP server on loopback, which the site may call. Replace `answer` to make it misbehave. */
export async function startReceiver( site: TestSite ) {
	const server = createServer( async ( request, response ) => {
		const body = Buffer.concat( await request.toArray() ).toString();
		receiver.requests.push( {
			headers: request.headers as Record< string, string >,
			body,
		} );
		receiver.answer( response );
	} );
	await once( server.listen( 0, HOST ), 'listening' );
	const { port } = server.address() as AddressInfo;
	site.plugin(
		`add_filter( 'http_allowed_safe_ports', fn ( $ports ) => array( ...$ports, ${ port } ) );`
	);

	const receiver = {
		url: `http://${ HOST }:${ port }/hook`,
		requests: [] as { headers: Record< string, string >; body: string }[],
		answer: ( response: ServerResponse ): unknown => response.end(),
		stop: () => server.close().closeAllConnections(),
	};
	return receiver;
}

/** A real SMTP server on loopback, which gets the site's mail. */
export async function startSmtp( site: TestSite ) {
	const server = new SMTPServer( {
		disabledCommands: [ 'AUTH', 'STARTTLS' ],
		disableReverseLookup: true,
		closeTimeout: 100,
		onConnect: ( _, done ) =>
			done(
				smtp.state === 'down'
					? Object.assign( new Error( 'Down' ), {
							responseCode: 421,
						} )
					: undefined
			),
		async onData( stream, _, done ) {
			const mail = await simpleParser( stream );
			if ( smtp.state === 'refusing' ) {
				smtp.refused.push( mail );
				return done(
					Object.assign( new Error( 'Try later' ), {
						responseCode: 451,
					} )
				);
			}
			smtp.inbox.push( mail );
			done();
		},
	} );
	await once( server.listen( 0, HOST ), 'listening' );
	const { port } = server.server.address() as AddressInfo;
	site.plugin( `
		add_action( 'init', fn () => remove_filter( 'pre_wp_mail', 'Copydesk\\Tools\\log_mail' ) );
		add_filter( 'wp_mail_from', fn () => 'wordpress@example.com' );
		add_action( 'phpmailer_init', function ( $mailer ) {
			$mailer->isSMTP();
			$mailer->Host = '${ HOST }';
			$mailer->Port = ${ port };
		} );
	` );

	const smtp = {
		state: 'up' as 'up' | 'down' | 'refusing',
		inbox: [] as ParsedMail[],
		refused: [] as ParsedMail[],
		stop: () => server.close(),
	};
	return smtp;
}
