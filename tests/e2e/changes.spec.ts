import type { Page } from '@playwright/test';
import {
	canvas,
	editPost,
	notice,
	openEditor,
	PLAIN_CLASSIC,
	titleField,
	topBar,
} from './support/editor';
import { expect, expectAccessible, test } from './support/test';
import type { TestSite } from './support/test-site';

const blocks = ( ...texts: string[] ) =>
	texts
		.map(
			( text ) =>
				`<!-- wp:paragraph -->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`
		)
		.join( '\n\n' );

/** A live post of the author's, in a workflow where an editor approves. */
function arrange( site: TestSite, keys: object, fields = {} ) {
	return site.php(
		`$workflows = copydesk_test_document()['workflows'];
		$workflows[0] = $args['keys'] + $workflows[0];
		copydesk_test_settings( compact( 'workflows' ) );
		copydesk_test_rules( array( 'pending' => array( 'approvers' => array( 'roles' => array( 'editor' ), 'users' => array() ) ) ) );
		return copydesk_test_post( $args['fields'] );`,
		{
			keys,
			fields: {
				post_status: 'publish',
				post_title: 'Harbour',
				post_content: blocks( 'One', 'Two', 'Three' ),
				...fields,
			},
		}
	);
}

function openPost( page: Page ) {
	return Number( new URL( page.url() ).searchParams.get( 'post' ) );
}

function paragraph( page: Page, text: string ) {
	return canvas( page ).getByText( text, { exact: true } );
}

test( 'a change is proposed, merged with the live post and published @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const live = await arrange( site, {
		review_live_edits: true,
		change_starts_at: 'draft',
	} );
	// A meta box, which the block editor saves in a request of its own, with a field that is part of the text.
	site.plugin( `
		add_filter( 'copydesk_reviewed_meta', fn ( $keys ) => array( ...$keys, '_source' ) );
		add_action( 'add_meta_boxes', fn () => add_meta_box( 'source', 'Credits', fn ( $post ) => printf( '<label>Source <input name="source" value="%s"></label>', esc_attr( $post->_source ) ), null, 'side' ) );
		add_action( 'save_post_post', fn ( $id ) => isset( $_POST['source'] ) && $id === (int) $_POST['post_ID'] && update_post_meta( $id, '_source', $_POST['source'] ) );
	` );
	const source = page.getByLabel( 'Source', { exact: true } );
	const storedSource = () =>
		site.php( `return get_post_meta( $args, '_source', true );`, live );
	const button = ( name: string ) =>
		topBar( page ).getByRole( 'button', { name, exact: true } );
	const dialog = page.getByRole( 'dialog' );
	const questions: string[] = [];

	page.on( 'dialog', ( question ) => {
		questions.push( question.type() );
		question.accept();
	} );

	await logIn( 'author' );
	await openEditor( page, live );
	await source.fill( 'A skipper' );
	await paragraph( page, 'One' ).fill( 'One, proposed' );
	await paragraph( page, 'Two' ).fill( 'Two, proposed' );
	await button( 'Propose a change' ).click();
	await expect(
		notice( page, 'This is a proposed change to “Harbour”' )
	).toBeVisible();
	const change = openPost( page );
	await expect( paragraph( page, 'Two, proposed' ) ).toBeVisible();
	expect( ( await site.stored( live ) ).post_content ).toBe(
		blocks( 'One', 'Two', 'Three' )
	);
	await expect( source ).toHaveValue( 'A skipper' );
	expect( await storedSource() ).toBe( '' );

	await page.getByRole( 'link', { name: 'What changed' } ).click();
	await expect( dialog.locator( 'ins' ).first() ).toContainText( 'proposed' );
	await page.keyboard.press( 'Escape' );
	await button( 'Move to Pending Review' ).click();
	await expect( button( 'Waiting for any Editor' ) ).toBeVisible();

	await page.goto( 'about:blank' );
	await site.settle();
	await site.php(
		`delete_post_meta( $args['change'], '_edit_lock' );
		wp_update_post( array( 'ID' => $args['live'], 'post_content' => $args['content'] ) );`,
		{ change, live, content: blocks( 'One', 'Two, live', 'Three, live' ) }
	);
	await logIn( 'editor' );
	await openEditor( page, change );
	await button( 'Publish changes' ).click();
	await expect( dialog.getByText( 'Two, live' ) ).toBeVisible();
	await expectAccessible( page, '.components-modal__frame' );
	await dialog.getByLabel( 'Keep the live post’s' ).check();
	await dialog.getByRole( 'button', { name: 'Update the change' } ).click();
	await expect( paragraph( page, 'Three, live' ) ).toBeVisible();

	await source.fill( 'Two skippers' );
	await button( 'Publish changes' ).click();
	await expect( notice( page, 'The changes are published.' ) ).toBeVisible();
	expect( openPost( page ) ).toBe( live );
	// Nobody was asked about unsaved words, and the author has let go of the live post.
	expect( questions ).toEqual( [] );
	await expect( dialog ).toHaveCount( 0 );
	expect( await storedSource() ).toBe( 'Two skippers' );
	expect( await site.stored( change ) ).toBeNull();
	expect( await site.stored( live ) ).toMatchObject( {
		post_status: 'publish',
		post_name: 'harbour',
		post_content: blocks( 'One, proposed', 'Two, live', 'Three, live' ),
	} );
} );

test( 'in the classic editor a change is discarded, restored and published', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin( PLAIN_CLASSIC );
	const live = await arrange(
		site,
		{ review_live_edits: true, change_starts_at: 'pending' },
		{ post_content: 'Old words.' }
	);
	const banner = page.getByText( 'This is a proposed change to “Harbour”' );

	await logIn( 'editor' );
	await page.goto( `/wp-admin/post.php?action=edit&post=${ live }` );
	await page.locator( '#content' ).fill( 'New words.' );
	await page.getByRole( 'button', { name: 'Propose a change' } ).click();
	await expect( banner ).toBeVisible();
	const change = openPost( page );

	await page.getByRole( 'link', { name: 'Discard the change' } ).click();
	await page.getByRole( 'button', { name: 'Discard', exact: true } ).click();
	await expect( page.getByText( 'The change was discarded.' ) ).toBeVisible();
	expect( ( await site.stored( change ) ).post_status ).toBe( 'trash' );
	await page.getByRole( 'link', { name: 'Undo' } ).click();
	await expect( banner ).toBeVisible();
	await expect( page.locator( '#content' ) ).toHaveValue( 'New words.' );
	expect( ( await site.stored( live ) ).post_content ).toBe( 'Old words.' );

	await page.locator( '#content' ).fill( 'Newer words.' );
	await page.getByRole( 'button', { name: 'Publish changes' } ).click();
	await expect(
		page.getByText( 'The changes are published.' )
	).toBeVisible();
	expect( ( await site.stored( live ) ).post_content ).toBe( 'Newer words.' );

	await page.goto( '/harbour/' );
	await page.getByRole( 'menuitem', { name: 'Propose a change' } ).click();
	await expect( banner ).toBeVisible();
	await page.goto( '/wp-admin/edit.php' );
	await expect( page.locator( `#post-${ live }` ) ).toContainText(
		'Change proposed by'
	);
} );

test( 'saving a live page in the site editor puts the words into a change @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	const live = await arrange(
		site,
		{ review_live_edits: true, post_types: [ 'post', 'page' ] },
		{ post_type: 'page' }
	);
	await logIn( 'admin' );
	await page.goto(
		`/wp-admin/site-editor.php?postType=page&postId=${ live }&canvas=edit`
	);
	await titleField( page ).waitFor();
	await editPost( page, { title: 'Harbour, again' } );
	await topBar( page )
		.getByRole( 'button', { name: 'Save', exact: true } )
		.click();
	await expect( notice( page, 'This is a proposed change' ) ).toBeVisible();
	expect( ( await site.stored( live ) ).post_title ).toBe( 'Harbour' );
	expect( ( await site.stored( openPost( page ) ) ).post_title ).toBe(
		'Harbour, again'
	);
} );

test( 'WP-CLI opens, lists, applies and discards a change @matrix', async ( {
	site,
} ) => {
	const live = await arrange( site, { change_starts_at: 'pending' } );
	const wp = ( args: string ) => site.wp( args.split( ' ' ) );
	const open = async () =>
		Number(
			(
				await wp(
					`copydesk change open ${ live } --user=author --porcelain`
				)
			).stdout
		);

	const change = await open();
	await wp( `post update ${ change } --post_title=Quay` );
	expect(
		JSON.parse(
			( await wp( 'copydesk change list --format=json' ) ).stdout
		)
	).toMatchObject( [
		{ id: change, live_id: live, title: 'Quay', status: 'pending' },
	] );
	expect(
		( await wp( `copydesk change apply ${ live } --user=author` ) ).code
	).toBe( 1 );
	expect(
		( await wp( `copydesk change apply ${ live } --user=editor` ) ).code
	).toBe( 0 );
	expect( ( await site.stored( live ) ).post_title ).toBe( 'Quay' );
	expect( await site.stored( change ) ).toBeNull();

	const second = await open();
	await wp( `copydesk change discard ${ live }` );
	expect( ( await site.stored( second ) ).post_status ).toBe( 'trash' );
	expect( await wp( `copydesk change discard ${ live }` ) ).toMatchObject( {
		code: 1,
		stderr: expect.stringContaining( 'no open change' ),
	} );
} );

test( 'edits join a colleague’s change, which is scheduled and unscheduled @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	const live = await arrange( site, { change_starts_at: 'pending' } );
	const content = blocks( 'One', 'Two, theirs', 'Three' );
	const button = ( name: string ) =>
		topBar( page ).getByRole( 'button', { name, exact: true } );
	await site.rest( 'author', 'POST', `/copydesk/v1/posts/${ live }/change`, {
		edits: { content },
	} );

	await logIn( 'editor' );
	await openEditor( page, live );
	await editPost( page, { title: 'Harbour, mine' } );
	await page.getByRole( 'button', { name: 'Propose a change' } ).click();
	await page.getByRole( 'link', { name: 'See your edits' } ).click();
	await expect(
		page.getByRole( 'dialog' ).locator( 'ins' ).first()
	).toContainText( 'mine' );
	await page.getByRole( 'button', { name: 'Add to the change' } ).click();
	await expect( titleField( page ) ).toHaveText( 'Harbour, mine' );

	await editPost( page, { date: '2099-01-01T10:00:00' } );
	await button( 'Schedule changes' ).click();
	await page.getByRole( 'link', { name: 'Unschedule' } ).click();
	await expect( notice( page, 'This is a proposed change' ) ).toBeVisible();
	expect( ( await site.stored( live ) ).post_title ).toBe( 'Harbour' );

	await titleField( page ).waitFor();
	await editPost( page, { date: null } );
	await button( 'Publish changes' ).click();
	await expect( notice( page, 'The changes are published.' ) ).toBeVisible();
	expect( await site.stored( live ) ).toMatchObject( {
		post_title: 'Harbour, mine',
		post_content: content,
	} );
} );

test( 'Quick Edit opens a change, whose conflict is settled in the classic editor @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin(
		`add_filter( 'use_block_editor_for_post_type', '__return_false' );`
	);
	const live = await arrange(
		site,
		{ review_live_edits: true, change_starts_at: 'pending' },
		{ post_content: 'Old words.' }
	);
	const publish = page.getByRole( 'button', { name: 'Publish changes' } );
	const choose = page.getByRole( 'link', { name: 'Choose what to keep' } );
	const reloading = ( button ) =>
		Promise.all( [ page.waitForEvent( 'load' ), button.click() ] );

	await logIn( 'editor' );
	await page.goto( '/wp-admin/edit.php' );
	await page.locator( `#post-${ live }` ).hover();
	await page.locator( `#post-${ live } .editinline` ).click();
	await page.locator( `#edit-${ live } [name=post_title]` ).fill( 'Quick' );
	await page.locator( `#edit-${ live } .save` ).click();
	await expect(
		page.getByText( 'saved as a proposed change' ).first()
	).toBeVisible();
	expect( ( await site.stored( live ) ).post_title ).toBe( 'Harbour' );

	await site.php(
		`wp_update_post( array( 'ID' => $args, 'post_title' => 'Cron' ) );`,
		live
	);
	await page.reload();
	await page.locator( `#post-${ live } .row-title` ).click();
	await expect( choose ).toBeVisible();
	await reloading( publish );
	expect( ( await site.stored( live ) ).post_title ).toBe( 'Cron' );
	await choose.click();
	await page.getByLabel( 'Keep this change’s' ).check();
	await reloading(
		page.getByRole( 'button', { name: 'Update the change' } )
	);
	await expect( choose ).toHaveCount( 0 );

	await publish.click();
	await expect(
		page.getByText( 'The changes are published.' )
	).toBeVisible();
	expect( ( await site.stored( live ) ).post_title ).toBe( 'Quick' );
} );
