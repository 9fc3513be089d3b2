import { openEditor, searchCommands, titleField } from './support/editor';
import { expect, test } from './support/test';
import type { TestSite } from './support/test-site';

async function nonce(
	site: TestSite,
	user: string,
	action: string
): Promise< string > {
	return site.php(
		`$_COOKIE = $args['cookies']; wp_set_current_user( $args['id'] ); return wp_create_nonce( $args['action'] );`,
		{ ...( await site.login( user ) ), action }
	);
}

async function ajax(
	site: TestSite,
	user: string,
	fields: Record< string, string >
) {
	const response = await site.fetch( user, '/wp-admin/admin-ajax.php', {
		method: 'POST',
		body: new URLSearchParams( fields ),
	} );
	return response.text();
}

const PAGES = [ 'One', 'Two', 'Three' ]
	.map(
		( word ) =>
			`<!-- wp:paragraph -->\n<p>Page ${ word }</p>\n<!-- /wp:paragraph -->`
	)
	.join(
		'\n\n<!-- wp:nextpage -->\n<!--nextpage-->\n<!-- /wp:nextpage -->\n\n'
	);

test( 'an author previews unsaved changes to a pitch, page by page @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post( 'pitch', { post_content: PAGES } );
	await logIn( 'author' );
	await openEditor( page, id );
	await titleField( page ).fill( 'Second thoughts' );

	await page.getByRole( 'button', { name: /^(View|Preview)$/ } ).click();
	const opened = page.waitForEvent( 'popup' );
	await page.getByRole( 'menuitem', { name: /Preview in new tab/ } ).click();
	const preview = await opened;

	await expect( preview.getByText( 'Page One' ) ).toBeVisible();
	await preview.getByRole( 'link', { name: '3', exact: true } ).click();
	await expect( preview.getByText( 'Page Three' ) ).toBeVisible();
	await expect(
		preview.getByRole( 'heading', { name: 'Second thoughts' } )
	).toBeVisible();
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'pitch',
		post_title: 'Second thoughts',
		post_name: '',
	} );
	// As at Draft, Preview saved the post itself, and left nothing aside.
	expect(
		await site.php( 'return wp_get_post_autosave( $args );', id )
	).toBe( false );
} );

test( 'a colleague’s preview keeps their autosave on every page', async ( {
	site,
} ) => {
	const id = await site.post( 'pitch', { post_content: PAGES } );
	const { body } = await site.rest(
		'editor',
		'POST',
		`/wp/v2/posts/${ id }/autosaves`,
		{ title: 'A story', content: PAGES.replace( 'Two', 'Rewritten' ) }
	);

	const first = await (
		await site.fetch( 'editor', body.preview_link )
	).text();
	const link =
		/href="([^"]+)" class="post-page-numbers">2</.exec( first )?.[ 1 ] ??
		'';
	const second = await site.fetch(
		'editor',
		link.replaceAll( '&#038;', '&' )
	);

	expect( await second.text() ).toContain( 'Page Rewritten' );
	expect( ( await site.fetch( null, `/?p=${ id }&page=2` ) ).status ).toBe(
		404
	);
} );

test( 'the admin’s AJAX actions and screens treat a pitch as a draft', async ( {
	site,
} ) => {
	const id = await site.post( 'pitch', { post_title: 'Needle' } );
	const autosave = async ( user: string, content: string ) =>
		ajax( site, user, {
			action: 'heartbeat',
			_nonce: await nonce( site, user, 'heartbeat-nonce' ),
			'data[wp_autosave][_wpnonce]': await nonce(
				site,
				user,
				`update-post_${ id }`
			),
			'data[wp_autosave][post_id]': String( id ),
			'data[wp_autosave][post_type]': 'post',
			'data[wp_autosave][post_title]': 'Needle',
			'data[wp_autosave][excerpt]': '',
			'data[wp_autosave][content]': content,
		} );

	await autosave( 'editor', 'The editor’s words' );
	await autosave( 'author', 'The author’s \\ words' );
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'pitch',
		post_content: 'The author’s \\ words',
		post_name: '',
	} );
	expect(
		await site.php(
			`return array_column( wp_get_post_revisions( $args ), 'post_content' );`,
			id
		)
	).toEqual( [ 'The editor’s words' ] );

	expect(
		await ajax( site, 'editor', {
			action: 'replyto-comment',
			'_ajax_nonce-replyto-comment': await nonce(
				site,
				'editor',
				'replyto-comment'
			),
			comment_post_ID: String( id ),
			content: 'Hello',
		} )
	).toBe( 'You cannot reply to a comment on a draft post.' );

	expect(
		await ajax( site, 'editor', {
			action: 'find_posts',
			_ajax_nonce: await nonce( site, 'editor', 'find-posts' ),
			ps: 'Needle',
		} )
	).toMatch( /Needle.*Draft/ );

	const html = async ( path: string ) =>
		( await site.fetch( 'author', `/wp-admin/${ path }` ) ).text();
	const tab = await html( 'edit.php?post_status=pitch' );
	expect( tab ).toContain( 'Preview &#8220;Needle&#8221;' );
	expect( tab ).not.toContain( 'column-comments' );
	expect( await html( 'index.php' ) ).toContain( '>Needle<' );
	expect( await html( `post.php?action=edit&post=${ id }` ) ).toContain(
		'wp-admin-bar-preview'
	);
} );

test( 'the site editor’s Pages list and the command palette find a pitch', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.post( 'pitch', {
		post_type: 'page',
		post_title: 'Harbour page',
	} );
	await site.post( 'assigned', { post_title: 'Harbour story' } );
	await logIn( 'admin' );

	await page.goto( '/wp-admin/site-editor.php?postType=page' );
	await expect( page.getByText( 'Harbour page' ).first() ).toBeVisible();
	await searchCommands( page, 'Harbour' );
	await expect(
		page.getByRole( 'option', { name: /Harbour story/ } )
	).toBeVisible();
} );
