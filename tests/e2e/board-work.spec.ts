import type { Page } from '@playwright/test';
import { snackbar } from './support/editor';
import { expect, expectAccessible, test } from './support/test';

const BOARD = '/wp-admin/admin.php?page=copydesk-board';

const card = ( page: Page, at: string, title: string ) =>
	page
		.getByRole( 'region', { name: at, exact: true } )
		.getByRole( 'listitem' )
		.filter( { hasText: title } );
const beat = ( page: Page ) =>
	page.evaluate( () => window.wp.heartbeat.connectNow() );

async function choose( page: Page, title: string, item: string ) {
	await page.getByRole( 'button', { name: `Move “${ title }”` } ).click();
	await page.getByRole( 'menuitem', { name: item, exact: true } ).click();
}

test( 'an editor adds and assigns a pitch, sees a colleague’s move, and approves only what they saw', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.php(
		`copydesk_test_rules( array( 'draft' => array( 'approvals_needed' => 2, 'approvers' => array( 'roles' => array( 'editor', 'administrator' ), 'users' => array() ) ) ) );
		return copydesk_test_post( array( 'post_status' => 'in-progress', 'post_title' => 'Budget' ) );`
	);
	await logIn( 'editor' );
	await page.goto( BOARD );

	await test.step( 'a pitch gets its assignee and due date on the card', async () => {
		await page.getByLabel( 'Title of a new post at Pitch' ).fill( 'Ferry' );
		await page.keyboard.press( 'Enter' );
		await page.getByRole( 'button', { name: 'Assign “Ferry”' } ).click();
		await page.getByRole( 'option', { name: 'Contributor' } ).click();
		await page.getByRole( 'button', { name: 'Save' } ).click();
		await page
			.getByRole( 'button', { name: 'Set a due date for “Ferry”' } )
			.click();
		await page
			.getByLabel( 'Due date', { exact: true } )
			.fill( '2099-05-01' );
		await page.keyboard.press( 'Enter' );
		await expect( card( page, 'Pitch', 'Ferry' ) ).toContainText(
			/Assigned to Contributor\s*Due May 1, 2099/
		);
	} );

	await test.step( 'Heartbeat brings a colleague’s move', async () => {
		await site.rest( 'author', 'POST', `/copydesk/v1/posts/${ id }/move`, {
			from: 'in-progress',
			to: 'draft',
		} );
		await beat( page );
		await expect(
			card( page, 'Draft', 'Budget' ).getByLabel( 'Approvals: 0 of 2' )
		).toBeVisible();
		await expectAccessible( page, '.copydesk-columns' );
	} );

	await test.step( 'words written since are shown first, though the board has refreshed', async () => {
		await site.rest( 'author', 'POST', `/wp/v2/posts/${ id }`, {
			content: 'Taxes will double.',
		} );
		await site.rest(
			'author',
			'POST',
			`/copydesk/v1/posts/${ id }/discussion`,
			{ text: 'Done.' }
		);
		await beat( page );
		await expect( page.getByLabel( '1 comment' ) ).toBeVisible();
		await choose( page, 'Budget', 'Approve Draft' );
		const dialog = page.getByRole( 'dialog', {
			name: 'What changed in “Budget”',
		} );
		await expect( dialog ).toContainText( 'Taxes will double.' );
		await dialog.getByRole( 'button', { name: 'Approve' } ).click();
		await expect( snackbar( page, 'You approved “Budget”' ) ).toBeVisible();
		await expect(
			page.getByLabel( 'Approvals: 1 of 2 (Editor)' )
		).toBeVisible();
		const { body } = await site.rest(
			'editor',
			'GET',
			`/copydesk/v1/posts/${ id }/approvals`
		);
		expect( body ).toMatchObject( [ { step: 'draft', outdated: false } ] );
	} );
} );

test( 'a change is compared, scheduled for its plan and called off @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	const post = async ( path: string, data?: object ) =>
		( await site.rest( 'editor', 'POST', path, data ) ).body;
	const live = await site.post( 'publish', { post_title: 'Fares' } );
	const { id } = await post( `/copydesk/v1/posts/${ live }/change` );
	const route = `/copydesk/v1/posts/${ id }`;
	await post( `/wp/v2/posts/${ id }`, { content: 'Zebras ride free.' } );
	await post( `${ route }/plan`, { date: '2036-03-12' } );
	for ( const status of [ 'assigned', 'in-progress', 'draft', 'pending' ] ) {
		await post( `/wp/v2/posts/${ id }`, { status } );
	}
	const due = () =>
		site.php(
			`return wp_next_scheduled( 'copydesk_apply_change', array( $args ) );`,
			id
		);
	await logIn( 'editor' );
	await page.goto( BOARD );
	await expect( card( page, 'Pending Review', 'Fares' ) ).toContainText(
		'Change'
	);
	await choose( page, 'Fares', 'What changed' );
	await expect( page.getByRole( 'dialog' ) ).toContainText( 'Zebras' );
	await page.keyboard.press( 'Escape' );

	await choose( page, 'Fares', 'Scheduled' );
	await page.getByRole( 'button', { name: 'Schedule', exact: true } ).click();
	await expect( card( page, 'Scheduled', 'Fares' ) ).toContainText(
		'Goes live Mar 12, 2036 at 9:00 am'
	);
	expect( await due() ).toBe( Date.UTC( 2036, 2, 12, 9 ) / 1000 );

	await snackbar( page, 'moved to Scheduled' ).getByText( 'Undo' ).click();
	await expect( snackbar( page, 'moved to Pending Review' ) ).toBeVisible();
	expect( await due() ).toBe( false );
} );
