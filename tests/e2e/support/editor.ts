import type { Page, Request } from '@playwright/test';

/** A plugin for tests in which people take turns faster than WordPress lets go of a post. */
export const NO_POST_LOCK = `add_filter( 'get_post_metadata', fn ( $value, $id, $key ) => '_edit_lock' === $key ? '' : $value, 10, 3 );`;

/** A plugin that gives every post the classic editor, without its visual tab. */
export const PLAIN_CLASSIC = `add_filter( 'use_block_editor_for_post_type', '__return_false' ); add_filter( 'user_can_richedit', '__return_false' );`;

const FRAME = 'iframe[name=editor-canvas]';

/** WordPress 6.6 has no frame around the blocks of a post with meta boxes. */
const unframed = new WeakSet< Page >();

/** Opens a post in the block editor, or a new one when given a post type. */
export async function openEditor( page: Page, post: number | string = 'post' ) {
	await page.goto(
		typeof post === 'number'
			? `/wp-admin/post.php?action=edit&post=${ post }`
			: `/wp-admin/post-new.php?post_type=${ post }`
	);
	await page.locator( `${ FRAME }, .wp-block-post-title` ).first().waitFor();
	unframed[ ( await page.locator( FRAME ).count() ) ? 'delete' : 'add' ](
		page
	);
	await titleField( page ).waitFor();
}

export function canvas( page: Page ) {
	return unframed.has( page )
		? page.locator( '.editor-styles-wrapper' )
		: page.frameLocator( FRAME );
}

export function titleField( page: Page ) {
	return canvas( page ).locator( '.wp-block-post-title' ).first();
}

export function topBar( page: Page ) {
	return page.locator( '.editor-header' );
}

export function snackbar( page: Page, text: string | RegExp ) {
	return page.locator( '.components-snackbar' ).filter( { hasText: text } );
}

export function moveButton( page: Page, status: string ) {
	return topBar( page ).getByRole( 'button', {
		name: `Move to ${ status }`,
		exact: true,
	} );
}

/** Core's Publish, Schedule or Save button. */
export function nativeButton( page: Page ) {
	return topBar( page ).locator( '.editor-post-publish-button__button' );
}

/** Presses core's button, and the one of this name in its panel. */
export async function publish( page: Page, name = 'Publish' ) {
	await nativeButton( page ).click();
	await page
		.locator( '.editor-post-publish-panel' )
		.getByRole( 'button', { name, exact: true } )
		.click();
}

export function notice( page: Page, text: string | RegExp ) {
	return page.locator( '.components-notice' ).filter( { hasText: text } );
}

export function desk( page: Page ) {
	return page.locator( '.copydesk-desk' );
}

export function editPost( page: Page, edits: object ) {
	return page.evaluate(
		( changes ) =>
			window.wp.data.dispatch( 'core/editor' ).editPost( changes ),
		edits
	);
}

export function setPreference( page: Page, name: string, value: unknown ) {
	return page.evaluate(
		( args ) =>
			window.wp.data
				.dispatch( 'core/preferences' )
				.set( 'core', ...args ),
		[ name, value ]
	);
}

export function ask(
	page: Page,
	store: string,
	selector: string,
	...args: unknown[]
) {
	return page.evaluate(
		( call ) =>
			window.wp.data
				.select( call.store )
				[ call.selector ]( ...call.args ),
		{ store, selector, args }
	);
}

/** Presses Ctrl+S and waits for the save to end. */
export async function saveByKeyboard( page: Page ) {
	const saved = page.waitForResponse( ( response ) =>
		isSave( response.request() )
	);
	await page.keyboard.press( 'ControlOrMeta+s' );
	await saved;
	await page.waitForFunction(
		() => ! window.wp.data.select( 'core/editor' ).isSavingPost()
	);
}

/** Opens the command palette and fills in its field, which may get the focus too late for typing. */
export async function searchCommands( page: Page, text: string ) {
	await page.keyboard.press( 'ControlOrMeta+k' );
	await page
		.getByRole( 'combobox', { name: /Search commands/ } )
		.fill( text );
}

export function isSave( request: Request ) {
	return (
		request.method() === 'POST' &&
		/\/wp\/v2\/(posts|pages)\/\d+(\?|$)/.test( request.url() )
	);
}
