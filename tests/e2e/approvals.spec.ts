import {
	ask,
	canvas,
	desk,
	editPost,
	nativeButton,
	NO_POST_LOCK,
	notice,
	openEditor,
	publish,
	saveByKeyboard,
	snackbar,
	titleField,
	topBar,
} from './support/editor';
import { expect, expectAccessible, test } from './support/test';
import type { TestSite } from './support/test-site';

const TWO_APPROVALS = {
	draft: {
		approvers: { roles: [ 'editor', 'administrator' ], users: [] },
		approvals_needed: 2,
		recheck_before_live: true,
	},
};
const CLASSIC = `add_filter( 'use_block_editor_for_post_type', '__return_false' );`;
// A field as ACF stores it, which makes it part of the text.
const DECK_BOX = `
	add_action( 'add_meta_boxes', fn () => add_meta_box( 'deck', 'More', fn ( $post ) => printf( '<label>Deck <input name="deck" value="%s"></label>', esc_attr( $post->deck ) ), 'post', 'side' ) );
	add_action( 'save_post_post', fn ( $id ) => isset( $_POST['deck'] ) && update_post_meta( $id, 'deck', $_POST['deck'] ) );`;
const DECK = { meta_input: { deck: 'Calm', _deck: 'field_1' } };

const story = ( day: string, link = '/timetable' ) =>
	`<!-- wp:paragraph -->\n<p>The ferry returns on ${ day }, says <a href="${ link }">the harbour</a>.</p>\n<!-- /wp:paragraph -->`;

const rewrite = ( site: TestSite, id: number, content: string ) =>
	site.rest( 'author', 'POST', `/wp/v2/posts/${ id }`, { content } );

const approve = ( site: TestSite, id: number, user: string ) =>
	site.rest( user, 'POST', `/copydesk/v1/posts/${ id }/approvals` );

const approvals = async ( site: TestSite, id: number ) =>
	(
		await site.rest(
			'editor',
			'GET',
			`/copydesk/v1/posts/${ id }/approvals`
		)
	).body;

const deck = ( site: TestSite, id: number ) =>
	site.php( "return get_post_meta( $args, 'deck', true );", id );

test( 'a stale reviewer reads the difference and approves, and a later edit needs approving again @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin( NO_POST_LOCK );
	await site.rules( TWO_APPROVALS );
	const id = await site.post( 'draft', { post_content: story( 'Monday' ) } );
	const dialog = page.getByRole( 'dialog' );
	const header = ( name: string | RegExp ) =>
		topBar( page ).getByRole( 'button', { name, exact: true } );

	await logIn( 'editor' );
	await openEditor( page, id );
	await header( 'Approve' ).click();
	await expect( desk( page ) ).toContainText( 'Draft: 0 of 2' );
	await desk( page )
		.getByRole( 'textbox', { name: 'Note (optional)' } )
		.fill( 'Checked.' );
	await rewrite( site, id, story( 'Friday', '/fares' ) );
	await desk( page ).getByRole( 'button', { name: 'Approve' } ).click();

	await expect( dialog.getByRole( 'deletion' ) ).toHaveText( [
		/Monday/,
		/Link: \/timetable/,
	] );
	await expect( dialog.getByRole( 'insertion' ) ).toHaveText( [
		/Friday/,
		/Link: \/fares/,
	] );
	await expectAccessible( page, '.copydesk-review' );
	expect( await approvals( site, id ) ).toEqual( [] );
	await dialog.getByRole( 'button', { name: 'Approve' } ).click();
	await expect( desk( page ) ).toContainText( 'Draft: 1 of 2' );
	await expect( header( /^Waiting for/ ) ).toBeVisible();
	await expect( canvas( page ).getByText( /Friday/ ) ).toBeVisible();
	await expectAccessible( page, '.copydesk-desk' );
	expect( await approvals( site, id ) ).toMatchObject( [
		{ note: 'Checked.', outdated: false },
	] );
	expect( ( await site.stored( id ) ).post_content ).toBe(
		story( 'Friday', '/fares' )
	);
	await approve( site, id, 'admin' );

	await page.goto( 'about:blank' );
	await logIn( 'author' );
	await openEditor( page, id );
	await expect( notice( page, 'will need approving again' ) ).toBeVisible();
	await titleField( page ).fill( 'A better title' );
	await saveByKeyboard( page );
	await expect( header( /^Waiting for/ ) ).toBeVisible();
	await expect( nativeButton( page ) ).toBeHidden();
	await approve( site, id, 'admin' );

	await page.goto( 'about:blank' );
	await logIn( 'editor' );
	await openEditor( page, id );
	await header( 'Approve' ).click();
	await expect( desk( page ) ).toContainText(
		'Editor: approval out of date'
	);
	await desk( page )
		.getByRole( 'button', { name: 'What changed', exact: true } )
		.click();
	await expect( dialog.getByRole( 'heading', { level: 2 } ) ).toHaveText( [
		'Title',
	] );
	await dialog.getByRole( 'button', { name: 'Approve' } ).click();
	await expect( desk( page ) ).toContainText( 'Draft: 2 of 2' );

	const download = page.waitForEvent( 'download' );
	await desk( page )
		.getByRole( 'link', { name: /audit trail as CSV/ } )
		.click();
	expect( ( await download ).suggestedFilename() ).toMatch( /\.csv$/ );
	await publish( page );
	await expect( snackbar( page, 'Post published.' ) ).toBeVisible();
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'publish',
		post_title: 'A better title',
	} );
} );

test( 'one’s own autosave is not stale, and Publish writes no text over a colleague’s @matrix @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin( NO_POST_LOCK );
	const id = await site.post( 'draft' );
	await logIn( 'author' );
	await openEditor( page, id );
	await canvas( page ).getByText( 'First words.' ).fill( 'Typed.' );
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).autosave()
	);
	expect( ( await site.stored( id ) ).post_content ).toContain( 'Typed.' );
	await editPost( page, { title: 'And more' } );
	await topBar( page )
		.getByRole( 'button', { name: /^Move to/ } )
		.click();
	await expect( snackbar( page, 'Moved to Pending Review' ) ).toBeVisible();

	await rewrite( site, id, story( 'Friday' ) );
	await publish( page );
	const dialog = page.getByRole( 'dialog', {
		name: 'This post has changed',
	} );
	await expect( dialog.getByRole( 'insertion' ) ).toContainText( 'Friday' );
	await dialog.getByRole( 'button', { name: 'Publish' } ).click();
	await expect( snackbar( page, 'Post published.' ) ).toBeVisible();
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'publish',
		post_content: story( 'Friday' ),
	} );
	expect( await ask( page, 'core/editor', 'getEditedPostContent' ) ).toBe(
		story( 'Friday' )
	);
} );

test( 'blocks that adjust themselves are no edit, for a save or a move @matrix @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	// A Query Loop gives itself an ID on load, and the editor would write the list in today's markup.
	const content = `${ story( 'Monday' ) }
<!-- wp:list --><ul><li>One</li></ul><!-- /wp:list -->
<!-- wp:query {"query":{"postType":"post"}} --><div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --></div><!-- /wp:query -->`;
	await site.rules( TWO_APPROVALS );
	const id = await site.post( 'draft', { post_content: content } );
	await approve( site, id, 'admin' );
	await logIn( 'editor' );
	await openEditor( page, id );
	await expect
		.poll( () => ask( page, 'core/editor', 'getEditedPostContent' ) )
		.toContain( 'queryId' );

	await editPost( page, { meta: { _copydesk_due_date: '2040-01-02' } } );
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).autosave()
	);
	await saveByKeyboard( page );
	expect( await ask( page, 'core/editor', 'isEditedPostDirty' ) ).toBe(
		false
	);
	await topBar( page )
		.getByRole( 'button', { name: /^Move to/ } )
		.click();
	await desk( page ).getByRole( 'button', { name: 'Approve' } ).click();
	await expect( snackbar( page, 'Moved to Pending Review' ) ).toBeVisible();
	await publish( page );
	await expect( snackbar( page, 'Post published.' ) ).toBeVisible();
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'publish',
		post_content: content,
	} );
} );

test( 'edits to an approved post are saved, from its blocks and from the code editor @matrix @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.rules( TWO_APPROVALS );
	const id = await site.post( 'draft' );
	await approve( site, id, 'admin' );
	await logIn( 'editor' );
	const switchTo = ( mode: string ) =>
		page.evaluate(
			( to ) =>
				window.wp.data.dispatch( 'core/editor' ).switchEditorMode( to ),
			mode
		);

	await openEditor( page, id );
	await canvas( page ).getByText( 'First words.' ).fill( 'Typed.' );
	await saveByKeyboard( page );
	expect( ( await site.stored( id ) ).post_content ).toContain( 'Typed.' );

	await openEditor( page, id );
	await switchTo( 'text' );
	await page
		.locator( '.editor-post-text-editor' )
		.fill(
			`${ story( 'Friday' ) }<!-- wp:query {"query":{"postType":"post"}} --><div class="wp-block-query"><!-- wp:post-template /--></div><!-- /wp:query -->`
		);
	await switchTo( 'visual' );
	await expect
		.poll( () => ask( page, 'core/editor', 'getEditedPostContent' ) )
		.toContain( 'queryId' );
	await saveByKeyboard( page );
	expect( ( await site.stored( id ) ).post_content ).toContain( 'Friday' );
} );

test( 'a meta box’s field is judged before Publish, and a stale one is not written back @matrix @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin( NO_POST_LOCK + DECK_BOX );
	await site.rules( TWO_APPROVALS );
	const id = await site.post( 'draft', DECK );
	const url = `/wp-admin/post.php?action=edit&post=${ id }`;

	await logIn( 'editor' );
	await page.goto( url );
	await topBar( page ).getByRole( 'button', { name: 'Approve' } ).click();
	await site.php( "update_post_meta( $args, 'deck', 'Stormy' );", id );
	await desk( page ).getByRole( 'button', { name: 'Approve' } ).click();
	const dialog = page.getByRole( 'dialog' );
	await expect( dialog.getByRole( 'insertion' ) ).toContainText( 'Stormy' );
	const reloaded = page.waitForEvent( 'load' );
	await dialog.getByRole( 'button', { name: 'Approve' } ).click();
	await reloaded;
	expect( await deck( site, id ) ).toBe( 'Stormy' );
	await approve( site, id, 'admin' );

	await page.goto( 'about:blank' );
	await logIn( 'author' );
	await page.goto( url );
	await page.getByLabel( 'Deck' ).fill( 'Unseen' );
	await publish( page );
	await expect( notice( page, 'Publishing failed' ) ).toBeVisible();
	expect( ( await site.stored( id ) ).post_status ).toBe( 'pending' );
	expect( await deck( site, id ) ).toBe( 'Unseen' );
} );

test( 'in the classic editor a stale reviewer reads the difference, and no move rewrites the text @matrix @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	// Like ACF, which stops the form of unfinished work unless Save was pressed.
	site.plugin( `${ NO_POST_LOCK }${ CLASSIC }${ DECK_BOX }
		add_action( 'admin_print_footer_scripts', fn () => print "<script>{ let isSave; jQuery( document ).on( 'click', '#save-post', () => { isSave = true; } ).on( 'submit', '#post', () => !! isSave ); }</script>", 99 );` );
	await site.rules( TWO_APPROVALS );
	const id = await site.post( 'draft', {
		post_content: story( 'Monday' ),
		...DECK,
	} );
	const box = page.locator( '#submitdiv' );
	const open = async ( user: string ) => {
		await logIn( user );
		await page.goto( `/wp-admin/post.php?action=edit&post=${ id }` );
		await page
			.frameLocator( '#content_ifr' )
			.getByText( /ferry/ )
			.waitFor();
	};
	const untidy = story( 'Friday' ).replace( '<p>', "<p class='lead'  >" );

	await open( 'editor' );
	await box.getByLabel( 'Note with your approval' ).fill( 'Checked.' );
	await site.php(
		"$wpdb->update( $wpdb->posts, array( 'post_content' => $args[1] ), array( 'ID' => $args[0] ) ); update_post_meta( $args[0], 'deck', 'Stormy' );",
		[ id, untidy ]
	);
	await box.getByRole( 'button', { name: 'Approve' } ).click();
	const dialog = page.getByRole( 'dialog', {
		name: 'This post has changed',
	} );
	await expect( dialog.getByRole( 'deletion' ) ).toHaveText( [
		/Monday/,
		/Calm/,
	] );
	await dialog.getByRole( 'button', { name: 'Approve' } ).click();
	await expect( box ).toContainText( 'Approvals at Draft: 1 of 2' );
	await expect( box ).toContainText( 'Checked.' );
	await expectAccessible( page, '.copydesk-approvals, .copydesk-audit' );
	expect( await deck( site, id ) ).toBe( 'Stormy' );

	await open( 'admin' );
	await box.getByRole( 'button', { name: 'Move to Pending Review' } ).click();
	await expect( box ).toContainText( 'Approvals at Draft: 2 of 2' );
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'pending',
		post_content: untidy,
	} );
} );

test( 'What changed fits 320 px, right to left @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.language( 'ar' );
	await site.rules( TWO_APPROVALS );
	const arabic = ( day: string, link: string ) =>
		`<!-- wp:paragraph -->\n<p>تعود العبارة يوم ${ day } إلى <a href="/${ link.repeat( 80 ) }">الميناء</a></p>\n<!-- /wp:paragraph -->`;
	const id = await site.post( 'draft', {
		post_content: arabic( 'الاثنين', 'a' ),
	} );
	await approve( site, id, 'editor' );
	await rewrite( site, id, arabic( 'الجمعة', 'b' ) );
	await logIn( 'editor' );
	await page.setViewportSize( { width: 320, height: 640 } );
	await openEditor( page, id );
	await topBar( page ).getByRole( 'button', { name: 'Approve' } ).click();
	await desk( page ).getByRole( 'button', { name: 'What changed' } ).click();

	const dialog = page.getByRole( 'dialog' );
	const added = dialog.getByRole( 'insertion' );
	await expect( added ).toHaveText( [ /الجمعة/, /b{80}/ ] );
	await expect( added.first() ).toHaveCSS( 'direction', 'rtl' );
	await expectAccessible( page, '.copydesk-review' );
	expect(
		await dialog
			.getByRole( 'document' )
			.evaluate( ( content ) => content.scrollWidth )
	).toBeLessThanOrEqual( 320 );
	await expect(
		dialog.getByRole( 'button', { name: 'Approve' } )
	).toBeInViewport();
} );
