import { NO_POST_LOCK, PLAIN_CLASSIC } from './support/editor';
import { expect, expectAccessible, test } from './support/test';

const OURS =
	'#copydesk-save, .copydesk-status, .copydesk-move, .copydesk-next, .copydesk-notice, #copydesk-fields .inside';

test( 'a story is written, sent back and published in the classic editor @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin( `
		${ PLAIN_CLASSIC }
		add_action( 'init', fn () => register_post_meta( 'post', '_source', array( 'single' => true ) ) );
		add_action( 'add_meta_boxes', fn () => add_meta_box( 'source', 'Credits', fn ( $post ) => printf( '<label>Source <input name="source" value="%s"></label>', esc_attr( $post->_source ) ) ) );
		add_action( 'save_post_post', fn ( $id ) => isset( $_POST['source'] ) && update_post_meta( $id, '_source', $_POST['source'] ) );
	` );
	await site.settings( {
		skip_roles: [ 'editor' ],
		workflows: [
			{
				id: 'default',
				name: 'Editorial',
				post_types: [ 'post' ],
				steps: [
					{
						status: 'pitch',
						requirements: [ { type: 'meta', key: '_source' } ],
					},
					{
						status: 'pending',
						approvers: { roles: [ 'editor' ], users: [] },
					},
				],
			},
		],
	} );
	const box = page.locator( '#submitdiv' );
	const button = ( name: string ) =>
		box.getByRole( 'button', { name, exact: true } );
	const status = box.locator( '.copydesk-status' );
	const notice = page.locator( '.copydesk-notice' );
	const press = async ( name: string ) => {
		const loaded = page.waitForEvent( 'load' );
		await button( name ).press( 'Enter' );
		await loaded;
	};

	await logIn( 'author' );
	await page.goto( '/wp-admin/post-new.php' );
	await expect( status ).toHaveText( 'Status: Pitch' );
	await expect(
		box.getByRole( 'button', { name: /^(Publish|Save Draft)$/ } )
	).toHaveCount( 0 );
	await page.getByLabel( 'Add title' ).fill( 'Harbour' );
	await page.locator( '#content' ).fill( 'The boats are back.' );
	// Leaving a new post's title starts an autosave, during which core ignores every submit button.
	await expect( page.locator( '.autosave-message' ) ).toContainText(
		'Draft saved'
	);
	await press( 'Move to Pending Review' );
	await expect( notice ).toContainText(
		'was saved, but not moved to Pending Review.'
	);
	await expect( page.locator( '#message' ) ).toHaveCount( 0 );
	await expect( page.locator( '#content' ) ).toHaveValue(
		'The boats are back.'
	);
	await expectAccessible( page, OURS );
	const url = page.url();

	await page.getByLabel( 'Source', { exact: true } ).fill( 'Wire' );
	await press( 'Move to Pending Review' );
	await expect( notice ).toContainText(
		'Saved, and moved to Pending Review.'
	);
	await expect( box ).toContainText( 'Waiting for any Editor' );
	await expect( button( 'Publish' ) ).toBeHidden();
	await page.getByLabel( 'Due date' ).fill( '2099-01-02' );
	await press( 'Save' );
	await expect( page.getByLabel( 'Due date' ) ).toHaveValue( '2099-01-02' );
	await expect( status ).toHaveText( 'Status: Pending Review' );

	// The author's own lock on the post would otherwise greet the editor.
	site.plugin( NO_POST_LOCK );
	await logIn( 'editor' );
	await page.goto( url );
	await box.getByText( 'Send back…' ).press( 'Enter' );
	await button( 'Send back' ).press( 'Enter' );
	await expect( box.getByLabel( 'Reason (required)' ).first() ).toBeFocused();
	await page.keyboard.type( 'Name <b>the</b> boats.' );
	await expectAccessible( page, OURS );
	await press( 'Send back' );
	await expect( status ).toHaveText( 'Status: Pitch' );
	await expect( notice.last() ).toContainText(
		'sent this back from Pending Review: Name <b>the</b> boats.'
	);

	await press( 'Move to Pending Review' );
	await box.getByLabel( 'Note with your approval' ).fill( 'Good.' );
	await press( 'Publish' );
	await expect( page.locator( '#message' ) ).toContainText(
		'Post published.'
	);

	const id = new URL( url ).searchParams.get( 'post' );
	const { body } = await site.rest(
		'editor',
		'GET',
		`/copydesk/v1/posts/${ id }/history`
	);
	expect( body ).toMatchObject( [
		{ to: 'publish', note: 'Good.', route: 'classic' },
		{ to: 'pending' },
		{ to: 'pitch', note: 'Name <b>the</b> boats.' },
		{ to: 'pending' },
	] );
	expect( await site.stored( Number( id ) ) ).toMatchObject( {
		post_status: 'publish',
		post_name: 'harbour',
	} );
} );

test( 'words typed before our script has loaded are saved with a move', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin( `
		${ PLAIN_CLASSIC }
		add_action( 'edit_form_advanced', fn () => print "<script>title.value = 'Early'; content.value = 'Early words.';</script>" );
	` );
	const id = await site.post( 'pitch' );

	await logIn( 'editor' );
	await page.goto( `/wp-admin/post.php?action=edit&post=${ id }` );
	await page.getByRole( 'button', { name: 'Move to Assigned' } ).click();

	await expect(
		page.getByRole( 'button', { name: 'Move to In Progress' } )
	).toBeVisible();
	expect( await site.stored( id ) ).toMatchObject( {
		post_title: 'Early',
		post_content: 'Early words.',
	} );
} );
