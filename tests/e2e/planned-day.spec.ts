import { openEditor, publish, snackbar } from './support/editor';
import { expect, test } from './support/test';

test( 'both editors show the plan, and at the last step schedule for that day in the site’s zone @matrix @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.php( "update_option( 'timezone_string', 'Asia/Kathmandu' );" );
	const planned = { meta_input: { _copydesk_planned_date: '2040-02-29' } };
	const scheduled = {
		post_status: 'future',
		post_date: '2040-02-29 09:00:00',
		post_date_gmt: '2040-02-29 03:15:00',
	};
	const plan = page.getByText( 'Planned for Feb 29, 2040' );
	const offer = page.getByRole( 'button', {
		name: 'Schedule for that day at 9:00 am',
	} );
	await logIn( 'editor' );

	await openEditor( page, await site.post( 'pitch', planned ) );
	await expect( plan ).toBeVisible();
	await expect( offer ).toBeHidden();

	const id = await site.post( 'pending', planned );
	await openEditor( page, id );
	await offer.click();
	await publish( page, 'Schedule' );
	await expect( snackbar( page, 'Post scheduled.' ) ).toBeVisible();
	expect( await site.stored( id ) ).toMatchObject( scheduled );

	site.plugin(
		`add_filter( 'use_block_editor_for_post_type', '__return_false' );`
	);
	const classic = await site.post( 'pending', planned );
	await page.goto( `/wp-admin/post.php?action=edit&post=${ classic }` );
	await expect( plan ).toBeVisible();
	await offer.click();
	await page.getByRole( 'button', { name: 'Schedule', exact: true } ).click();
	await expect( page.locator( '#message' ) ).toContainText(
		'Post scheduled'
	);
	const stored = await site.stored( classic );
	// The form keeps the seconds of the date that the post had.
	expect( stored.post_status ).toBe( 'future' );
	expect( stored.post_date_gmt ).toMatch( /^2040-02-29 03:15:/ );
} );
