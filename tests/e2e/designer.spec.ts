import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import type { Settings } from '../../src/designer/types';
import { intercept } from './support/network';
import { expect, expectAccessible, test } from './support/test';
import type { TestSite } from './support/test-site';

const PAGE = '/wp-admin/options-general.php?page=copydesk';

const button = ( scope: Page | Locator, name: string ) =>
	scope.getByRole( 'button', { name, exact: true } );
const checkbox = ( scope: Page | Locator, name: string | RegExp ) =>
	scope.getByRole( 'checkbox', { name, exact: true } );
const app = ( page: Page ) => page.locator( '#copydesk-settings' );
const steps = ( scope: Page | Locator ) =>
	scope.getByRole( 'list', { name: 'Steps' } ).getByRole( 'heading' );
const stored = async ( site: TestSite ): Promise< Settings > =>
	( await site.rest( 'admin', 'GET', '/copydesk/v1/settings' ) ).body;

/** The drag library starts to hear keys, and stops swallowing clicks, on timers. This one fires after them. */
const afterDragTimers = ( page: Page ) =>
	page.evaluate(
		() => new Promise( ( resolve ) => setTimeout( resolve, 50 ) )
	);

async function save( page: Page ) {
	await button( page, 'Save Changes' ).click();
	await expect( app( page ) ).toContainText( 'Settings saved.' );
}

test.beforeEach( ( { logIn } ) => logIn( 'admin' ) );

test( 'an administrator designs two workflows @oldest', async ( {
	site,
	page,
} ) => {
	const pitched = await site.post( 'pitch', { post_type: 'page' } );
	site.plugin(
		`add_action( 'init', fn () => register_post_meta( 'post', 'source', array() ) );`
	);
	await page.setViewportSize( { width: 1400, height: 1000 } );
	await page.goto( PAGE );
	const dialog = page.getByRole( 'dialog' );
	const editorial = page.getByRole( 'region', {
		name: 'Editorial',
		exact: true,
	} );
	const legal = 'Q&A <b>legal</b>';
	await expect( editorial.getByRole( 'listitem' ).first() ).toContainText(
		'1 post'
	);

	await page.getByRole( 'tab', { name: 'Fields' } ).click();
	await button( page, 'Add Field' ).click();
	await dialog.getByLabel( 'Name' ).fill( 'Desk' );
	await dialog.getByLabel( 'Type' ).selectOption( 'Select' );
	await dialog.getByLabel( 'Options' ).fill( 'News\n\n Sport \nNews' );
	await button( dialog, 'Add' ).click();
	await expect( button( page, 'Edit “Desk”' ) ).toBeVisible();
	await expectAccessible( page, '#copydesk-settings' );

	await page.getByRole( 'tab', { name: 'Workflows' } ).click();
	await button( editorial, 'Add Step' ).click();
	await page.getByRole( 'menuitem', { name: 'New status…' } ).click();
	await dialog.getByLabel( 'Name' ).fill( 'Pitch' );
	await button( dialog, 'Add' ).click();
	await expect( dialog ).toContainText( 'The name “Pitch” is taken.' );
	await dialog.getByLabel( 'Name' ).fill( legal );
	await dialog
		.getByLabel( 'Custom color', { exact: true } )
		.fill( '#123456' );
	await expectAccessible( page, '.copydesk-dialog' );
	await button( dialog, 'Add' ).click();

	await button( page, `Reorder “${ legal }”` ).hover();
	await page.mouse.down();
	const target = ( await button(
		page,
		'Reorder “Pending Review”'
	).boundingBox() )!;
	await page.mouse.move( target.x + 10, target.y + 10, { steps: 5 } );
	await expect( editorial.getByRole( 'status' ) ).toContainText(
		'step 5 of 6'
	);
	await page.mouse.up();
	await expect( steps( editorial ) ).toHaveText( [
		'Pitch',
		'Assigned',
		'In Progress',
		'Draft',
		legal,
		'Pending Review',
	] );

	await afterDragTimers( page );
	await button( page, `Rules for “${ legal }”` ).click();
	await checkbox( dialog, 'Author' ).check();
	await button( dialog, 'Done' ).click();
	await expect( editorial ).toContainText( 'has a role that may edit Pages' );
	await expectAccessible( page, '#copydesk-settings' );

	await button( page, `Rules for “${ legal }”` ).click();
	await dialog.getByRole( 'combobox', { name: 'Users' } ).fill( 'edit' );
	await dialog.getByRole( 'option', { name: /editor/ } ).click();
	await checkbox( dialog, /^Only approvers/ ).check();
	await checkbox( dialog, 'A minimum length' ).check();
	await dialog.getByLabel( 'Words' ).fill( '150' );
	await checkbox( dialog, 'At least one of: Categories' ).check();
	await checkbox( dialog, 'Field: Desk' ).check();
	await dialog
		.getByLabel( 'Require a custom field' )
		.selectOption( 'source' );
	await expectAccessible( page, '.copydesk-dialog' );
	await button( dialog, 'Done' ).click();
	await expect( editorial ).not.toContainText( 'Nobody can pass' );

	await button( page, 'Add Workflow' ).click();
	await dialog.getByLabel( 'Name' ).fill( 'Static' );
	await button( dialog, 'Add' ).click();
	await checkbox( page, 'Pages (now in “Editorial”)' ).click();
	await dialog
		.getByLabel( 'Move Pages at “Pitch” (1) to' )
		.selectOption( 'Pending Review' );
	await button( dialog, 'Continue' ).click();
	await checkbox( page, 'Editor' ).check();
	await page.getByRole( 'tab', { name: 'Advanced' } ).click();
	await checkbox( page, 'Allow preview links' ).uncheck();
	await checkbox( page, /^Erase/ ).check();
	await save( page );

	const settings = await stored( site );
	expect( settings ).toMatchObject( {
		skip_roles: [ 'editor' ],
		preview_links: false,
		delete_data_on_uninstall: true,
		fields: [
			{ key: 'desk', type: 'select', options: [ 'News', 'Sport' ] },
		],
		workflows: [
			{ post_types: [ 'post' ] },
			{ id: 'static', post_types: [ 'page' ] },
		],
	} );
	expect( settings.statuses[ 5 ] ).toMatchObject( {
		label: legal,
		color: '#123456',
	} );
	expect( settings.workflows[ 0 ]?.steps[ 4 ] ).toEqual( {
		status: settings.statuses[ 5 ]?.slug,
		approvers: {
			roles: [ 'author' ],
			users: [ ( await site.login( 'editor' ) ).id ],
		},
		not_author: false,
		only_approvers_edit: true,
		approvals_needed: 1,
		recheck_before_live: true,
		requirements: [
			{ type: 'min_length', min: 150 },
			{ type: 'term', taxonomy: 'category' },
			{ type: 'field', key: 'desk' },
			{ type: 'meta', key: 'source' },
		],
	} );
	expect( ( await site.stored( pitched ) ).post_status ).toBe( 'pending' );
} );

test( 'by keyboard alone, on a phone, steps are reordered and a status is deleted', async ( {
	site,
	page,
} ) => {
	const assigned = await site.post( 'assigned' );
	const long = 'W'.repeat( 60 );
	await site.settings( {
		statuses: [ ...( await stored( site ) ).statuses, { label: long } ],
	} );
	await page.setViewportSize( { width: 375, height: 800 } );
	await page.goto( PAGE );
	const { keyboard } = page;
	async function tabTo( target: Locator, key = 'Tab' ) {
		for (
			let presses = 0;
			presses < 60 &&
			! ( await target.evaluate( ( element ) =>
				element.matches( ':focus' )
			) );
			presses++
		) {
			await keyboard.press( key );
		}
		await expect( target ).toBeFocused();
	}

	await tabTo( checkbox( page, 'Publish Guard' ) );
	await keyboard.press( 'Space' );
	await tabTo( button( page, 'Add Step' ) );
	await keyboard.press( 'Enter' );
	await expect( page.getByRole( 'menuitem', { name: long } ) ).toBeInViewport(
		{ ratio: 1 }
	);
	await keyboard.press( 'Escape' );
	await tabTo( button( page, 'Reorder “Pitch”' ) );
	await keyboard.press( 'Space' );
	await expect( app( page ).getByRole( 'status' ) ).toContainText(
		'“Pitch” is step 1 of 5.'
	);
	await afterDragTimers( page );
	await keyboard.press( 'ArrowDown' );
	await expect( app( page ).getByRole( 'status' ) ).toContainText(
		'“Pitch” is step 2 of 5.'
	);
	await keyboard.press( 'Space' );
	await expect( steps( page ).first() ).toHaveText( 'Assigned' );
	await tabTo( button( page, 'Actions for “Pitch”' ) );
	await keyboard.press( 'Enter' );
	await tabTo(
		page.getByRole( 'menuitem', { name: 'Move later' } ),
		'ArrowDown'
	);
	await keyboard.press( 'Enter' );
	await expect( steps( page ) ).toHaveText( [
		'Assigned',
		'In Progress',
		'Pitch',
		'Draft',
		'Pending Review',
	] );
	await expect( button( page, 'Actions for “Pitch”' ) ).toBeFocused();
	expect(
		await page.evaluate( () => document.documentElement.scrollWidth )
	).toBe( 375 );

	await tabTo( page.getByRole( 'tab', { name: 'Workflows' } ), 'Shift+Tab' );
	await keyboard.press( 'ArrowRight' );
	await tabTo( button( page, 'Delete “Assigned”' ) );
	await expectAccessible( page, '#copydesk-settings' );
	await keyboard.press( 'Enter' );
	await expect(
		page.getByLabel( 'Move Posts at “Assigned” (1) to' )
	).toBeFocused();
	await keyboard.press( 'ArrowDown' );
	await tabTo( button( page, 'Continue' ) );
	await keyboard.press( 'Enter' );
	await expect(
		page.getByRole( 'region', { name: 'Statuses' } )
	).toBeFocused();
	await tabTo( button( page, 'Save Changes' ) );
	await keyboard.press( 'Enter' );
	await expect( app( page ) ).toContainText( 'Settings saved.' );

	const settings = await stored( site );
	expect( settings.publish_guard ).toBe( false );
	expect(
		settings.workflows[ 0 ]?.steps.map( ( { status } ) => status )
	).toEqual( [ 'in-progress', 'pitch', 'draft', 'pending' ] );
	expect( ( await site.stored( assigned ) ).post_status ).toBe( 'pitch' );
} );

test( 'edits survive leaving and a conflict, and settings travel by file', async ( {
	site,
	page,
} ) => {
	await page.goto( `${ PAGE }&tab=tools` );
	const downloading = page.waitForEvent( 'download' );
	await button( page, 'Export Settings' ).click();
	const exported = readFileSync( await ( await downloading ).path(), 'utf8' );

	await page.getByRole( 'tab', { name: 'Statuses' } ).click();
	await button( page, 'Edit “Pitch”' ).click();
	await page.getByRole( 'dialog' ).getByLabel( 'Name' ).fill( 'На проверке' );
	await button( page, 'Done' ).click();
	const asked = page.waitForEvent( 'dialog' ).then( async ( prompt ) => {
		await prompt.dismiss();
		return prompt.type();
	} );
	await page
		.getByRole( 'link', { name: 'Dashboard' } )
		.click( { noWaitAfter: true } );
	expect( await asked ).toBe( 'beforeunload' );

	await site.settings( { skip_roles: [ 'editor' ] } );
	await button( page, 'Save Changes' ).click();
	await expect( app( page ) ).toContainText(
		'Someone else has changed the settings'
	);
	expect( ( await stored( site ) ).statuses[ 0 ]?.label ).toBe( 'Pitch' );
	await button( page, 'Replace Them with Mine' ).click();
	await expect( app( page ) ).toContainText( 'Settings saved.' );
	expect( ( await stored( site ) ).statuses[ 0 ] ).toMatchObject( {
		slug: 'pitch',
		label: 'На проверке',
	} );

	await page.getByRole( 'tab', { name: 'Tools' } ).click();
	const upload = ( buffer: Buffer ) =>
		page.locator( 'input[type=file]' ).setInputFiles( {
			name: 'settings.json',
			mimeType: 'application/json',
			buffer,
		} );
	await upload( Buffer.from( exported.slice( 0, 50 ) ) );
	await expect( app( page ) ).toContainText( 'The file is not valid JSON' );
	await expectAccessible( page, '#copydesk-settings' );
	await upload(
		Buffer.from(
			`\ufeff${ exported.replace( '"users": []', '"users": ["ann"]' ).replaceAll( '\n', '\r\n' ) }`,
			'utf16le'
		)
	);
	await expect( page.getByRole( 'dialog' ) ).toContainText(
		/no user “ann”.*“На проверке” is renamed “Pitch”/
	);
	await expectAccessible( page, '.copydesk-dialog' );
	await button( page, 'Import' ).click();
	await expect( app( page ) ).toContainText( 'Settings imported.' );
	await page.getByRole( 'tab', { name: 'Workflows' } ).click();
	await expect( app( page ) ).toContainText(
		'“Pitch”: Nobody can pass this step'
	);
	expect(
		( await stored( site ) ).workflows[ 0 ]?.steps[ 0 ]?.approvers.users
	).toEqual( [ 0 ] );
} );

test( 'notices lead to the page, which mends damage and finishes moving posts', async ( {
	site,
	page,
} ) => {
	const post = await site.post( 'assigned' );
	await site.php(
		`delete_option( 'copydesk_welcome' ); do_action( 'copydesk_internal_activated' );`
	);
	const sees = async ( user: string, words: string ) =>
		(
			await ( await site.fetch( user, '/wp-admin/edit.php' ) ).text()
		).includes( words );
	expect( await sees( 'editor', 'Copydesk is active' ) ).toBe( false );
	expect( ( await site.fetch( 'editor', PAGE ) ).status ).toBe( 403 );
	for ( const user of [ 'editor', 'admin' ] ) {
		expect(
			(
				await site.fetch(
					user,
					'/wp-admin/admin-post.php?action=copydesk_dismiss_welcome'
				)
			).status
		).toBe( 403 );
	}

	const onNextBatch = await intercept( page, /settings\/relocation/ );
	await page.goto( '/wp-admin/plugins.php' );
	const welcome = page.locator( '#copydesk-welcome' );
	await expect( welcome ).toContainText( 'New posts now start at “Pitch”' );
	await expect(
		welcome.getByRole( 'link', { name: 'Set up your workflow' } )
	).toHaveAttribute( 'href', `${ site.url }${ PAGE }&tab=templates` );
	await expectAccessible( page, '#copydesk-welcome' );
	await welcome.getByRole( 'link', { name: 'Dismiss this notice.' } ).click();
	await expect( welcome ).toBeHidden();

	// A save dies before it has moved a post, and then the option is damaged.
	await site.php( `
		$settings = get_option( 'copydesk_settings' );
		array_splice( $settings['statuses'], 1, 1 );
		array_splice( $settings['workflows'][0]['steps'], 1, 1 );
		add_filter( 'query', fn ( $query ) => str_starts_with( $query, "UPDATE $wpdb->posts" ) ? throw new Exception() : $query );
		try { copydesk_test_settings( $settings ); } catch ( Exception ) {}
		update_option( 'copydesk_settings', 'rubbish' );` );
	expect( await sees( 'admin', `id="post-${ post }"` ) ).toBe( true );
	site.plugin(
		`add_filter( 'copydesk_publish_guard_enabled', '__return_false' );`
	);
	let release = () => {};
	const held = new Promise< void >( ( resolve ) => ( release = resolve ) );
	onNextBatch( ( route ) => held.then( () => route.continue() ) );

	await page.reload();
	await expect( welcome ).toBeHidden();
	await page
		.getByRole( 'link', { name: 'Review and save the settings' } )
		.click();
	await expect(
		page.getByRole( 'progressbar', { name: 'Moving posts' } )
	).toBeVisible();
	await expect( app( page ) ).toContainText(
		'Set in code Publish Guard is off for: Posts, Pages'
	);
	await expect( checkbox( page, 'Publish Guard' ) ).toBeDisabled();
	release();
	await expect( page.getByRole( 'progressbar' ) ).toBeHidden();
	expect( ( await site.stored( post ) ).post_status ).toBe( 'pitch' );

	await expect( app( page ) ).toContainText(
		'The stored settings are damaged.'
	);
	await save( page );
	await expect( app( page ) ).not.toContainText( 'damaged' );
} );
