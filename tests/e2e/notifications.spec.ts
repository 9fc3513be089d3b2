import type { ServerResponse } from 'node:http';
import { Webhook } from 'standardwebhooks';
import { startReceiver, startSmtp } from './support/receivers';
import { expect, expectAccessible, test as base } from './support/test';
import type { TestSite } from './support/test-site';

const test = base.extend< {
	receiver: Awaited< ReturnType< typeof startReceiver > >;
	smtp: Awaited< ReturnType< typeof startSmtp > >;
} >( {
	receiver: async ( { site }, provide ) => {
		const receiver = await startReceiver( site );
		await provide( receiver );
		receiver.stop();
	},
	smtp: async ( { site }, provide ) => {
		const smtp = await startSmtp( site );
		await provide( smtp );
		smtp.stop();
	},
} );

const ROUTE = '/copydesk/v1/notifications';

/** Lets time pass for the outbox, and loses every cron event, which the next cron request must mend. */
function pass( site: TestSite, seconds: number ) {
	return site.php(
		`$wpdb->query( "UPDATE {$wpdb->prefix}copydesk_outbox SET created = created - $args, due = due - $args" );
		_set_cron_array( array() );`,
		seconds
	);
}

async function cron( site: TestSite, seconds: number ) {
	await pass( site, seconds );
	await ( await site.fetch( null, '/wp-cron.php' ) ).text();
}

async function submit( site: TestSite, id: number, note = '' ) {
	const { status } = await site.rest(
		'author',
		'POST',
		`/copydesk/v1/posts/${ id }/move`,
		{ from: 'draft', to: 'pending', note }
	);
	expect( status ).toBe( 200 );
}

test( 'email outlasts an SMTP outage, and arrives once in each recipient’s language @oldest', async ( {
	site,
	smtp,
} ) => {
	site.plugin(
		`add_filter( 'wp_mail_content_type', fn () => 'text/html' );`
	);
	await site.rules( {
		pending: {
			approvers: { roles: [ 'editor', 'administrator' ], users: [] },
		},
	} );
	await site.php(
		`wp_mkdir_p( WP_LANG_DIR . '/plugins' );
		$write = fn ( $file, $messages ) => file_put_contents( WP_LANG_DIR . "/$file.l10n.php", '<?php return ' . var_export( compact( 'messages' ), true ) . ';' );
		$write( 'de_DE', array( 'Pending Review' => 'Ausstehend' ) );
		$write( 'plugins/copydesk-de_DE', $args );
		update_user_meta( username_exists( 'editor' ), 'locale', 'de_DE' );`,
		{ '“%1$s” was moved to %2$s': '„%1$s“ ist jetzt: %2$s' }
	);
	const id = await site.post( 'draft', {
		post_title: '<em>校正</em>\r\nBcc: x@example.com',
	} );
	await submit( site, id, 'Ready 🎉\n.\nReally' );

	smtp.state = 'down';
	await cron( site, 30 );
	expect(
		( await site.rest( 'admin', 'GET', ROUTE ) ).body.deliveries.email
	).toMatchObject( {
		waiting: 2,
		last: { ok: false, message: expect.stringContaining( 'SMTP' ) },
	} );
	smtp.state = 'refusing';
	await cron( site, 60 );
	smtp.state = 'up';
	await cron( site, 300 );
	await cron( site, 3600 );

	// Retries come in a random order.
	expect(
		smtp.inbox
			.map( ( mail ) => mail.subject?.replace( /^\[.*?\] /, '' ) )
			.sort()
	).toEqual( [
		'“<em>校正</em> Bcc: x@example.com” was moved to Pending Review',
		'„<em>校正</em> Bcc: x@example.com“ ist jetzt: Ausstehend',
	] );
	const ids = smtp.inbox.map( ( mail ) => mail.messageId ).sort();
	expect( smtp.refused.map( ( mail ) => mail.messageId ).sort() ).toEqual(
		ids
	);
	expect( new Set( ids ).size ).toBe( 2 );
	for ( const mail of smtp.inbox ) {
		expect( mail.html ).toBe( false );
		expect( mail.bcc ).toBeUndefined();
		expect( mail.text ).toContain(
			`> Ready 🎉\n> .\n> Really\n${ site.url }/wp-admin/post.php?post=${ id }&action=edit`
		);
	}
} );

test( 'a webhook outlasts a bad receiver, which holds up no save and is not called by two runners', async ( {
	site,
	receiver,
} ) => {
	const { body } = await site.rest( 'admin', 'PUT', ROUTE, {
		email: true,
		reminder: true,
		webhooks: [
			{
				id: 'receiver',
				name: '',
				url: receiver.url,
				format: 'json',
				secret: '',
				enabled: true,
			},
		],
	} );
	const first = await site.post( 'draft', { post_title: 'Ünï 校正 🎉' } );
	const second = await site.post( 'draft' );
	await submit( site, first );
	expect( receiver.requests ).toEqual( [] );

	// Slower than the timeout, which is shortened for this one attempt.
	site.plugin(
		`add_filter( 'http_request_args', fn ( $args ) => add_option( 'impatient_once' ) ? array( 'timeout' => 1 ) + $args : $args );`
	);
	receiver.answer = () => {};
	await cron( site, 30 );
	expect(
		( await site.rest( 'admin', 'GET', ROUTE ) ).body.deliveries.receiver
			.last.message
	).toContain( 'timed out' );

	receiver.answer = ( response ) => response.writeHead( 500 ).end();
	await cron( site, 60 );

	const held = new Promise< ServerResponse >( ( resolve ) => {
		receiver.answer = resolve;
	} );
	await pass( site, 300 );
	const run = () => site.php( `do_action( 'copydesk_internal_deliver' );` );
	const runners = [ run(), run(), run() ];
	const response = await held;
	await Promise.race( runners );
	await submit( site, second );
	receiver.answer = ( next ) => next.end();
	response.end();
	await Promise.all( runners );
	await cron( site, 3600 );

	const verifier = new Webhook( body.settings.webhooks[ 0 ].secret );
	const events = receiver.requests.map( ( request ) =>
		verifier.verify( request.body, request.headers )
	);
	expect( events ).toMatchObject(
		[ first, first, first, second ].map( ( id ) => ( {
			type: 'post.moved',
			data: { post: { id }, to: 'pending' },
		} ) )
	);
	expect( events[ 0 ] ).toMatchObject( {
		data: { post: { title: 'Ünï 校正 🎉' } },
	} );
	expect(
		new Set(
			receiver.requests.map( ( { headers } ) => headers[ 'webhook-id' ] )
		).size
	).toBe( 2 );
} );

test( 'an administrator adds and tests a webhook by keyboard, and an author opts out @oldest', async ( {
	site,
	page,
	logIn,
	receiver,
} ) => {
	await logIn( 'admin' );
	await page.goto(
		'/wp-admin/options-general.php?page=copydesk&tab=notifications'
	);
	const panel = page.getByRole( 'tabpanel', { name: 'Notifications' } );
	const card = panel.getByRole( 'group', { name: 'Q&A <desk>' } );
	const url = card.getByRole( 'textbox', { name: 'URL' } );
	const tabTo = async ( name: string ) => {
		const button = card.getByRole( 'button', { name } );
		for (
			let tabs = 0;
			tabs < 10 &&
			! ( await button.evaluate( ( node ) => node.matches( ':focus' ) ) );
			tabs++
		) {
			await page.keyboard.press( 'Tab' );
		}
		await page.keyboard.press( 'Enter' );
	};

	await panel.getByRole( 'button', { name: 'Add Webhook' } ).press( 'Enter' );
	await page.keyboard.type( 'Q&A <desk>' );
	await tabTo( 'Save and Send a Test' );
	await expect( url ).toBeFocused();
	await expect( url ).toHaveAccessibleDescription( /Enter a full URL/ );
	await expectAccessible( page, '.copydesk-notifications' );

	const prompt = page.waitForEvent( 'dialog' );
	await page.evaluate(
		() => void setTimeout( () => window.location.reload() )
	);
	expect( ( await prompt ).type() ).toBe( 'beforeunload' );
	await ( await prompt ).dismiss();

	await page.keyboard.type( receiver.url );
	await tabTo( 'Save and Send a Test' );
	await expect( card ).toContainText( /Test sent on .* 200 OK/ );
	const secret = await card
		.getByRole( 'textbox', { name: 'Signing secret' } )
		.inputValue();
	const [ { body, headers } ] = receiver.requests;
	expect( new Webhook( secret ).verify( body, headers ) ).toMatchObject( {
		type: 'test',
	} );

	receiver.answer = ( response ) => response.writeHead( 500 ).end();
	await page.keyboard.press( 'Enter' );
	await expect( card ).toContainText( /Test failed on .* 500/ );
	await page.reload();
	await expect( card ).toContainText( /Test failed on .* 500/ );

	await card.getByRole( 'button', { name: 'Remove' } ).press( 'Enter' );
	await page.keyboard.press( 'Tab' );
	await page.keyboard.press( 'Enter' );
	await expect( panel ).toContainText( 'Settings saved.' );
	expect(
		await site.php(
			`return get_option( 'copydesk_notifications' )['webhooks'];`
		)
	).toEqual( [] );

	await logIn( 'author' );
	await page.goto( '/wp-admin/profile.php' );
	const turn = page.getByRole( 'checkbox', { name: 'when it is my turn' } );
	await expectAccessible( page, '#copydesk-email' );
	await turn.uncheck();
	await page.getByRole( 'button', { name: 'Update Profile' } ).click();
	await expect( page.getByText( 'Profile updated.' ) ).toBeVisible();
	await expect( turn ).not.toBeChecked();
	await expect(
		page.getByRole( 'checkbox', { name: 'daily reminder' } )
	).toBeChecked();
} );

test( 'WP-CLI leaves a fresh move its pause when it runs what is due, and sends it when told to run all', async ( {
	site,
} ) => {
	await site.rules( {
		assigned: { approvers: { roles: [ 'editor' ], users: [] } },
	} );
	await site.rest( 'author', 'POST', `/wp/v2/posts/${ await site.post() }`, {
		status: 'assigned',
	} );
	const hooks = [ 'copydesk_internal_hourly', 'copydesk_internal_deliver' ];
	await site.wp( [ 'cron', 'event', 'run', ...hooks, '--due-now' ] );
	expect( site.mail() ).toEqual( [] );
	await site.wp( [ 'cron', 'event', 'run', ...hooks ] );
	expect( site.mail() ).toMatchObject( [
		{ to: expect.stringContaining( 'editor@example.com' ) },
	] );
} );

test( 'a cron runner with a WP-CLI command of its own sends the reminder at its hour', async ( {
	site,
} ) => {
	await site.post( 'draft', {
		meta_input: { _copydesk_due_date: '2020-01-01' },
	} );
	const runAt = ( hour: number ) =>
		site.wp( [
			'eval',
			`update_option( 'timezone_string', '' );
			update_option( 'gmt_offset', ${ hour } - (int) gmdate( 'G' ) );
			do_action( 'copydesk_internal_deliver' );`,
		] );
	await runAt( 3 );
	expect( site.mail() ).toEqual( [] );
	await runAt( 9 );
	expect( site.mail() ).toMatchObject( [
		{ subject: expect.stringContaining( 'overdue' ) },
	] );
} );
