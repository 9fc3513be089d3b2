import {
	canvas,
	desk,
	moveButton,
	NO_POST_LOCK,
	notice,
	openEditor,
	publish,
	snackbar,
	titleField,
	topBar,
} from './support/editor';
import { expect, test } from './support/test';

const DAY = '2036-03-05';

for ( const width of [ 1400, 360 ] ) {
	test( `one story goes from a pitch to a correction under the regulated template, at ${ width } px @matrix`, async ( {
		site,
		page,
		logIn,
	} ) => {
		site.plugin( NO_POST_LOCK );
		expect(
			await site.wp( [ 'copydesk', 'template', 'apply', 'regulated' ] )
		).toMatchObject( { code: 0 } );
		// Whoever adds the pitch has been its author, and so cannot approve it.
		await site.php(
			`wp_insert_user( array( 'user_login' => 'planner', 'user_pass' => 'password', 'role' => 'editor' ) );`
		);
		await page.setViewportSize( { width, height: 800 } );

		const dialog = page.getByRole( 'dialog' );
		const header = ( name: string | RegExp ) =>
			topBar( page ).getByRole( 'button', { name, exact: true } );
		const atDesk = ( name: string ) =>
			desk( page ).getByRole( 'button', { name, exact: true } );
		const words = canvas( page ).locator( '[data-type="core/paragraph"]' );
		const read = async () =>
			( await site.fetch( null, '/night-bus/' ) ).text();
		const open = async ( user: string, post: number ) => {
			await page.goto( 'about:blank' );
			await logIn( user );
			await openEditor( page, post );
		};
		const approveFirst = async ( post: number ) => {
			await open( 'editor', post );
			await header( 'Approve' ).click();
			await atDesk( 'Approve' ).click();
			await expect( desk( page ) ).toContainText( 'Legal: 1 of 2' );
		};

		const id =
			await test.step( 'an editor pitches it on the calendar, and assigns it on the board', async () => {
				await logIn( 'planner' );
				await page.goto(
					'/wp-admin/admin.php?page=copydesk-calendar&month=2036-03'
				);
				await page
					.getByRole( 'button', { name: /Add a pitch.*March 5/ } )
					.press( 'Enter' );
				await page
					.getByRole( 'textbox', { name: 'Title' } )
					.fill( 'Night bus' );
				await page.keyboard.press( 'Enter' );
				const card = page.getByRole( 'link', { name: 'Night bus' } );
				const address = new URL( await card.getAttribute( 'href' ) );

				await page.goto( '/wp-admin/admin.php?page=copydesk-board' );
				await page
					.getByRole( 'button', { name: 'Assign “Night bus”' } )
					.click();
				await dialog
					.getByRole( 'combobox', { name: 'Assignee' } )
					.fill( 'Auth' );
				await page.getByRole( 'option', { name: 'Author' } ).click();
				await dialog.getByRole( 'checkbox' ).check();
				await dialog.getByRole( 'button', { name: 'Save' } ).click();
				await expect( dialog ).toBeHidden();
				return Number( address.searchParams.get( 'post' ) );
			} );

		await test.step( 'the author writes it, hands it in and asks a question', async () => {
			await open( 'author', id );
			await titleField( page ).click();
			await page.keyboard.press( 'End' );
			await page.keyboard.press( 'Enter' );
			await words.fill( 'The 42 ends on Monday.' );
			await moveButton( page, 'Legal' ).click();
			await header( /^Waiting for/ ).click();
			await page
				.getByRole( 'textbox', { name: 'Comment for the team' } )
				.fill( 'Is one source enough?' );
			await atDesk( 'Comment' ).click();
			await expect(
				desk( page ).getByRole( 'list', {
					name: 'History and discussion',
				} )
			).toContainText( 'Is one source enough?' );
		} );

		await test.step( 'another editor sends it back, and the author mends it', async () => {
			await open( 'editor', id );
			await header( 'Approve' ).click();
			await expect( desk( page ) ).toContainText(
				'Is one source enough?'
			);
			await atDesk( 'Send back' ).click();
			await desk( page )
				.getByRole( 'textbox', { name: /Reason/ } )
				.fill( 'Ask the council.' );
			await atDesk( 'Send back' ).click();
			await expect( desk( page ) ).toContainText(
				'Sent back from Legal to Draft'
			);

			await open( 'author', id );
			await expect( notice( page, 'Ask the council.' ) ).toBeVisible();
			await words.fill( 'The 42 ends on Monday, the council says.' );
			await moveButton( page, 'Legal' ).click();
			await expect( header( /^Waiting for/ ) ).toBeVisible();
		} );

		await test.step( 'two people approve, the second by scheduling it for its day', async () => {
			await approveFirst( id );
			await open( 'admin', id );
			const offer = page.getByRole( 'button', {
				name: /^Schedule for that day/,
			} );
			if ( width < 600 ) {
				await header( 'Settings' ).click();
			}
			await offer.click();
			await publish( page, 'Schedule' );
			await expect( snackbar( page, 'Post scheduled.' ) ).toBeVisible();
			expect( await site.stored( id ) ).toMatchObject( {
				post_status: 'future',
				post_date: `${ DAY } 09:00:00`,
			} );

			// The clock cannot be wound on, so the date is wound back.
			await site.php(
				`$date = gmdate( 'Y-m-d H:i:s', time() - 60 );
				$wpdb->update( $wpdb->posts, array( 'post_date' => $date, 'post_date_gmt' => $date ), array( 'ID' => $args ) );
				clean_post_cache( $args );
				do_action( 'publish_future_post', $args );`,
				id
			);
			expect( await read() ).toContain(
				'ends on Monday, the council says.'
			);
		} );

		await test.step( 'a correction reaches readers only with two more approvals', async () => {
			await open( 'author', id );
			await words.fill( 'The 42 ends on Sunday, the council says.' );
			await header( 'Propose a change' ).click();
			await expect(
				notice( page, 'This is a proposed change' )
			).toBeVisible();
			const change = Number(
				new URL( page.url() ).searchParams.get( 'post' )
			);
			await moveButton( page, 'Legal' ).click();
			await expect( header( /^Waiting for/ ) ).toBeVisible();

			await approveFirst( change );
			await open( 'admin', change );
			await page.getByRole( 'link', { name: 'What changed' } ).click();
			await expect( dialog.getByRole( 'insertion' ) ).toHaveText( [
				/Sunday/,
			] );
			await page.keyboard.press( 'Escape' );
			expect( await read() ).not.toContain( 'ends on Sunday' );
			await header( 'Publish changes' ).click();
			await expect(
				notice( page, 'The changes are published.' )
			).toBeVisible();
			expect( await read() ).toContain(
				'ends on Sunday, the council says.'
			);
		} );

		const { body } = await site.rest(
			'editor',
			'GET',
			`/copydesk/v1/posts/${ id }/audit?format=json`
		);
		expect(
			body.map(
				( line ) =>
					`${ line.user_name }: ${ line.event } ${ line.to || line.step }`
			)
		).toEqual( [
			'Author: move legal',
			'Editor: back draft',
			'Author: move legal',
			'Editor: approval legal',
			'admin: approval legal',
			'admin: move future',
			': move publish',
			'Author: move legal',
			'Editor: approval legal',
			'admin: approval legal',
			'admin: move publish',
		] );
	} );
}
