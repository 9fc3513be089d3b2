import type { Page } from '@playwright/test';
import ICAL from 'ical.js';
import { snackbar } from './support/editor';
import { expect, expectAccessible, test } from './support/test';

const CALENDAR = '/wp-admin/admin.php?page=copydesk-calendar';
const MARCH = `${ CALENDAR }&month=2036-03`;

const day = ( page: Page, date: string ) =>
	page.locator( `#copydesk-day-${ date }` );
const handle = ( page: Page, title: string ) =>
	page.getByRole( 'button', { name: `Drag “${ title }”` } );
const spoken = ( page: Page ) => page.locator( '#a11y-speak-assertive' );

const plan = ( site, id: number ) =>
	site.php(
		"return get_post_meta( $args, '_copydesk_planned_date', true );",
		id
	);

async function drag( page: Page, title: string, date: string ) {
	await expect(
		page.locator( '#copydesk-calendar [aria-busy=true]' )
	).toHaveCount( 0 );
	await page
		.getByRole( 'link', { name: title } )
		.hover( { position: { x: 4, y: 4 } } );
	await page.mouse.down();
	const box = await day( page, date ).boundingBox();
	await page.mouse.move( box.x + box.width / 2, box.y + 20, { steps: 4 } );
	await expect( day( page, date ) ).toHaveClass( /is-over/ );
	await page.mouse.up();
}

// A day ahead of the site for most of its day.
test.use( {
	timezoneId: 'Pacific/Kiritimati',
	viewport: { width: 1400, height: 1000 },
} );

test( 'an editor plans, reschedules and subscribes @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const long = `Früh, spät; \\n ${ '市場の🚌'.repeat( 12 ) }\nEND:VEVENT`;
	const [ pitch, scheduled, odd ] = await site.php(
		`update_option( 'timezone_string', 'America/Los_Angeles' );
		return array(
			copydesk_test_post( array( 'post_status' => 'pitch', 'post_title' => 'Ferry' ) ),
			copydesk_test_post( array( 'post_status' => 'future', 'post_title' => 'Swifts', 'post_date' => '2036-03-07 02:30:00' ) ),
			copydesk_test_post( array( 'post_status' => 'draft', 'post_title' => $args, 'meta_input' => array( '_copydesk_planned_date' => '2036-03-31' ) ) ),
		);`,
		long
	);
	const requests: string[] = [];
	page.on(
		'request',
		( request ) =>
			request.url().includes( '/copydesk/v1' ) &&
			requests.push( request.url() )
	);
	await logIn( 'editor' );
	await page.goto( MARCH );
	await expect( day( page, '2036-03-07' ) ).toContainText(
		'2:30 am · Scheduled'
	);
	await expectAccessible( page, '#wpbody-content .wrap' );
	expect( requests ).toEqual( [] );

	await test.step( 'the mouse plans a post, which can be undone', async () => {
		await drag( page, 'Ferry', '2036-03-12' );
		await snackbar( page, 'planned for Wednesday, March 12' )
			.getByText( 'Undo' )
			.click();
		await expect( snackbar( page, 'has no plan now' ) ).toBeVisible();
		await expect( day( page, 'tray' ) ).toContainText( 'Ferry' );
	} );

	await test.step( 'so does the keyboard', async () => {
		await handle( page, 'Ferry' ).focus();
		await page.keyboard.press( 'Space' );
		await expect( spoken( page ) ).toContainText( 'Holding “Ferry”' );
		for ( const key of [
			'ArrowLeft',
			'ArrowDown',
			'ArrowRight',
			'Space',
		] ) {
			await page.keyboard.press( key );
		}
		await expect(
			snackbar( page, 'planned for Tuesday, March 4' )
		).toBeVisible();
		await expect( handle( page, 'Ferry' ) ).toBeFocused();
		expect( await plan( site, pitch ) ).toBe( '2036-03-04' );
	} );

	await test.step( 'a scheduled post lands on a time that is skipped, and Undo brings its own back', async () => {
		await drag( page, 'Swifts', '2036-03-09' );
		await expect( day( page, '2036-03-09' ) ).toContainText( '3:30 am' );
		await snackbar( page, 'The clocks go forward' )
			.getByText( 'Undo' )
			.click();
		await expect(
			snackbar( page, 'March 7, 2036 at 2:30 am' )
		).toBeVisible();
		expect( await site.stored( scheduled ) ).toMatchObject( {
			post_status: 'future',
			post_date: '2036-03-07 02:30:00',
		} );
	} );

	await test.step( 'a click on a day adds a pitch, and the view is in the address', async () => {
		await day( page, '2036-03-05' ).click();
		await page
			.getByRole( 'textbox', { name: 'Title' } )
			.fill( '<b>Fair</b>' );
		await page.keyboard.press( 'Enter' );
		await expect( day( page, '2036-03-05' ) ).toContainText(
			'<b>Fair</b>'
		);
		await page.getByRole( 'button', { name: 'Week', exact: true } ).click();
		await expect( page ).toHaveURL( /week=2036-03-03/ );
		await expect( page.getByRole( 'cell' ) ).toHaveCount( 7 );
		await page.goBack();
		await expect(
			page.getByRole( 'table', { name: 'March 2036' } )
		).toBeVisible();
	} );

	await test.step( 'a calendar app reads the private address, until it is revoked', async () => {
		await page.getByRole( 'button', { name: 'Subscribe' } ).click();
		await page.getByRole( 'button', { name: 'Create an address' } ).click();
		const url = await page
			.getByLabel( 'Your private address' )
			.inputValue();
		const read = async () => {
			const response = await site.fetch(
				null,
				`${ url }&start=2036-03-01&end=2036-04-30`
			);
			expect( response.headers.get( 'content-type' ) ).toBe(
				'text/calendar; charset=utf-8'
			);
			const events = new ICAL.Component(
				ICAL.parse( await response.text() )
			)
				.getAllSubcomponents( 'vevent' )
				.map( ( each ) => new ICAL.Event( each ) );
			return Object.fromEntries(
				events.map( ( { summary, uid, startDate } ) => [
					summary,
					{ uid, start: startDate.toString() },
				] )
			);
		};
		const before = await read();
		expect( Object.keys( before ) ).toEqual( [
			'Ferry',
			'<b>Fair</b>',
			'Swifts',
			long,
		] );
		expect( before.Swifts.start ).toBe( '2036-03-07T10:30:00Z' );

		await site.rest( 'editor', 'POST', `/copydesk/v1/posts/${ odd }/plan`, {
			date: '2036-04-01',
		} );
		expect( ( await read() )[ long ] ).toEqual( {
			uid: before[ long ].uid,
			start: '2036-04-01',
		} );

		await page.getByRole( 'button', { name: 'Revoke' } ).click();
		await expect(
			page.getByRole( 'button', { name: 'Create an address' } )
		).toBeFocused();
		expect( ( await site.fetch( null, url ) ).status ).toBe( 404 );
	} );
} );

test( 'a busy day unfolds, due dates move, and a mangled link says so @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.php(
		`foreach ( range( 1, 15 ) as $number ) {
			copydesk_test_post( array( 'post_status' => 'pitch', 'post_title' => "Idea $number", 'meta_input' => array( '_copydesk_planned_date' => '2036-03-12' ) ) );
		}
		return copydesk_test_post( array( 'post_status' => 'draft', 'post_title' => 'Budget', 'meta_input' => array( '_copydesk_planned_date' => '2036-05-01', '_copydesk_due_date' => '2036-03-04' ) ) );`
	);
	await logIn( 'editor' );
	await page.goto( MARCH );
	const busy = day( page, '2036-03-12' );
	await busy.getByRole( 'button', { name: '12 more' } ).click();
	await expect( busy.getByRole( 'listitem' ) ).toHaveCount( 15 );
	await busy.getByRole( 'button', { name: 'Show fewer' } ).click();
	await expect( busy.getByRole( 'listitem' ) ).toHaveCount( 3 );

	await page.getByLabel( 'Due dates' ).check();
	await drag( page, 'Budget', '2036-03-06' );
	await expect( snackbar( page, 'The due date of “Budget”' ) ).toBeVisible();
	expect(
		await site.php(
			"return get_post_meta( $args, '_copydesk_due_date', true );",
			id
		)
	).toBe( '2036-03-06' );
	expect( await plan( site, id ) ).toBe( '2036-05-01' );

	const response = await page.goto( `${ CALENDAR }&month=2036-13` );
	expect( response.status() ).toBe( 400 );
	await expect( page.getByText( 'That is not a month.' ) ).toBeVisible();
	await expect( page.getByRole( 'table' ) ).toBeVisible();
} );

test( 'it mirrors right to left, and so do the arrow keys @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post( 'pitch', {
		meta_input: { _copydesk_planned_date: '2036-03-12' },
	} );
	await site.language( 'ar' );
	await logIn( 'editor' );
	await page.goto( MARCH );
	const [ first, second ] = await Promise.all(
		[ '2036-03-12', '2036-03-13' ].map( ( date ) =>
			day( page, date ).boundingBox()
		)
	);
	expect( second.x ).toBeLessThan( first.x );

	await handle( page, 'A story' ).focus();
	await page.keyboard.press( 'Space' );
	await expect( spoken( page ) ).toContainText( 'Holding' );
	await page.keyboard.press( 'ArrowLeft' );
	await page.keyboard.press( 'Space' );
	await expect( snackbar( page, 'is planned for' ) ).toBeVisible();
	expect( await plan( site, id ) ).toBe( '2036-03-13' );
} );

test.describe( 'on a phone', () => {
	test.use( {
		viewport: { width: 360, height: 740 },
		hasTouch: true,
		isMobile: true,
	} );

	test( 'a writer plans from the agenda by menu and by touch @matrix', async ( {
		site,
		page,
		logIn,
	} ) => {
		const id = await site.post( 'pitch', { post_title: 'Allotment' } );
		await logIn( 'author' );
		await page.goto( MARCH );
		await page.locator( 'summary', { hasText: 'No date' } ).tap();
		await expectAccessible( page, '#wpbody-content .wrap' );
		expect(
			await page.evaluate( () => document.documentElement.scrollWidth )
		).toBe( 360 );

		await page.getByRole( 'button', { name: 'Move “Allotment”' } ).tap();
		await page.getByRole( 'menuitem', { name: 'Plan for a day' } ).tap();
		await page.getByLabel( 'Day', { exact: true } ).fill( '2036-03-10' );
		await page.getByRole( 'button', { name: 'Move', exact: true } ).tap();
		await expect( snackbar( page, 'March 10' ) ).toBeVisible();

		// Playwright can only tap.
		const screen = await page.context().newCDPSession( page );
		const touch = ( type, ...touchPoints ) =>
			screen.send( 'Input.dispatchTouchEvent', { type, touchPoints } );
		await day( page, '2036-03-10' ).evaluate( ( element ) =>
			element.scrollIntoView( { block: 'center' } )
		);
		const from = await day( page, '2036-03-10' )
			.getByRole( 'listitem' )
			.boundingBox();
		const to = await day( page, '2036-03-12' ).boundingBox();
		await touch( 'touchStart', { x: 180, y: from.y + 10 } );
		await expect( spoken( page ) ).toContainText( 'Holding “Allotment”' );
		await touch( 'touchMove', { x: 180, y: to.y + 20 } );
		await expect( spoken( page ) ).toContainText( 'March 12' );
		await touch( 'touchEnd' );
		await expect( snackbar( page, 'March 12' ) ).toBeVisible();
		expect( await plan( site, id ) ).toBe( '2036-03-12' );
	} );
} );
