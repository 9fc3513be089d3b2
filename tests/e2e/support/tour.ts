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
		approvals_needed: 2,
		requirements,
	};
	await site.settings( {
		skip_roles: [ 'administrator' ],
		statuses: [
			...statuses,
			{ slug: 'own', label: text, description: text, color: '#ffffff' },
		],
		fields: [
			'text',
			'paragraph',
			'checkbox',
			'select',
			'user',
			'date',
		].map( ( type ) => ( {
			key: type,
			type,
			label: `${ text } ${ type.length }${ type[ 0 ].charCodeAt() }`,
			description: text,
			options: type === 'select' ? [ text ] : [],
		} ) ),
		workflows: [
			{
				id: 'default',
				name: text,
				post_types: [ 'post', 'page' ],
				review_live_edits: true,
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
		if ( is_wp_error( $moved ) ) { return $moved; }

		$ask = fn ( $user, $id, $route, $params = array() ) => copydesk_test_rest( $user, 'POST', "/copydesk/v1/posts/$id/$route", $params );
		$write = function ( $id, $number ) use ( $args ) {
			wp_set_current_user( 0 );
			kses_remove_filters();
			$words = '<!-- wp:paragraph --><p>' . esc_html( $args ) . str_repeat( " $number", 50 ) . '</p><!-- /wp:paragraph -->';
			wp_update_post( wp_slash( array( 'ID' => $id, 'post_content' => $words ) ) );
		};
		$post = function ( $fields ) use ( $args, $write ) {
			wp_set_current_user( 0 );
			$id = copydesk_test_post( $fields + array( 'post_author' => 'admin', 'post_title' => esc_html( $args ), 'post_excerpt' => '1', 'meta_input' => array( '_copydesk_field_text' => $args ) ) );
			$write( $id, 1 );
			return $id;
		};
		$ask( 'editor', $id, 'discussion', array( 'text' => $args ) );
		$ask( 'admin', $id, 'discussion', array( 'text' => $args ) );
		$ask( 'admin', $id, 'plan', array( 'date' => '2036-03-12' ) );
		$post( array( 'post_status' => 'future', 'post_date' => '2036-03-07 09:00:00' ) );

		// Two approvals, each of a text that has changed since.
		$approved = $post( array( 'post_status' => 'own' ) );
		foreach ( array( 2 => 'editor', 3 => 'admin' ) as $number => $user ) {
			$ask( $user, $approved, 'approvals', array( 'note' => $args ) );
			$write( $approved, $number );
		}

		// A colleague's change that is in conflict, and edits of one's own that were set aside.
		$live = $post( array( 'post_status' => 'publish' ) );
		$change = $ask( 'editor', $live, 'change' )['id'];
		$write( $change, 2 );
		$write( $live, 3 );
		$ask( 'admin', $live, 'change', array( 'edits' => array( 'title' => esc_html( "$args 4" ) ) ) );
		return compact( 'id', 'approved', 'live', 'change' );`,
		text
	);
}

/** Opens each of our screens as the logged-in administrator, and calls `inspect` with a selector for our part of it. */
export async function tour(
	site: TestSite,
	page: Page,
	{ id, approved, live, change }: Record< string, number >,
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
		await page
			.getByRole( 'button', { name: opener } )
			.or( page.getByRole( 'link', { name: opener } ) )
			.or( page.getByRole( 'menuitem', { name: opener } ) )
			.first()
			.click();
		await stop( name, '.components-modal__frame' );
		await page
			.locator( '.components-modal__header' )
			.getByRole( 'button', { name: 'Close' } )
			.click();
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
	await page.keyboard.press( 'Escape' );
	await dialog( 'board-assign', /Assign “/ );
	await dialog( 'board-due', /Set a due date for “/ );

	await page.goto(
		'/wp-admin/admin.php?page=copydesk-calendar&month=2036-03'
	);
	await stop( 'calendar', '#wpbody-content .wrap' );
	await page
		.locator( '#copydesk-day-2036-03-12' )
		.getByRole( 'button', { name: /Move “/ } )
		.click();
	await stop( 'calendar-menu', '.components-popover' );
	await dialog( 'calendar-day', /Move to another day/ );
	await dialog( 'calendar-pitch', /Add a pitch/ );
	await page.getByRole( 'button', { name: /Subscribe/ } ).click();
	await page.getByRole( 'button', { name: /Create an address/ } ).click();
	await page.getByLabel( /Your private address/ ).waitFor();
	await stop( 'calendar-subscribe', '.components-modal__frame' );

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
	await page.locator( '.copydesk-timeline li' ).first().waitFor();
	await stop( 'editor-desk', '.copydesk-desk' );
	await page.getByRole( 'button', { name: /Skip steps/ } ).click();
	await stop( 'editor-skip', '.copydesk-desk form' );
	await dialog( 'editor-share', /Share preview/ );

	await openEditor( page, approved );
	await page.evaluate( () =>
		window.wp.data.dispatch( 'copydesk/workflow' ).openSidebar()
	);
	await stop( 'editor-approvals', '.copydesk-approvals' );
	await dialog( 'editor-what-changed', /What changed⟧?$/ );

	await openEditor( page, change );
	await stop( 'change', '.components-notice' );
	await dialog( 'change-compare', /What changed/ );
	await dialog( 'change-conflicts', /Choose what to keep/ );
	await dialog( 'change-discard', /Discard the change/ );
	await openEditor( page, live );
	await stop( 'live', '.components-notice, .copydesk-button' );
	await dialog( 'live-kept', /See your edits/ );

	site.plugin(
		"add_filter( 'use_block_editor_for_post_type', '__return_false' );"
	);
	await page.goto( `/wp-admin/post.php?action=edit&post=${ id }` );
	await stop(
		'classic',
		'#submitdiv [class*=copydesk], #copydesk-save, #copydesk-fields .inside, .copydesk-notice'
	);
	await page.locator( '.copydesk-timeline li' ).first().waitFor();
	await stop( 'classic-timeline', '.copydesk-timeline' );
	for ( const [ name, post ] of Object.entries( {
		approved,
		live,
		change,
	} ) ) {
		await page.goto( `/wp-admin/post.php?action=edit&post=${ post }` );
		await stop(
			`classic-${ name }`,
			'#submitdiv [class*=copydesk], .notice[id^=copydesk], .copydesk-notice'
		);
	}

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
