import { readFileSync } from 'node:fs';
import {
	ask,
	canvas,
	desk,
	editPost,
	moveButton,
	nativeButton,
	notice,
	openEditor,
	saveByKeyboard,
	searchCommands,
	snackbar,
	titleField,
	topBar,
} from './support/editor';
import { expect, expectAccessible, test } from './support/test';

const EDITORS = { roles: [ 'editor' ], users: [] };
const MARKUP = '<img src=x onerror="window.injected=1"> & <b>more</b>';

async function runCommand( page, name ) {
	await searchCommands( page, name );
	await page
		.getByRole( 'option', { name: new RegExp( `^${ name }` ) } )
		.click();
}

/** Ours are registered while the palette is open. */
async function commands( page ) {
	await searchCommands( page, 'Open workflow' );
	await page.getByRole( 'option', { name: /^Open workflow/ } ).waitFor();
	const all = await ask( page, 'core/commands', 'getCommands' );
	await page.keyboard.press( 'Escape' );
	return all
		.filter( ( { name } ) =>
			/^copydesk\/(move|send-back|open)$/.test( name )
		)
		.map( ( { label } ) => label )
		.sort();
}

test( 'an author waits, an approver sends back with a reason, and later approves @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.rules( { draft: { approvers: EDITORS } } );
	const id = await site.post( 'draft' );
	const handOver = async ( user ) => {
		await page.goto( 'about:blank' );
		await site.php( "delete_post_meta( $args, '_edit_lock' );", id );
		await logIn( user );
		await openEditor( page, id );
	};
	await handOver( 'editor' );

	await moveButton( page, 'Pending Review' ).press( 'Enter' );
	await desk( page )
		.getByRole( 'button', { name: 'Send back' } )
		.press( 'Enter' );
	await expect(
		desk( page ).getByRole( 'combobox', { name: 'Send back to' } )
	).toBeFocused();
	await expect(
		desk( page ).getByRole( 'button', { name: 'Send back' } )
	).toBeDisabled();
	await expectAccessible( page, '.copydesk-desk' );
	await page.keyboard.press( 'Tab' );
	await page.keyboard.insertText( MARKUP );
	await page.keyboard.press( 'Tab' );
	await page.keyboard.press( 'Enter' );
	await expect(
		desk( page ).getByRole( 'list', { name: 'History' } )
	).toContainText( 'Sent back from Draft to In Progress' );
	await expect( desk( page ).getByRole( 'blockquote' ) ).toHaveText( MARKUP );
	await expect( desk( page ) ).toBeFocused();
	expect( ( await site.stored( id ) ).post_status ).toBe( 'in-progress' );
	await page.getByRole( 'button', { name: 'Close plugin' } ).click();
	await expect(
		page.getByRole( 'tab', { name: 'Post', selected: true } )
	).toBeVisible();
	expect( await page.evaluate( () => window.injected ) ).toBeUndefined();

	await handOver( 'author' );
	await expect(
		notice( page, 'Sent back from Draft by Editor.' )
	).toContainText( MARKUP );
	expect( await commands( page ) ).toEqual( [
		'Move to Draft',
		'Open workflow',
	] );
	await runCommand( page, 'Move to Draft' );
	await topBar( page )
		.getByRole( 'button', { name: 'Waiting for any Editor' } )
		.click();
	await expect( desk( page ) ).toContainText(
		'Draft needs the approval of any Editor.'
	);
	await expect( notice( page, 'Sent back' ) ).toBeHidden();
	await expect( nativeButton( page ) ).toBeHidden();
	expect( await commands( page ) ).not.toContain( 'Move to Pending Review' );
	expect( await page.evaluate( () => window.injected ) ).toBeUndefined();

	await handOver( 'editor' );
	await moveButton( page, 'Pending Review' ).click();
	await desk( page )
		.getByRole( 'textbox', { name: 'Note (optional)' } )
		.fill( 'Much better.' );
	await desk( page ).getByRole( 'button', { name: 'Approve' } ).click();
	await expect(
		desk( page )
			.getByRole( 'listitem' )
			.filter( { hasText: 'From Draft to Pending Review' } )
	).toContainText( 'Much better.' );
	await expect( desk( page ).locator( '[aria-current=step]' ) ).toContainText(
		'Pending Review'
	);
	await expect( nativeButton( page ) ).toBeVisible();
	expect( ( await site.stored( id ) ).post_status ).toBe( 'pending' );
} );

test( 'the checklist leads to each fix and ticks off, and one click then saves and moves @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.settings( {
		fields: [ { key: 'legal', label: 'Q&A <legal>', type: 'checkbox' } ],
	} );
	await site.rules( {
		pitch: {
			requirements: [
				{ type: 'title' },
				{ type: 'excerpt' },
				{ type: 'alt_text' },
				{ type: 'term', taxonomy: 'post_tag' },
				{ type: 'field', key: 'assignee' },
				{ type: 'field', key: 'legal' },
			],
		},
		pending: { requirements: [ { type: 'min_length', min: 5 } ] },
	} );
	const image =
		'<!-- wp:image --><figure class="wp-block-image"><img src="/wp-includes/images/w-logo-blue.png" alt=""/></figure><!-- /wp:image -->';
	const id = await site.post( 'pitch', {
		post_title: '',
		post_content: `<!-- wp:paragraph --><p>Two words</p><!-- /wp:paragraph -->${ image }`,
	} );
	await logIn( 'author' );
	await openEditor( page, id );
	const checklist = desk( page ).getByRole( 'list', { name: 'Checklist' } );
	const follow = async ( name ) => {
		await moveButton( page, 'Assigned' ).click();
		await expect( moveButton( page, 'Assigned' ) ).toBeEnabled();
		await checklist.getByRole( 'button', { name } ).click();
	};

	await follow( 'Add a title.' );
	await expect( titleField( page ) ).toBeFocused();
	await page.keyboard.type( 'Harbour' );
	await expect( checklist.getByRole( 'listitem' ).first() ).toHaveText(
		'Done: Title'
	);
	await expectAccessible( page, '.copydesk-desk' );

	await follow( 'Add an excerpt.' );
	await expect(
		page.getByRole( 'button', { name: 'Add an excerpt…' } )
	).toBeFocused();
	await editPost( page, { excerpt: 'In short.' } );

	await follow( 'Add alt text to 1 image.' );
	await page
		.getByRole( 'textbox', { name: 'Alternative text' } )
		.fill( 'A logo' );

	await follow( 'Choose at least one in Tags.' );
	await expect(
		page.getByRole( 'button', { name: 'Tags', expanded: true } )
	).toBeFocused();
	await editPost( page, {
		tags: [
			await site.php(
				"return wp_insert_term( 'Ports', 'post_tag' )['term_id'];"
			),
		],
	} );

	await follow( 'Fill in “Assignee”.' );
	await expect(
		page.getByRole( 'combobox', { name: 'Assignee' } )
	).toBeFocused();
	await page.keyboard.type( 'Contrib' );
	await page.getByRole( 'option', { name: 'Contributor' } ).click();
	await page.getByLabel( 'Due date' ).fill( '2031-03-04' );
	await page.getByRole( 'checkbox', { name: 'Q&A <legal>' } ).check();
	await expectAccessible( page, '[data-copydesk-field]' );
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'pitch',
		post_title: '',
	} );

	await moveButton( page, 'Assigned' ).click();
	await expect( snackbar( page, 'Moved to Assigned' ) ).toBeVisible();
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'assigned',
		post_title: 'Harbour',
	} );
	expect(
		await site.php( 'return get_post_meta( $args );', id )
	).toMatchObject( {
		_copydesk_assignee: [
			String( ( await site.login( 'contributor' ) ).id ),
		],
		_copydesk_due_date: [ '2031-03-04' ],
		_copydesk_field_legal: [ '1' ],
	} );

	// At the last step Publish comes back once nothing is missing.
	for ( const label of [
		'In Progress',
		'Draft',
		'Pending Review',
		'Published',
	] ) {
		await moveButton( page, label ).click();
	}
	await expect( nativeButton( page ) ).toBeHidden();
	await checklist
		.getByRole( 'button', { name: 'Write at least 5 words (now 2).' } )
		.click();
	await expect( canvas( page ).getByText( 'Two words' ) ).toBeFocused();
	await page.keyboard.type( ' and three more' );
	await expect( nativeButton( page ) ).toBeVisible();
} );

test( 'a meta box can meet a requirement in the same click, into a step that locks the author out @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin( `add_action( 'add_meta_boxes', fn () => add_meta_box( 'source', 'Source', fn () => print '<label>Source name <input name="source"></label>', 'post', 'side' ) );
		add_action( 'save_post', fn ( $id ) => isset( $_POST['source'] ) && update_post_meta( $id, 'source', $_POST['source'] ) );` );
	await site.rules( {
		pitch: { requirements: [ { type: 'meta', key: 'source' } ] },
		assigned: { approvers: EDITORS, only_approvers_edit: true },
	} );
	const id = await site.post();
	await logIn( 'author' );
	await page.goto( `/wp-admin/post.php?action=edit&post=${ id }` );

	await moveButton( page, 'Assigned' ).click();
	await desk( page )
		.getByRole( 'button', { name: 'Fill in “source”.' } )
		.click();
	await expect( page.getByLabel( 'Source name' ) ).toBeFocused();
	await page.keyboard.type( 'The harbour office' );
	await moveButton( page, 'Assigned' ).click();
	await expect(
		notice(
			page,
			'This post is at Assigned, where only an approver can edit it: any Editor.'
		)
	).toBeVisible();
	expect(
		await site.php(
			"return array( get_post_status( $args ), get_post_meta( $args, 'source', true ) );",
			id
		)
	).toEqual( [ 'assigned', 'The harbour office' ] );
	const refused = await site.fetch(
		'author',
		`/wp-admin/post.php?action=edit&post=${ id }`
	);
	expect( [ refused.status, await refused.text() ] ).toEqual( [
		403,
		expect.stringContaining( 'This post is at Assigned' ),
	] );

	await snackbar( page, 'Moved to Assigned' )
		.getByRole( 'button', { name: 'Undo' } )
		.click();
	await expect( moveButton( page, 'Assigned' ) ).toBeVisible();
	expect( ( await site.stored( id ) ).post_status ).toBe( 'pitch' );

	await test.step( 'a tab that was locked out meanwhile says so, and keeps its text', async () => {
		await site.rest( 'editor', 'POST', `/copydesk/v1/posts/${ id }/move`, {
			from: 'pitch',
			to: 'assigned',
		} );
		await editPost( page, { title: 'Typed too late' } );
		await saveByKeyboard( page );
		await expect( notice( page, 'cannot be saved' ) ).toContainText(
			'This post is at Assigned'
		);
		await expect(
			topBar( page ).getByRole( 'button', { name: /^Save/ } )
		).toBeHidden();
		expect(
			await ask( page, 'core/editor', 'getEditedPostAttribute', 'title' )
		).toBe( 'Typed too late' );
	} );
} );

test( 'a move from a status that is no step offers no Undo, and a stale click at a locked step says where the post is', async ( {
	site,
	page,
	logIn,
} ) => {
	site.plugin(
		`add_filter( 'copydesk_status_order', fn () => array( 'pitch', 'assigned', 'draft' ) );`
	);
	await site.rules( {
		assigned: { approvers: EDITORS, only_approvers_edit: true },
	} );
	const id = await site.post( 'pending' );
	await logIn( 'author' );
	await openEditor( page, id );

	await moveButton( page, 'Pitch' ).click();
	await expect( snackbar( page, 'Moved to Pitch' ) ).toHaveText(
		'Moved to Pitch'
	);

	await site.rest( 'editor', 'POST', `/copydesk/v1/posts/${ id }/move`, {
		from: 'pitch',
		to: 'assigned',
	} );
	await moveButton( page, 'Assigned' ).click();
	await expect(
		notice( page, 'This post is now at Assigned.' )
	).toBeVisible();
	await expect(
		topBar( page ).getByRole( 'button', { name: 'Waiting for any Editor' } )
	).toBeVisible();
} );

test( 'breaking news skips to Published with a reason, and the manual’s script runs', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.settings( { skip_roles: [ 'editor' ] } );
	const id = await site.post();
	await logIn( 'editor' );
	await openEditor( page, id );
	const manual = readFileSync( 'docs/developers.md', 'utf8' );
	for ( const [ , script ] of manual.matchAll( /^```js\n(.*?)^```/gms ) ) {
		await page.addScriptTag( { type: 'module', content: script } );
	}
	await expect( snackbar( page, 'Moved to Assigned' ) ).toBeVisible();

	await runCommand( page, 'Open workflow' );
	await expect(
		desk( page ).getByRole( 'link', { name: 'House style for assigned' } )
	).toBeVisible();
	await desk( page ).getByRole( 'button', { name: 'Skip steps' } ).click();
	await desk( page )
		.getByRole( 'textbox', { name: 'Reason' } )
		.fill( 'The bridge is closed.' );
	await desk( page )
		.getByRole( 'button', { name: 'Skip and publish' } )
		.click();
	await expect(
		desk( page )
			.getByRole( 'listitem' )
			.filter( { hasText: 'Skipped from Assigned to Published' } )
	).toContainText( 'The bridge is closed.' );
	expect( ( await site.stored( id ) ).post_status ).toBe( 'publish' );
	expect( await commands( page ) ).toEqual( [ 'Open workflow' ] );
} );
