import {
	ask,
	desk,
	moveButton,
	nativeButton,
	openEditor,
	searchCommands,
	setPreference,
	snackbar,
	titleField,
	topBar,
} from './support/editor';
import { expect, test } from './support/test';

/** The header's buttons that overlap another, leave the screen, or are too small to hit. */
function misfits( page ) {
	return topBar( page ).evaluate( ( header ) => {
		const boxes = [ ...header.querySelectorAll( 'button, a' ) ]
			.filter(
				( each ) =>
					each.checkVisibility() &&
					! each.closest( '.editor-collapsible-block-toolbar' )
			)
			.map( ( each ) => ( {
				name: each.ariaLabel ?? each.textContent,
				ours: !! each.querySelector( '.copydesk-button' ),
				box: each.getBoundingClientRect(),
			} ) );
		const overlap = ( a, b ) =>
			Math.min( a.right, b.right ) - Math.max( a.left, b.left ) > 1 &&
			Math.min( a.bottom, b.bottom ) - Math.max( a.top, b.top ) > 1;
		return boxes
			.filter(
				( { box, ours } ) =>
					box.left < 0 ||
					box.right > window.innerWidth ||
					( ours && box.width < 56 ) ||
					boxes.some(
						( other ) =>
							other.box !== box && overlap( box, other.box )
					)
			)
			.map( ( { name } ) => name );
	} );
}

test( 'there is a way forward in every mode of the editor @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post();
	await logIn( 'editor' );
	await openEditor( page, id );
	const step = async ( label, status ) => {
		await moveButton( page, label ).click();
		await expect( snackbar( page, `Moved to ${ label }` ) ).toBeVisible();
		expect( ( await site.stored( id ) ).post_status ).toBe( status );
	};
	const sendBack = () =>
		page.evaluate( () =>
			window.wp.data.dispatch( 'copydesk/workflow' ).moveTo( 'pitch' )
		);

	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/interface' )
			.unpinItem( 'core', 'copydesk/workflow' )
	);
	await step( 'Assigned', 'assigned' );
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/interface' )
			.pinItem( 'core', 'copydesk/workflow' )
	);

	await setPreference( page, 'editorMode', 'text' );
	await page
		.locator( '.editor-post-text-editor' )
		.fill(
			'<!-- wp:paragraph --><p>Typed as code.</p><!-- /wp:paragraph -->'
		);
	await step( 'In Progress', 'in-progress' );
	expect( ( await site.stored( id ) ).post_content ).toContain(
		'Typed as code.'
	);
	await setPreference( page, 'editorMode', 'visual' );
	expect( await sendBack() ).toBe( true );

	await setPreference( page, 'showIconLabels', true );
	await step( 'Assigned', 'assigned' );
	await page.setViewportSize( { width: 800, height: 900 } );
	await step( 'In Progress', 'in-progress' );
	await page.setViewportSize( { width: 320, height: 700 } );
	await step( 'Draft', 'draft' );
	await setPreference( page, 'showIconLabels', false );
	await page.setViewportSize( { width: 1400, height: 900 } );

	// On 6.6, core's header sticks off screen if the pointer is on it while this mode changes.
	const bar = page.getByRole( 'region', { name: 'Editor top bar' } );
	await titleField( page ).hover();
	await setPreference( page, 'distractionFree', true );
	await expect( bar ).toHaveCSS( 'opacity', '0' );
	await expect( moveButton( page, 'Pending Review' ) ).not.toBeInViewport();
	await bar.hover( { force: true, position: { x: 700, y: 5 } } );
	// A click on a button that is still sliding in is released beside it.
	await expect( bar.locator( '.editor-header__settings' ) ).toHaveCSS(
		'transform',
		/^(none|matrix\(1, 0, 0, 1, 0, 0\))$/
	);
	await step( 'Pending Review', 'pending' );
} );

for ( const [ name, locale, guard ] of [
	[ 'with the guard off @oldest', '', false ],
	[ 'right to left', 'ar', true ],
] ) {
	test( `the header holds a long status at every width, ${ name } @matrix`, async ( {
		site,
		page,
		logIn,
	} ) => {
		const label = 'Waiting for a second read by the lawyers';
		const { statuses } = await site.settings( {} );
		await site.settings( {
			publish_guard: guard,
			statuses: statuses.map( ( status ) =>
				status.slug === 'assigned' ? { ...status, label } : status
			),
		} );
		if ( locale ) {
			await site.language( locale );
		}
		await logIn( 'editor' );
		await openEditor( page, await site.post() );
		await expect( page.locator( 'html' ) ).toHaveCSS(
			'direction',
			locale ? 'rtl' : 'ltr'
		);
		await expect( nativeButton( page ) ).toBeVisible( {
			visible: ! guard,
		} );
		if ( ! guard ) {
			await expect( nativeButton( page ) ).toHaveCSS(
				'background-color',
				'rgba(0, 0, 0, 0)'
			);
		}

		// Among the widest that a system offers.
		await page.addStyleTag( {
			content:
				'.editor-header * { font-family: "DejaVu Sans", Verdana, sans-serif !important }',
		} );
		for ( const preference of [
			'none',
			'fixedToolbar',
			'showIconLabels',
		] ) {
			await setPreference( page, preference, true );
			for ( const width of [
				1400, 1280, 960, 782, 600, 480, 375, 320,
			] ) {
				await page.setViewportSize( { width, height: 800 } );
				await expect( moveButton( page, label ) ).toBeInViewport( {
					ratio: 1,
				} );
				await expect
					.poll( () => misfits( page ), {
						message: `${ preference } at ${ width } px`,
					} )
					.toEqual( [] );
			}
			await setPreference( page, preference, false );
		}
	} );
}

test( 'a page moves in the site editor, and its template can still be saved @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post( 'pitch', { post_type: 'page' } );
	await logIn( 'admin' );
	await page.goto(
		`/wp-admin/site-editor.php?postType=page&postId=${ id }&canvas=edit`
	);
	await titleField( page ).waitFor();
	await moveButton( page, 'Assigned' ).click();
	await expect( moveButton( page, 'In Progress' ) ).toBeEnabled();
	await expect( nativeButton( page ) ).toBeHidden();

	const template = await page.evaluate( async () => {
		const { resolveSelect, dispatch } = window.wp.data;
		const templateId = `${ ( await resolveSelect( 'core' ).getCurrentTheme() ).stylesheet }//page`;
		await resolveSelect( 'core' ).getEntityRecord(
			'postType',
			'wp_template',
			templateId
		);
		dispatch( 'core' ).editEntityRecord(
			'postType',
			'wp_template',
			templateId,
			{ description: 'Changed beside a Pitch' }
		);
		return templateId;
	} );
	await topBar( page )
		.getByRole( 'button', { name: 'Save', exact: true } )
		.click();
	await page
		.getByRole( 'dialog', { name: 'Review changes' } )
		.getByRole( 'button', { name: 'Save' } )
		.click();
	await expect( snackbar( page, /updated/ ) ).toBeVisible();
	expect(
		await site.php(
			'return get_block_template( $args )->description;',
			template
		)
	).toBe( 'Changed beside a Pitch' );
	expect( ( await site.stored( id ) ).post_status ).toBe( 'assigned' );

	await test.step( 'one page’s form and Undo do not follow to the next', async () => {
		const other = await site.post( 'assigned', {
			post_type: 'page',
			post_title: 'Harbour',
		} );
		await page.evaluate( () =>
			window.wp.data.dispatch( 'copydesk/workflow' ).openSidebar()
		);
		await desk( page ).getByRole( 'button', { name: 'Send back' } ).click();
		await searchCommands( page, 'Harbour' );
		await page
			.getByRole( 'option', { name: /Harbour/ } )
			.first()
			.click();
		await expect
			.poll( () => ask( page, 'core/editor', 'getCurrentPostId' ) )
			.toBe( other );
		await expect(
			desk( page ).getByRole( 'button', { name: 'Move on' } )
		).toHaveCount( 1 );
		expect(
			await ask( page, 'core/notices', 'getNotices' )
		).not.toContainEqual(
			expect.objectContaining( { content: 'Moved to Assigned' } )
		);
	} );
} );

test( 'nothing of ours loads for widgets, or for a type without a workflow', async ( {
	site,
} ) => {
	site.plugin( `add_action( 'init', fn () => register_post_type( 'shop_order', array( 'show_ui' => true, 'show_in_rest' => true ) ) );
		add_action( 'widgets_init', fn () => register_sidebar( array( 'id' => 'side' ) ) );
		// With a block theme, the Customizer leaves its widgets editor out.
		add_filter( 'customize_loaded_components', fn () => array( 'widgets' ) );` );
	for ( const [ path, loads ] of [
		[ 'post-new.php', true ],
		[ 'post-new.php?post_type=shop_order', false ],
		[ 'widgets.php', false ],
		[ 'customize.php', false ],
	] ) {
		const html = await (
			await site.fetch( 'admin', `/wp-admin/${ path }` )
		).text();
		expect( html ).toContain( 'wp-block-editor-js' );
		expect( html.includes( 'plugins/copydesk/' ), path ).toBe( loads );
	}
} );
