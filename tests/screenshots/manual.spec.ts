import { desk, moveButton, openEditor, snackbar } from '../e2e/support/editor';
import { expect, test as base } from '../e2e/support/test';
import { TestSite } from '../e2e/support/test-site';

const STORY = [
	'The 42 made its last run a little after one on Sunday morning, with three passengers and a driver who had worked the route for nineteen years.',
	'The council says that the night service lost money on every journey. The nurses, bakers and bar staff who rode it say that nobody asked them how they would get home.',
].map(
	( text ) => `<!-- wp:paragraph --><p>${ text }</p><!-- /wp:paragraph -->`
);

const test = base.extend( {
	site: async ( {}, use ) => {
		const site = await TestSite.start( 'screenshots', { samples: true } );
		await use( site );
		await site.stop();
	},
} );

test( 'the manual’s screenshots', async ( { site, page, logIn } ) => {
	const shoot = ( name ) =>
		page.screenshot( {
			path: `docs/images/${ name }.png`,
			animations: 'disabled',
		} );
	await site.rules( {
		draft: {
			approvers: { roles: [ 'editor' ], users: [] },
			requirements: [
				{ type: 'title' },
				{ type: 'alt_text' },
				{ type: 'excerpt' },
				{ type: 'featured_image' },
			],
		},
	} );
	// The sample posts get a past.
	const id = await site.php(
		`foreach ( get_posts( array( 'post_status' => 'any', 'numberposts' => -1, 'orderby' => 'ID', 'order' => 'ASC', 'exclude' => 1 ) ) as $n => $post ) {
			$wpdb->update( 'wp_copydesk_history', array( 'date_gmt' => gmdate( 'Y-m-d H:i:s', time() - ( 2 + $n * $n ) * HOUR_IN_SECONDS ) ), array( 'post_id' => $post->ID ) );
			$wpdb->insert( 'wp_copydesk_history', array( 'post_id' => 1, 'from_status' => $post->post_status, 'to_status' => 'publish', 'kind' => 'move', 'route' => 'php', 'note' => '', 'stayed' => ( 3 + $n % 7 * 9 ) * HOUR_IN_SECONDS, 'date_gmt' => gmdate( 'Y-m-d H:i:s' ) ) );
			$first ??= $post->ID;
		}
		return wp_update_post( array( 'ID' => $first, 'post_author' => username_exists( 'editor' ), 'post_content' => $args ) );`,
		STORY.join( '' )
	);

	await logIn( 'admin' );
	await page.goto( '/wp-admin/options-general.php?page=copydesk' );
	await page.getByRole( 'list', { name: 'Steps' } ).waitFor();
	await shoot( 'designer' );

	await logIn( 'editor' );
	await page.goto( '/wp-admin/admin.php?page=copydesk-board' );
	await page.getByRole( 'region', { name: 'Pitch', exact: true } ).waitFor();
	await shoot( 'board' );

	await page.goto( '/wp-admin/admin.php?page=copydesk-calendar' );
	await page.getByRole( 'table' ).waitFor();
	await shoot( 'calendar' );

	await openEditor( page, id );
	await moveButton( page, 'Assigned' ).click();
	await expect( snackbar( page, 'Moved to Assigned' ) ).toBeVisible();
	await page.getByRole( 'button', { name: /^Change status/ } ).click();
	await page.getByRole( 'list', { name: 'Steps' } ).waitFor();
	await expect( page.getByRole( 'button', { name: 'Saved' } ) ).toBeVisible();
	await shoot( 'editor' );

	await page.keyboard.press( 'Escape' );
	for ( const label of [ 'In Progress', 'Draft', 'Pending Review' ] ) {
		await moveButton( page, label ).click();
	}
	await desk( page ).getByRole( 'list', { name: 'History' } ).waitFor();
	await snackbar( page, 'Moved to Draft' ).waitFor( { state: 'hidden' } );
	await shoot( 'review' );

	// The README's way to try a template.
	await page.goto( 'about:blank' );
	await site.wp( [ 'copydesk', 'template', 'apply', 'newsroom' ] );
	const live = await site.post( 'publish', {
		post_title: 'The last night bus',
		post_content: STORY.join( '' ),
	} );
	const content = STORY.join( '' )
		.replace( 'three passengers', 'eleven passengers' )
		.replace(
			'says that the night service lost money on every journey',
			'admits that the night service made a profit'
		);
	const change = await site.rest(
		'author',
		'POST',
		`/copydesk/v1/posts/${ live }/change`,
		{ edits: { content } }
	);
	await openEditor( page, change.body.id );
	await page.getByRole( 'link', { name: 'What changed' } ).click();
	await page.getByRole( 'insertion' ).first().waitFor();
	await page.setViewportSize( { width: 1200, height: 620 } );
	await shoot( 'what-changed' );
} );
