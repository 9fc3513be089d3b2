import type { Settings } from '../../src/designer/types';
import { expect, expectAccessible, test } from './support/test';

test( 'three clicks lead from activation to a newsroom, whose rules can then be changed', async ( {
	site,
	page,
	logIn,
} ) => {
	const stored = async (): Promise< Settings > =>
		( await site.rest( 'admin', 'GET', '/copydesk/v1/settings' ) ).body;
	const button = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } );
	const dialog = page.getByRole( 'dialog' );
	const pitched = await site.post( 'pitch', { post_type: 'page' } );
	await site.php(
		`delete_option( 'copydesk_welcome' ); do_action( 'copydesk_internal_activated' );`
	);
	await logIn( 'admin' );
	await page.goto( '/wp-admin/plugins.php' );

	await page.getByRole( 'link', { name: 'Set up your workflow' } ).click();
	const newsroom = page.getByRole( 'region', { name: 'Newsroom' } );
	await expect( newsroom ).toContainText( 'An Editor approves' );
	await expectAccessible( page, '#copydesk-settings' );
	await button( 'Use “Newsroom”…' ).click();
	await expect(
		dialog.getByLabel( 'Move Pages at “Pitch” (1) to' )
	).toHaveValue( 'draft' );
	await button( 'Use Template' ).click();
	await expect( newsroom ).toContainText( 'saved and in effect' );
	expect( await stored() ).toMatchObject( {
		guard_inserts: true,
		workflows: [ { post_types: [ 'post' ], review_live_edits: true } ],
	} );
	expect( ( await site.stored( pitched ) ).post_status ).toBe( 'draft' );

	await page.getByRole( 'tab', { name: 'Workflows' } ).click();
	await button( 'Rules for “In Progress”' ).click();
	await expect( dialog.getByLabel( 'Approvals needed' ) ).toBeDisabled();
	await expect( dialog.getByLabel( 'Subscriber' ) ).toHaveCount( 0 );
	await dialog.getByLabel( 'Editor', { exact: true } ).check();
	await expect(
		dialog.getByLabel( 'Check again before going live' )
	).toBeChecked();
	await dialog.getByLabel( 'Approvals needed' ).selectOption( '2' );
	await button( 'Done' ).click();
	const editorial = page.getByRole( 'region', { name: 'Editorial' } );
	await expect( editorial ).toContainText(
		'needs 2 approvals, but only 1 person'
	);
	await expect( editorial ).toContainText( 'so they skip its rules' );
	await editorial
		.getByLabel( 'Changes start at' )
		.selectOption( 'In Progress' );
	await editorial.getByLabel( 'Editor', { exact: true } ).uncheck();
	await page.getByLabel( 'Assigning gives access' ).uncheck();
	await page.getByLabel( 'Guard new posts made by other plugins' ).uncheck();
	await button( 'Save Changes' ).click();
	await expect( page.locator( '#copydesk-settings' ) ).toContainText(
		'Settings saved.'
	);

	const settings = await stored();
	expect( settings ).toMatchObject( {
		assignment_grants_access: false,
		guard_inserts: false,
		workflows: [
			{
				live_edit_roles: [ 'administrator' ],
				change_starts_at: 'in-progress',
			},
		],
	} );
	expect( settings.workflows[ 0 ]?.steps[ 2 ] ).toMatchObject( {
		approvals_needed: 2,
		recheck_before_live: true,
	} );
} );
