import type { Page } from '@playwright/test';
import { snackbar } from './support/editor';
import { intercept } from './support/network';
import { expect, expectAccessible, test } from './support/test';

const BOARD = '/wp-admin/admin.php?page=copydesk-board';

const column = ( page: Page, name: string ) =>
	page.getByRole( 'region', { name, exact: true } );
const card = ( page: Page, at: string, title: string ) =>
	column( page, at ).getByRole( 'listitem' ).filter( { hasText: title } );
const handle = ( page: Page, title: string ) =>
	page.getByRole( 'button', { name: `Drag “${ title }”` } );
const spoken = ( page: Page ) => page.locator( '#a11y-speak-assertive' );

/** Picks a card up with the mouse and holds it over a column, once the board is at rest. */
async function holdOver( page: Page, title: string, to: string ) {
	await expect(
		page.locator( '#copydesk-board [aria-busy=true]' )
	).toHaveCount( 0 );
	await page.getByRole( 'link', { name: title } ).hover();
	await page.mouse.down();
	const box = await column( page, to ).boundingBox();
	await page.mouse.move( box.x + box.width / 2, box.y + 300, { steps: 4 } );
	await expect( spoken( page ) ).toContainText( to );
}

test( 'an editor drags cards, is refused, sends back and schedules @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const title = '<img src=x> & buses';
	const [ pitch, review ] = await site.php(
		`copydesk_test_rules( array( 'pending' => array( 'approvers' => array( 'roles' => array( 'editor' ), 'users' => array() ) ) ) );
		copydesk_test_post( array( 'post_status' => 'pending', 'post_title' => 'Swifts' ) );
		return array(
			copydesk_test_post( array( 'post_status' => 'pitch', 'post_title' => $args, 'meta_input' => array( '_copydesk_due_date' => '2001-02-03' ) ) ),
			copydesk_test_post( array( 'post_status' => 'pending', 'post_title' => 'Market' ) ),
		);`,
		title
	);
	const status = async ( id: number ) =>
		( await site.stored( id ) ).post_status;
	const onNextMove = await intercept( page, /\/move\?/ );
	const requests: string[] = [];
	page.on(
		'request',
		( request ) =>
			request.url().includes( '/copydesk/v1' ) &&
			requests.push( request.url() )
	);
	await logIn( 'editor' );
	await page.goto( BOARD );
	await expect( card( page, 'Pitch', title ) ).toContainText(
		'Overdue: Feb 3, 2001'
	);
	await expectAccessible( page, '#wpbody-content .wrap' );
	expect( requests ).toEqual( [] );

	await test.step( 'a closed column says why, and gives the card back', async () => {
		await holdOver( page, title, 'Draft' );
		await expect( column( page, 'Draft' ) ).toContainText(
			'one step at a time'
		);
		await expect( column( page, 'Assigned' ) ).not.toContainText(
			'one step at a time'
		);
		await page.mouse.up();
		await expect(
			snackbar( page, 'was not moved. Publish Guard' )
		).toBeVisible();
		await expect( card( page, 'Pitch', title ) ).toBeVisible();
	} );

	await test.step( 'a move can be undone', async () => {
		await holdOver( page, title, 'Assigned' );
		await page.mouse.up();
		await snackbar( page, 'moved to Assigned' ).getByText( 'Undo' ).click();
		await expect( snackbar( page, 'moved to Pitch' ) ).toBeVisible();
		const { body } = await site.rest(
			'editor',
			'GET',
			`/copydesk/v1/posts/${ pitch }/history`
		);
		expect( body.map( ( { kind, to } ) => `${ kind } ${ to }` ) ).toEqual( [
			'undo pitch',
			'move assigned',
		] );
	} );

	await test.step( 'a colleague moves the post while the card is held', async () => {
		await holdOver( page, title, 'Assigned' );
		await expect( column( page, 'Draft' ) ).toContainText(
			'one step at a time'
		);
		for ( const [ from, to ] of [
			[ 'pitch', 'assigned' ],
			[ 'assigned', 'in-progress' ],
		] ) {
			await site.rest(
				'admin',
				'POST',
				`/copydesk/v1/posts/${ pitch }/move`,
				{ from, to }
			);
		}
		await page.mouse.up();
		await expect(
			snackbar( page, 'This post is now at In Progress' )
		).toBeVisible();
		await expect( card( page, 'In Progress', title ) ).toBeVisible();
	} );

	await test.step( 'sending back asks for the reason, which outlives a failure', async () => {
		await holdOver( page, 'Market', 'Draft' );
		await page.mouse.up();
		const dialog = page.getByRole( 'dialog', {
			name: 'Send back to Draft',
		} );
		await dialog
			.getByLabel( 'Reason', { exact: true } )
			.fill( 'Check the figures.' );
		onNextMove( ( route ) => route.abort() );
		await dialog.getByRole( 'button', { name: 'Send back' } ).click();
		await expect( dialog.locator( '.is-error' ) ).toBeVisible();
		await expectAccessible( page, '.copydesk-move-dialog' );
		await dialog.getByRole( 'button', { name: 'Send back' } ).click();
		await expect( card( page, 'Draft', 'Market' ) ).toBeVisible();
		const { body } = await site.rest(
			'editor',
			'GET',
			`/copydesk/v1/posts/${ review }/history`
		);
		expect( body ).toMatchObject( [
			{ to: 'draft', note: 'Check the figures.' },
		] );
		expect( await status( review ) ).toBe( 'draft' );
	} );

	await test.step( 'Scheduled asks for a date, and takes none in the past', async () => {
		await holdOver( page, 'Swifts', 'Scheduled' );
		await page.mouse.up();
		const date = page.getByLabel( 'Date and time' );
		await date.fill( '2001-01-01T09:00' );
		await date.press( 'Enter' );
		await expect( page.getByRole( 'dialog' ) ).toContainText(
			'at least two minutes from now'
		);
		await date.fill( '2099-01-02T09:30' );
		await date.press( 'Enter' );
		await expect( card( page, 'Scheduled', 'Swifts' ) ).toContainText(
			'Goes live Jan 2, 2099 at 9:30 am'
		);
	} );
} );

test( 'the keyboard alone moves, pages and filters, and the filters live in the URL', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.php(
		`foreach ( range( 1, 21 ) as $number ) {
			copydesk_test_post( array( 'post_status' => 'pitch', 'post_title' => "Idea $number" ) );
		}
		return copydesk_test_post( array( 'post_status' => 'assigned', 'post_title' => 'Ferry', 'post_author' => 'contributor' ) );`
	);
	const press = async ( ...keys: string[] ) => {
		for ( const key of keys ) {
			await page.keyboard.press( key );
		}
	};
	const pickUp = async () => {
		await press( 'Space' );
		await expect( column( page, 'Scheduled' ) ).toContainText(
			'go live only from'
		);
	};
	await logIn( 'editor' );
	await page.goto( BOARD );
	await page.getByRole( 'group', { name: 'Columns' } ).focus();
	await press( 'Tab', 'Tab', 'ArrowDown', 'ArrowRight' );
	await expect( handle( page, 'Ferry' ) ).toBeFocused();

	await pickUp();
	await press( 'ArrowRight', 'ArrowRight' );
	await expect( spoken( page ) ).toContainText(
		'Draft is closed to this card. Publish Guard'
	);
	await press( 'Escape' );
	await expect( spoken( page ) ).toContainText( 'The card was not moved.' );

	await pickUp();
	await press( 'ArrowRight', 'Space' );
	await expect( snackbar( page, 'moved to In Progress' ) ).toBeVisible();
	await expect( handle( page, 'Ferry' ) ).toBeFocused();

	await pickUp();
	await press( 'ArrowLeft', 'ArrowLeft', 'Space' );
	await expect( page.getByLabel( 'Reason (optional)' ) ).toBeFocused();
	await press( 'Escape' );
	await expect( handle( page, 'Ferry' ) ).toBeFocused();
	expect( ( await site.stored( id ) ).post_status ).toBe( 'in-progress' );

	await press( 'Tab', 'Enter' );
	await expect(
		page.getByRole( 'menuitem', { name: 'Undo my move' } )
	).toBeVisible();
	await press( 'ArrowUp', 'Enter' );
	await expect( snackbar( page, 'moved to Assigned' ) ).toBeVisible();
	await expect( handle( page, 'Ferry' ) ).toBeFocused();

	await press( 'Shift+Tab', 'Shift+Tab', 'Enter' );
	await expect( column( page, 'Pitch' ).getByRole( 'link' ) ).toHaveText( [
		'Idea 1',
	] );

	const titles = page
		.getByRole( 'group', { name: 'Columns' } )
		.getByRole( 'link' );
	const author = page.getByRole( 'combobox', { name: 'Author' } );
	await author.pressSequentially( 'contrib' );
	await page
		.getByRole( 'option', { name: 'Contributor', selected: true } )
		.waitFor();
	await press( 'Enter' );
	await expect( titles ).toHaveText( [ 'Ferry' ] );
	await page
		.getByRole( 'searchbox', { name: 'Search the board' } )
		.pressSequentially( 'idea' );
	await expect( titles ).toHaveCount( 0 );
	await page.goBack();
	await expect( titles ).toHaveText( [ 'Ferry' ] );
	await page.reload();
	await expect( titles ).toHaveText( [ 'Ferry' ] );
	await expect( author ).toHaveValue( 'Contributor' );
} );

test.describe( 'on a phone', () => {
	test.use( {
		viewport: { width: 375, height: 740 },
		hasTouch: true,
		isMobile: true,
	} );

	test( 'a writer goes from the dashboard to the board, and moves a card by touch', async ( {
		site,
		page,
		logIn,
	} ) => {
		const id = await site.post( 'pitch', { post_title: 'Allotment' } );
		await site.post( 'pitch', {
			post_title: 'Secret',
			post_author: 'editor',
		} );
		await logIn( 'author' );
		await page.goto( '/wp-admin/' );
		await expectAccessible( page, '#copydesk_waiting .inside' );
		await page
			.getByRole( 'link', { name: 'See 1 post on the board' } )
			.tap();
		await expect( page.getByLabel( 'Waiting for me' ) ).toBeChecked();
		await expect( column( page, 'Pitch' ).getByRole( 'link' ) ).toHaveText(
			[ 'Allotment' ]
		);
		expect(
			await page.evaluate( () => document.documentElement.scrollWidth )
		).toBe( 375 );

		// Playwright can only tap.
		const screen = await page.context().newCDPSession( page );
		const touch = ( type, ...touchPoints ) =>
			screen.send( 'Input.dispatchTouchEvent', { type, touchPoints } );
		const from = await card( page, 'Pitch', 'Allotment' ).boundingBox();
		const to = await column( page, 'Assigned' ).boundingBox();
		await touch( 'touchStart', { x: from.x + 150, y: from.y + 40 } );
		await expect( spoken( page ) ).toContainText( 'Holding “Allotment”' );
		await touch( 'touchMove', { x: to.x + 10, y: from.y + 40 } );
		await expect( spoken( page ) ).toContainText( 'Over Assigned' );
		await touch( 'touchEnd' );
		await expect( snackbar( page, 'moved to Assigned' ) ).toBeVisible();

		await page.getByRole( 'button', { name: 'Move “Allotment”' } ).tap();
		await expect(
			page.getByRole( 'menuitem', { name: /^Draft.*one step at a time/ } )
		).toBeDisabled();
		await expectAccessible( page, '.copydesk-card-menu' );
		await page
			.getByRole( 'menuitem', { name: 'In Progress', exact: true } )
			.tap();
		await expect( snackbar( page, 'moved to In Progress' ) ).toBeVisible();
		await expect(
			card( page, 'In Progress', 'Allotment' )
		).toBeInViewport();
		expect( ( await site.stored( id ) ).post_status ).toBe( 'in-progress' );
	} );
} );

test( 'the assignee and due date stay in a row that Quick Edit redraws', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.post( 'draft', {
		meta_input: {
			_copydesk_assignee: ( await site.login( 'contributor' ) ).id,
			_copydesk_due_date: '2001-02-03',
		},
	} );
	await logIn( 'editor' );
	await page.goto( '/wp-admin/edit.php' );
	await page.getByRole( 'row', { name: 'A story' } ).hover();
	await page.getByRole( 'button', { name: 'Quick edit “A story”' } ).click();
	await page.getByRole( 'textbox', { name: 'Title' } ).fill( 'Renamed' );
	await page.keyboard.press( 'Enter' );

	await expect(
		page
			.getByRole( 'row', { name: 'Renamed' } )
			.filter( { hasText: 'Overdue' } )
	).toContainText( /Contributor\s*Feb 3, 2001\s*Overdue/ );
} );
