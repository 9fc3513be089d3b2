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
