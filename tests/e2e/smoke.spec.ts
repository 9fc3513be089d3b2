import { openEditor } from './support/editor';
import { expect, test } from './support/test';

test( 'a new post starts at Pitch', async ( { site, page, logIn } ) => {
	const { body } = await site.rest( 'editor', 'POST', '/wp/v2/posts', {
		title: 'New',
	} );
	expect( ( await site.stored( body.id ) ).post_status ).toBe( 'pitch' );
	await logIn( 'editor' );
	await openEditor( page, body.id );
} );
