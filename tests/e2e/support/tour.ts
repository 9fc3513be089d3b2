import { expect, type Page } from '@playwright/test';
import { openEditor } from './editor';
import { arrange } from './other-plugins';
import type { TestSite } from './test-site';

/** Fills the site so that every part of every screen has something to show, with `text` wherever people can type. */
export async function furnish( site: TestSite, text: string ) {
	const { statuses } = await site.settings( {} );
	const requirements = [
		{ type: 'title' },
		{ type: 'excerpt' },
		{ type: 'min_length', min: 50 },
		{ type: 'field', key: 'text' },
	];
	const rules = {
		approvers: {
			roles: [ 'administrator' ],
			users: [ ( await site.login( 'editor' ) ).id ],
		},
		requirements,
	};
	await site.settings( {
		skip_roles: [ 'administrator' ],
		statuses: [
			...statuses,
			{ slug: 'own', label: text, description: text, color: '#ffffff' },
		],
		fields: [ 'text', 'checkbox', 'select', 'user', 'date' ].map(
			( type ) => ( {
				key: type,
				type,
				label: `${ text } ${ type.length }${ type[ 0 ].charCodeAt() }`,
				description: text,
				options: type === 'select' ? [ text ] : [],
			} )
		),
		workflows: [
			{
				id: 'default',
				name: text,
				post_types: [ 'post', 'page' ],
				steps: [
					{ status: 'pitch' },
					{ status: 'own', ...rules },
					{ status: 'assigned' },
				],
			},
		],
	} );
	await arrange( site, 'Fixtures::edit_flow();' );
	return site.php(
		`$editor = username_exists( 'editor' );
		$wpdb->update( $wpdb->users, array( 'display_name' => $args ), array( 'ID' => $editor ) );
		clean_user_cache( $editor );
		wp_set_current_user( $editor );
		$id = copydesk_test_post( array( 'post_status' => 'assigned', 'post_author' => 'admin', 'post_title' => esc_html( $args ), 'meta_input' => array( '_copydesk_assignee' => $editor, '_copydesk_due_date' => '2001-02-03', '_copydesk_field_text' => $args ) ) );
		$moved = Copydesk\\Plugin::service( Copydesk\\Moves\\Mover::class )->move( $id, 'own', new Copydesk\\Moves\\Saves\\Intent( 'rest', note: $args ) );
		return is_wp_error( $moved ) ? $moved : $id;`,
		text
	);
}

/** Opens each of our screens as the logged-in administrator, and calls `inspect` with a selector for our part of it. */
export async function tour(
	site: TestSite,
	page: Page,
	id: number,
	inspect: ( name: string, selector: string ) => Promise< void >
) {
	const stop = async ( name: string, selector: string ) => {
		await page
			.locator( selector )
			.filter( { visible: true } )
			.first()
			.waitFor();
		await expect(
			page.locator( '.components-spinner:visible, [aria-busy=true]' )
		).toHaveCount( 0 );
		await inspect( name, selector );
	};
	const dialog = async ( name: string, opener: RegExp ) => {
		await page.getByRole( 'button', { name: opener } ).first().click();
		await stop( name, '.components-modal__frame' );
		await page.keyboard.press( 'Escape' );
		await page
			.locator( '.components-modal__frame' )
			.waitFor( { state: 'hidden' } );
	};

	await page.goto( '/wp-admin/' );
	await stop( 'dashboard', '#copydesk-welcome, [id^=copydesk].postbox' );
	await page.goto( '/wp-admin/profile.php' );
	await stop( 'profile', 'tr:has([name^=copydesk])' );
	await page.goto( '/wp-admin/edit.php?post_status=own' );
	await stop(
		'list',
		`[class*=column-copydesk], #post-${ id } .post-state, .subsubsub .own, optgroup`
	);

	await page.goto( '/wp-admin/admin.php?page=copydesk-board' );
	await stop( 'board', '#wpbody-content .wrap' );
	await page
		.getByRole( 'button', { name: /Move “/ } )
		.first()
		.click();
	await page.getByRole( 'menuitem' ).first().waitFor();
	await stop( 'board-menu', '.components-popover' );

	await page.goto( '/wp-admin/options-general.php?page=copydesk' );
	await dialog( 'settings-rules', /Rules for “/ );
	await dialog( 'settings-workflow', /Add Workflow/ );
	for ( const [ index, tab ] of (
		await page.getByRole( 'tab' ).all()
	).entries() ) {
		await tab.click();
		await expect( tab ).toHaveAttribute( 'aria-selected', 'true' );
		await stop( `settings-${ index }`, '#wpbody-content .wrap' );
		for ( const opener of [ /Add Status/, /Add Field/, /Add Webhook/ ] ) {
			if ( await page.getByRole( 'button', { name: opener } ).count() ) {
				await page.getByRole( 'button', { name: opener } ).click();
				await stop(
					`settings-${ index }-add`,
					'.components-modal__frame, #wpbody-content .wrap:not([aria-hidden] *)'
				);
				await page.keyboard.press( 'Escape' );
			}
		}
	}

	page.on( 'dialog', ( leaving ) => leaving.accept() );
	await openEditor( page, id );
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/interface' )
			.enableComplementaryArea( 'core', 'edit-post/document' )
	);
	await page.getByRole( 'button', { name: /Editorial/ } ).click();
	await stop( 'editor-fields', '[data-copydesk-field]' );
	await stop(
		'editor',
		'.copydesk-button, .copydesk-status-row, .components-notice'
	);
	await page.getByRole( 'button', { name: /Change status/ } ).click();
	await stop( 'editor-status', '.copydesk-status-menu .copydesk-stack' );
	await page.keyboard.press( 'Escape' );
	await page.locator( '.copydesk-button' ).click();
	await stop( 'editor-desk', '.copydesk-desk' );
	await page.getByRole( 'button', { name: /Skip steps/ } ).click();
	await stop( 'editor-skip', '.copydesk-desk form' );
	await dialog( 'editor-share', /Share preview/ );

	site.plugin(
		"add_filter( 'use_block_editor_for_post_type', '__return_false' );"
	);
	await page.goto( `/wp-admin/post.php?action=edit&post=${ id }` );
	await stop(
		'classic',
		'#submitdiv [class*=copydesk], #copydesk-save, #copydesk-fields .inside, .copydesk-notice'
	);

	const { body } = await site.rest(
		'admin',
		'POST',
		`/copydesk/v1/posts/${ id }/preview-links`,
		{ single_use: true }
	);
	await page.goto( body.url );
	await stop( 'preview-door', 'main' );
	await page.getByRole( 'button' ).click();
	await stop( 'preview', '#copydesk-preview-bar' );
	await page.goto( '/?copydesk_preview=wrong' );
	await stop( 'preview-closed', 'main' );
}
