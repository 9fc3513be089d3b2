import type { Page } from '@playwright/test';
import {
	desk,
	moveButton,
	openEditor,
	PLAIN_CLASSIC,
	saveByKeyboard,
	snackbar,
	titleField,
} from './support/editor';
import { expect, expectAccessible, test } from './support/test';

const META_BOX = `
	add_action( 'add_meta_boxes', fn () => add_meta_box( 'source', 'Credits', fn ( $post ) => printf( '<label>Source <input name="source" value="%s"></label>', esc_attr( $post->_source ) ), 'post', 'side' ) );
	add_action( 'save_post_post', fn ( $id ) => isset( $_POST['source'] ) && update_post_meta( $id, '_source', $_POST['source'] ) );
`;

const commentField = ( page: Page ) =>
	page.getByRole( 'textbox', { name: 'Comment for the team' } );

const entries = ( page: Page ) =>
	page
		.getByRole( 'list', { name: 'History and discussion' } )
		.getByRole( 'listitem' );

test( 'a pitch is assigned and discussed, and its writer works on it until it is passed on @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin( META_BOX );
	await site.rules( {
		assigned: { approvers: { roles: [ 'contributor' ], users: [] } },
	} );
	const id = await site.post( 'pitch', { post_author: 'editor' } );
	const edit = `/wp-admin/post.php?post=${ id }&action=edit`;
	expect( ( await site.fetch( 'author', edit ) ).ok ).toBe( false );

	await logIn( 'editor' );
	await openEditor( page, id );
	await page.getByRole( 'button', { name: 'Editorial' } ).click();
	await page.getByRole( 'combobox', { name: 'Assignee' } ).fill( 'Auth' );
	await page.getByRole( 'option', { name: 'Author' } ).click();
	await saveByKeyboard( page );
	await page
		.getByRole( 'button', { name: 'History and discussion' } )
		.click();
	await commentField( page ).pressSequentially( '@au' );
	await expect(
		page.getByRole( 'option', { name: /Author/ } )
	).toBeVisible();
	await expectAccessible( page, '.copydesk-timeline' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.insertText( 'call <b>me</b>: https://example.com/a.' );
	await page.keyboard.press( 'ControlOrMeta+Enter' );
	await expect( entries( page ) ).toContainText( [
		'@Author call <b>me</b>: https://example.com/a',
	] );
	await expect( entries( page ).getByRole( 'link' ) ).toHaveAttribute(
		'href',
		'https://example.com/a'
	);
	await page.goto( 'about:blank' );

	await site.settle();
	await site.php(
		`$wpdb->query( "UPDATE {$wpdb->prefix}copydesk_outbox SET created = created - 30" );
		do_action( 'copydesk_internal_deliver' );
		delete_post_meta( $args, '_edit_lock' );`,
		id
	);
	const link = `${ edit }&copydesk_discussion=1`;
	expect( site.mail() ).toMatchObject( [
		{
			to: expect.stringContaining( 'author@example.com' ),
			subject: expect.stringContaining( 'You were mentioned' ),
			message: expect.stringContaining( site.url + link ),
		},
	] );

	await logIn( 'author' );
	await page.goto( link );
	await expect( entries( page ) ).toBeInViewport();
	await titleField( page ).fill( 'The harbour' );
	await moveButton( page, 'Assigned' ).click();
	await expect( snackbar( page, 'Moved to Assigned' ) ).toBeVisible();
	await commentField( page ).fill( 'Will do.' );
	await desk( page )
		.getByRole( 'button', { name: 'Comment', exact: true } )
		.click();
	await expect( entries( page ) ).toContainText( [
		'Will do.',
		'From Pitch to Assigned',
		'call <b>me</b>',
	] );
	await page.goto( 'about:blank' );
	await site.settle();
	expect(
		await site.php(
			`delete_post_meta( $args, '_edit_lock' );
			$post = get_post( $args );
			return array( $post->post_title, get_userdata( $post->post_author )->user_login );`,
			id
		)
	).toEqual( [ 'The harbour', 'editor' ] );

	// An approver's own move ends their access.
	await logIn( 'contributor' );
	await openEditor( page, id );
	await page.getByLabel( 'Source' ).fill( 'The harbour master' );
	await moveButton( page, 'In Progress' ).click();
	await desk( page ).getByRole( 'button', { name: 'Approve' } ).click();
	await expect(
		page
			.locator( '.components-notice' )
			.getByText( 'no longer waits for you' )
	).toBeVisible();
	await site.settle();
	expect(
		await site.php(
			'return array( get_post_status( $args ), get_post( $args )->_source );',
			id
		)
	).toEqual( [ 'in-progress', 'The harbour master' ] );
	expect( ( await site.fetch( 'contributor', edit ) ).ok ).toBe( false );
} );

test( 'an assignee discusses a post in the classic editor, and a save loses no comment @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin( PLAIN_CLASSIC );
	const id = await site.post( 'pitch', { post_author: 'editor' } );
	await site.php(
		`update_post_meta( $args, '_copydesk_assignee', username_exists( 'contributor' ) );`,
		id
	);
	const route = `/copydesk/v1/posts/${ id }/discussion`;
	const box = page.locator( '#copydesk-timeline' );
	const press = ( name: string ) =>
		box.getByRole( 'button', { name, exact: true } ).click();

	await logIn( 'contributor' );
	await page.goto(
		`/wp-admin/post.php?post=${ id }&action=edit&copydesk_discussion=1`
	);
	await expect( page.locator( '.copydesk-timeline' ) ).toBeFocused();
	await commentField( page ).fill( 'Is @author in?' );
	await page.locator( '#content' ).fill( 'The boats are back.' );
	await page.getByRole( 'button', { name: 'Move to Assigned' } ).click();
	await expect( entries( page ) ).toContainText( [
		/From Pitch to Assigned.*in the classic editor/,
	] );
	await expect( commentField( page ) ).toHaveValue( 'Is @author in?' );
	await press( 'Comment' );
	await expect( box.getByRole( 'alert' ) ).toContainText( 'reached no one' );

	await press( 'Edit comment' );
	await page.keyboard.press( 'ControlOrMeta+a' );
	await page.keyboard.insertText( 'Is @editor in?' );
	await press( 'Save comment' );
	await expect( entries( page ).first() ).toContainText(
		/edited.*Is @Editor in\?/
	);

	await site.rest( 'editor', 'POST', route, { text: 'I am.' } );
	await page.evaluate( 'wp.heartbeat.connectNow()' );
	await expect( entries( page ).first() ).toContainText( 'I am.' );
	await expectAccessible( page, '#copydesk-timeline .inside' );

	await press( 'Delete comment' );
	await press( 'Delete for good' );
	await expect( entries( page ) ).toHaveCount( 2 );
	await press( 'Unfollow' );
	await expect( box ).toContainText( 'Followed by Editor.' );
	expect( ( await site.rest( 'editor', 'GET', route ) ).body ).toMatchObject(
		[ { text: 'I am.' } ]
	);
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'assigned',
		post_content: 'The boats are back.',
	} );
} );
