import { expect, expectAccessible, test } from './support/test';

test( 'an editor moves posts from the list @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const [ pitch, stale, assigned, pending ] = await site.php(
		`copydesk_test_rules( array( 'assigned' => array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) ) );
		return array_map( 'copydesk_test_post', $args );`,
		[
			{ post_status: 'pitch', post_title: 'Harbour' },
			{ post_status: 'pitch', post_title: 'Council' },
			{ post_status: 'assigned', post_title: 'Floods' },
			{ post_status: 'pending', post_title: 'Budget' },
		]
	);
	const row = ( id: number ) => page.locator( `#post-${ id }` );
	const state = ( id: number ) => row( id ).locator( '.post-state' );
	const quickEdit = async ( id: number ) => {
		await row( id )
			.getByRole( 'button', { name: /^Quick edit/ } )
			.press( 'Enter' );
		return page.locator( `#edit-${ id }` );
	};
	const moveElsewhere = ( id: number, from: string, to: string ) =>
		site.rest( 'admin', 'POST', `/copydesk/v1/posts/${ id }/move`, {
			from,
			to,
		} );
	await logIn( 'editor' );
	await page.goto( '/wp-admin/edit.php' );
	await expect( page.locator( '.subsubsub a' ) ).toContainText( [
		'All',
		'Published',
		'Pitch (2)',
		'Assigned (1)',
		'Pending (1)',
	] );

	await test.step( 'Quick Edit offers the valid moves, and says why there are no more', async () => {
		const form = await quickEdit( assigned );
		const status = form.getByRole( 'combobox', { name: 'Status' } );
		await expect( status.getByRole( 'option' ) ).toHaveText( [
			'Pitch',
			'Assigned',
		] );
		await expect( status ).toHaveValue( 'assigned' );
		await expect( status ).toHaveAccessibleDescription(
			'Before it can move on: Add an excerpt.'
		);
		await expect( form.getByLabel( 'Private' ) ).toBeHidden();
		await expectAccessible(
			page,
			`#edit-${ assigned } .inline-edit-status, #copydesk-hint, .post-state`
		);
	} );

	await test.step( 'a stale Quick Edit keeps what was typed, and sends nothing back', async () => {
		const form = await quickEdit( stale );
		await moveElsewhere( stale, 'pitch', 'assigned' );
		await form.getByLabel( 'Title' ).fill( 'Council vote' );
		await form
			.getByRole( 'combobox', { name: 'Status' } )
			.selectOption( 'Pitch' );
		await form.getByRole( 'button', { name: 'Update' } ).click();
		await expect( row( stale ) ).toContainText( 'Council vote' );
		await expect( state( stale ) ).toHaveText( 'Assigned' );
		// Core takes the focus back once the row has faded in, and would take the next key with it.
		await expect( row( stale ).locator( '.editinline' ) ).toBeFocused();

		const again = await quickEdit( pending );
		await moveElsewhere( pending, 'pending', 'draft' );
		await again.getByLabel( 'Title' ).fill( 'Budget cuts' );
		await again
			.getByRole( 'combobox', { name: 'Status' } )
			.selectOption( 'Published' );
		await again.getByRole( 'button', { name: 'Update' } ).click();
		await expect( again ).toContainText( 'This post is now at Draft.' );
		await expect( again.getByLabel( 'Title' ) ).toHaveValue(
			'Budget cuts'
		);
		await again.getByRole( 'button', { name: 'Cancel' } ).click();
	} );

	await test.step( 'the bulk action reports what moved and what did not', async () => {
		for ( const id of [ pitch, assigned, pending ] ) {
			await row( id ).getByRole( 'checkbox' ).check();
		}
		await page
			.locator( '#bulk-action-selector-top' )
			.selectOption( 'Move to next step' );
		await page.locator( '#doaction' ).click();
		await expect( page.locator( '.copydesk-notice' ) ).toContainText( [
			'1 post moved.',
			/2 posts were not moved.*Floods”: Add an excerpt/,
		] );
		await page.waitForLoadState();
		await expect( state( pitch ) ).toHaveText( 'Assigned' );
		await expect( state( pending ) ).toHaveText( 'Draft' );
		await expectAccessible( page, '.copydesk-notice' );
	} );

	await test.step( 'Bulk Edit offers what any ticked post may do', async () => {
		await row( assigned ).getByRole( 'checkbox' ).check();
		await row( pending ).getByRole( 'checkbox' ).check();
		await page
			.locator( '#bulk-action-selector-top' )
			.selectOption( 'edit' );
		await page.locator( '#doaction' ).click();
		const status = page
			.locator( '#bulk-edit' )
			.getByRole( 'combobox', { name: 'Status' } );
		await expect( status.getByRole( 'option' ) ).toHaveText( [
			/No Change/,
			'Pitch',
			'Assigned',
			'In Progress',
			'Pending Review',
		] );
		await status.selectOption( 'Pending Review' );
		await page.locator( '#bulk_edit' ).click();
		await expect( page.locator( '.copydesk-notice' ) ).toContainText(
			'“Floods”: Publish Guard moves a post one step at a time.'
		);
		await page.waitForLoadState();
		await expect( state( pending ) ).toHaveText( 'Pending Review' );
	} );

	await test.step( 'the row action works by keyboard, and asks before it publishes', async () => {
		const publish = row( pending ).getByRole( 'link', {
			name: 'Publish: “Budget”',
		} );
		page.once( 'dialog', ( dialog ) => dialog.dismiss() );
		await publish.press( 'Enter' );
		page.once( 'dialog', ( dialog ) => dialog.accept() );
		await publish.press( 'Enter' );
		await expect( page.locator( '.copydesk-notice' ) ).toHaveText( [
			/“Budget” moved to Published/,
		] );
		expect( ( await site.stored( pending ) ).post_status ).toBe(
			'publish'
		);
	} );
} );

test( 'Quick Edit keeps WordPress’s own translations', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.language( 'ar' );
	const [ id, ...words ] = await site.php(
		`return array( copydesk_test_post( array( 'post_status' => 'pending' ) ), __( 'Draft' ), __( 'Pending Review' ), __( 'Published' ) );`
	);
	await logIn( 'editor' );
	await page.goto( '/wp-admin/edit.php' );
	await page.locator( `#post-${ id } .editinline` ).press( 'Enter' );

	expect( words ).not.toContain( 'Draft' );
	await expect(
		page.locator( `#edit-${ id } [name=_status] option` )
	).toHaveText( [ 'Pitch', 'Assigned', 'In Progress', ...words ] );
} );
