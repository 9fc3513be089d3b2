import {
	ask,
	editPost,
	isSave,
	moveButton,
	nativeButton,
	notice,
	openEditor,
	saveByKeyboard,
	snackbar,
	titleField,
	topBar,
} from './support/editor';
import { intercept } from './support/network';
import { expect, expectAccessible, test } from './support/test';

test( 'a new post goes from Pitch to Published, by keyboard @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	await logIn( 'editor' );
	await page.addInitScript( () => {
		const watch = () => {
			window.sawPublish ||= !! document
				.querySelector( '.editor-post-publish-button__button' )
				?.checkVisibility();
			window.requestAnimationFrame( watch );
		};
		watch();
	} );
	await openEditor( page );
	await expect( moveButton( page, 'Assigned' ) ).toBeDisabled();
	await expect(
		page.getByRole( 'button', { name: /^Change status/ } )
	).toHaveText( [ 'Pitch' ] );
	expect( await ask( page, 'core/editor', 'isEditedPostDirty' ) ).toBe(
		false
	);
	const id = await ask( page, 'core/editor', 'getCurrentPostId' );

	await titleField( page ).click();
	await page.keyboard.type( 'Night buses' );
	await saveByKeyboard( page );
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'pitch',
		post_title: 'Night buses',
	} );
	await expect(
		page.getByRole( 'button', { name: 'Change date: Immediately' } )
	).toBeVisible();
	await expectAccessible(
		page,
		'.interface-pinned-items, .copydesk-status-row'
	);

	await page.keyboard.type( ' return' );
	const writes = [];
	page.on(
		'request',
		( request ) =>
			( request.method() !== 'GET' ||
				request.url().includes( 'copydesk' ) ) &&
			/wp-json\/(?!wp\/v2\/users)/.test( request.url() ) &&
			writes.push( request.url() )
	);
	await moveButton( page, 'Assigned' ).focus();
	for ( const [ status, label, next ] of [
		[ 'assigned', 'Assigned', 'In Progress' ],
		[ 'in-progress', 'In Progress', 'Draft' ],
		[ 'draft', 'Draft', 'Pending Review' ],
	] ) {
		await page.keyboard.press( 'Enter' );
		await expect( snackbar( page, `Moved to ${ label }` ) ).toBeVisible();
		await expect( page.locator( '#a11y-speak-polite' ) ).toContainText(
			`Moved to ${ label }`
		);
		await expect( moveButton( page, next ) ).toBeFocused();
		await expect( moveButton( page, next ) ).toBeEnabled();
		expect( await site.stored( id ) ).toMatchObject( {
			post_status: status,
			post_title: 'Night buses return',
		} );
	}
	expect( writes ).toHaveLength( 3 );
	expect( await page.evaluate( () => window.sawPublish ) ).toBe( false );

	// The undo stack holds the typing and none of the moves.
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).undo()
	);
	expect(
		await ask( page, 'core/editor', 'getEditedPostAttribute', 'status' )
	).toBe( 'draft' );
	await expect( titleField( page ) ).not.toHaveText( 'Night buses return' );
	await editPost( page, { title: 'The final title' } );

	await moveButton( page, 'Pending Review' ).press( 'Enter' );
	await expect( nativeButton( page ) ).toBeVisible();
	await expect(
		topBar( page ).getByRole( 'button', { name: 'Workflow' } )
	).toBeFocused();
	await nativeButton( page ).press( 'Enter' );
	await page
		.locator( '.editor-post-publish-panel' )
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.press( 'Enter' );
	await expect( snackbar( page, 'Post published.' ) ).toBeVisible();
	expect( await ask( page, 'core/notices', 'getNotices' ) ).toMatchObject( [
		{ content: 'Post published.' },
	] );
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'publish',
		post_name: 'the-final-title',
	} );
} );

test( 'only one deliberate click moves a post, and it can be undone @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post();
	const status = async () => ( await site.stored( id ) ).post_status;
	await logIn( 'author' );
	const onNextSave = await intercept( page, isSave );
	await openEditor( page, id );

	await test.step( 'the sidebar opens and closes by other means without a move', async () => {
		const sidebar = page.getByRole( 'heading', { name: 'Workflow' } );
		await topBar( page ).getByRole( 'button', { name: 'Options' } ).click();
		await expect(
			page.getByRole( 'menuitemcheckbox', { name: /Move to/ } )
		).toHaveCount( 0 );
		await page
			.getByRole( 'menuitemcheckbox', { name: 'Workflow' } )
			.click();
		await page.keyboard.press( 'Escape' );
		await expect( sidebar ).toBeVisible();
		await page.setViewportSize( { width: 500, height: 900 } );
		await expect( sidebar ).toBeHidden();
		await page.setViewportSize( { width: 1400, height: 900 } );
		await page.evaluate( () => {
			const areas = window.wp.data.dispatch( 'core/interface' );
			areas.disableComplementaryArea( 'core' );
			areas.enableComplementaryArea( 'core', 'copydesk/workflow' );
		} );
		await page.getByRole( 'button', { name: 'Close plugin' } ).click();
		await expect( sidebar ).toBeHidden();
		expect( await status() ).toBe( 'pitch' );
	} );

	await test.step( 'a saving lock disables the button', async () => {
		await page.evaluate( () =>
			window.wp.data.dispatch( 'core/editor' ).lockPostSaving( 'test' )
		);
		await expect( moveButton( page, 'Assigned' ) ).toBeDisabled();
		await moveButton( page, 'Assigned' ).click( { force: true } );
		expect( await ask( page, 'copydesk/workflow', 'isMoving' ) ).toBe(
			false
		);
		await page.evaluate( () =>
			window.wp.data.dispatch( 'core/editor' ).unlockPostSaving( 'test' )
		);
		expect( await status() ).toBe( 'pitch' );
	} );

	await test.step( 'a failed save moves nothing, then or later', async () => {
		await editPost( page, { title: 'Still here' } );
		let held;
		onNextSave( ( route ) => ( held = route ) );
		await page.emulateMedia( { reducedMotion: 'no-preference' } );
		await moveButton( page, 'Assigned' ).click();
		await expect( page.locator( '.copydesk-button' ) ).toHaveCSS(
			'animation-name',
			'components-button__busy-animation'
		);
		await expect.poll( () => !! held ).toBe( true );
		await held.fulfill( {
			status: 500,
			json: { code: 'down', message: 'The database is down.' },
		} );
		await expect(
			notice( page, 'The post was not moved. The database is down.' )
		).toBeVisible();
		await expect( titleField( page ) ).toHaveText( 'Still here' );
		await saveByKeyboard( page );
		expect( await site.stored( id ) ).toMatchObject( {
			post_status: 'pitch',
			post_title: 'Still here',
		} );
	} );

	await test.step( 'a double click makes one move, even when the first is already done', async () => {
		let saves = 0;
		page.on( 'request', ( request ) => isSave( request ) && saves++ );
		await moveButton( page, 'Assigned' ).dblclick();
		await expect( moveButton( page, 'In Progress' ) ).toBeEnabled();
		await moveButton( page, 'In Progress' ).hover();
		await page.mouse.down( { clickCount: 2 } );
		await page.mouse.up( { clickCount: 2 } );
		expect( await ask( page, 'copydesk/workflow', 'isMoving' ) ).toBe(
			false
		);
		expect( saves ).toBe( 1 );
		expect( await status() ).toBe( 'assigned' );
	} );

	await test.step( 'Undo takes the move back and keeps unsaved text', async () => {
		await moveButton( page, 'In Progress' ).click();
		await expect( moveButton( page, 'Draft' ) ).toBeVisible();
		await editPost( page, { title: 'Typed after the move' } );
		await snackbar( page, 'Moved to In Progress' )
			.getByRole( 'button', { name: 'Undo' } )
			.click();
		await expect( moveButton( page, 'In Progress' ) ).toBeEnabled();
		await expect( titleField( page ) ).toHaveText( 'Typed after the move' );
		expect( await status() ).toBe( 'assigned' );
	} );

	await test.step( 'a stale tab is told where the post is', async () => {
		await site.rest( 'editor', 'POST', `/wp/v2/posts/${ id }`, {
			status: 'in-progress',
		} );
		await site.rest( 'editor', 'POST', `/wp/v2/posts/${ id }`, {
			status: 'draft',
		} );
		await moveButton( page, 'In Progress' ).click();
		await expect(
			notice( page, 'This post is now at Draft' )
		).toBeVisible();
		expect( await status() ).toBe( 'draft' );
		await moveButton( page, 'Pending Review' ).click();
		await expect( nativeButton( page ) ).toBeVisible();
		expect( await site.stored( id ) ).toMatchObject( {
			post_status: 'pending',
			post_title: 'Typed after the move',
		} );
	} );

	await test.step( 'Publish in a stale tab is refused, and does not linger', async () => {
		await site.rest( 'editor', 'POST', `/wp/v2/posts/${ id }`, {
			status: 'pitch',
		} );
		await nativeButton( page ).click();
		await page
			.locator( '.editor-post-publish-panel' )
			.getByRole( 'button', { name: 'Publish', exact: true } )
			.click();
		await expect(
			notice( page, 'This post is now at Pitch' )
		).toBeVisible();
		await expect( moveButton( page, 'Assigned' ) ).toBeVisible();
		await expect(
			page.locator( '.editor-post-publish-panel' )
		).toBeHidden();
		expect(
			await ask( page, 'core/editor', 'getEditedPostAttribute', 'status' )
		).toBe( 'pitch' );
	} );
} );

test( 'the Status row moves a post, and keeps password and sticky in reach @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post( 'draft' );
	await logIn( 'editor' );
	await openEditor( page, id );
	const row = page.getByRole( 'button', { name: /^Change (post )?status/ } );
	const menu = page.locator( '.copydesk-status-menu' );

	await row.click();
	await expect(
		menu.getByRole( 'list', { name: 'Steps' } ).getByRole( 'button' )
	).toHaveText( [ 'Send back', 'Send back', 'Send back', 'Move' ] );
	await expectAccessible( page, '.copydesk-status-menu' );
	await menu.getByRole( 'checkbox', { name: 'Password protected' } ).check();
	await menu.getByRole( 'textbox', { name: 'Password' } ).fill( 'secret' );
	await menu.getByRole( 'checkbox', { name: /Stick/ } ).waitFor();
	await menu.getByRole( 'button', { name: 'Send back to Assigned' } ).click();
	await expect( row ).toHaveText( [ 'Assigned' ] );
	await expect( row ).toBeFocused();
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'assigned',
		post_password: 'secret',
	} );

	await snackbar( page, 'Moved to Assigned' )
		.getByRole( 'button', { name: 'Undo' } )
		.click();
	await moveButton( page, 'Pending Review' ).click();
	await expect( row ).toHaveText( [ 'Pending Review' ] );
	await row.click();
	await menu.getByRole( 'button', { name: 'Publish privately now' } ).click();

	// A live post has core's own row and button.
	await expect( row ).toHaveText( [ 'Private' ] );
	expect( ( await site.stored( id ) ).post_status ).toBe( 'private' );
	await row.click();
	await page.getByRole( 'radio', { name: /^Draft/ } ).check();
	await page.keyboard.press( 'Escape' );
	await nativeButton( page ).click();
	await expect( moveButton( page, 'Pending Review' ) ).toBeVisible();
	expect( ( await site.stored( id ) ).post_status ).toBe( 'draft' );
} );

test( 'an editor hands a pitch to a writer in one click', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post( 'pitch', { post_author: 'editor' } );
	await logIn( 'editor' );
	await openEditor( page, id );
	await page.getByRole( 'button', { name: 'Editorial' } ).click();
	await page.getByRole( 'combobox', { name: 'Assignee' } ).fill( 'Contrib' );
	await page.getByRole( 'option', { name: 'Contributor' } ).click();
	await page
		.getByRole( 'button', { name: 'Make the assignee its author' } )
		.click();
	await moveButton( page, 'Assigned' ).click();
	await expect( snackbar( page, 'Moved to Assigned' ) ).toBeVisible();
	expect(
		await site.rest(
			'contributor',
			'GET',
			`/wp/v2/posts/${ id }?context=edit`
		)
	).toMatchObject( { status: 200, body: { status: 'assigned' } } );
} );

test( 'a new post that autosave stored first still moves on from Pitch @matrix @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	await logIn( 'author' );
	await openEditor( page );
	await titleField( page ).fill( 'Autosaved' );
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).autosave()
	);
	const id = await ask( page, 'core/editor', 'getCurrentPostId' );
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'pitch',
		post_title: 'Autosaved',
	} );
	await page.keyboard.type( ' twice' );
	await saveByKeyboard( page );
	expect( ( await site.stored( id ) ).post_status ).toBe( 'pitch' );
	await moveButton( page, 'Assigned' ).click();
	await expect( snackbar( page, 'Moved to Assigned' ) ).toBeVisible();
	expect( ( await site.stored( id ) ).post_status ).toBe( 'assigned' );
} );

test( 'a contributor at the last step waits, and can still save @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post( 'draft', { post_author: 'contributor' } );
	await logIn( 'contributor' );
	await openEditor( page, id );
	await moveButton( page, 'Pending Review' ).click();
	await expect(
		topBar( page ).getByRole( 'button', { name: 'Waiting for an editor' } )
	).toBeFocused();
	await expect( nativeButton( page ) ).toBeHidden();

	await editPost( page, { title: 'One more fix' } );
	await topBar( page )
		.getByRole( 'button', { name: 'Save', exact: true } )
		.click();
	await expect( snackbar( page, /saved/ ) ).toBeVisible();
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'pending',
		post_title: 'One more fix',
	} );
} );
