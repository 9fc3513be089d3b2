import type { Page } from '@playwright/test';

/** Opens a post in the block editor, or a new one when given a post type. */
export async function openEditor( page: Page, post: number | string = 'post' ) {
	await page.goto(
		typeof post === 'number'
			? `/wp-admin/post.php?action=edit&post=${ post }`
			: `/wp-admin/post-new.php?post_type=${ post }`
	);
	await titleField( page ).waitFor();
}

export function titleField( page: Page ) {
	return page
		.frameLocator( 'iframe[name=editor-canvas]' )
		.locator( '.wp-block-post-title' )
		.first();
}

export function topBar( page: Page ) {
	return page.locator( '.editor-header' );
}

export function snackbar( page: Page, text: string | RegExp ) {
	return page.locator( '.components-snackbar' ).filter( { hasText: text } );
}
