import { editPost, openEditor } from './support/editor';
import { expect, test } from './support/test';

for ( const user of [ 'author', 'editor' ] ) {
	test( `Preview at a step shows the category that the ${ user } has just picked @matrix @oldest`, async ( {
		site,
		page,
		logIn,
	} ) => {
		const id = await site.post( 'in-progress' );
		const sport = await site.php(
			"return wp_insert_term( 'Sailing', 'category' )['term_id'];"
		);
		await logIn( user );
		await openEditor( page, id );
		await editPost( page, { categories: [ sport ] } );

		await page.getByRole( 'button', { name: /^(View|Preview)$/ } ).click();
		const opened = page.context().waitForEvent( 'page' );
		await page
			.getByRole( 'menuitem', { name: /Preview in new tab/ } )
			.click();

		await expect(
			( await opened ).getByRole( 'link', { name: 'Sailing' } ).first()
		).toBeVisible();
		expect( ( await site.stored( id ) ).post_status ).toBe( 'in-progress' );
	} );
}

test( 'a menu’s link to a page at a step is marked with the step @matrix @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const links = [];
	for ( const status of [ 'in-progress', 'publish' ] ) {
		const id = await site.post( status, { post_type: 'page' } );
		links.push(
			`<!-- wp:navigation-link {"label":"Link to ${ status }","type":"page","kind":"post-type","id":${ id },"url":"/?p=${ id }"} /-->`
		);
	}
	const home = await site.post( 'draft', {
		post_content: `<!-- wp:navigation {"overlayMenu":"never"} -->${ links.join( '' ) }<!-- /wp:navigation -->`,
	} );
	await logIn( 'admin' );
	await openEditor( page, home );

	const canvas = page.frameLocator( 'iframe[name=editor-canvas]' );
	const mark = ( label: string ) =>
		canvas
			.locator( '.wp-block-navigation-item__content', { hasText: label } )
			.evaluate(
				( link ) => getComputedStyle( link, '::after' ).content
			);
	await expect.poll( () => mark( 'in-progress' ) ).toBe( '"(In Progress)"' );
	expect( await mark( 'publish' ) ).not.toContain( '(' );
} );

test( 'the site editor’s Pages list names a page’s step @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.post( 'in-progress', { post_type: 'page' } );
	await logIn( 'admin' );
	await page.goto( '/wp-admin/site-editor.php?postType=page' );

	await expect(
		page.locator( '.dataviews-wrapper' ).getByText( 'In Progress' )
	).toBeVisible();
} );
