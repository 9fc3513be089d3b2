import { expect, test } from './support/test';

test( 'PHP killed before any write of a move loses nothing, and the move can be made again', async ( {
	cluster,
} ) => {
	const { site } = cluster;
	const ids: number[] = await site.php(
		"return array_map( fn () => copydesk_test_post( array( 'post_status' => 'draft', 'post_content' => 'Old.' ) ), range( 1, 40 ) );"
	);
	await cluster.freezeReplica();
	const request = { content: 'New.', status: 'pending' };
	let writes = 0;
	while (
		await cluster.dieDuring(
			writes + 1,
			'author',
			`/wp/v2/posts/${ ids[ writes ] }`,
			request
		)
	) {
		writes++;
	}
	expect( writes ).toBeGreaterThan( 3 );

	for ( const [ index, id ] of ids.slice( 0, writes ).entries() ) {
		const when = `killed before write ${ index + 1 } of ${ writes }`;
		const { status, content } = await cluster.truth( id );
		expect
			.soft( [ 'draft Old.', 'pending New.' ], when )
			.toContain( `${ status } ${ content }` );

		// The editor still holds the text, and sends it again. This waits for the dead request's lock.
		expect
			.soft(
				(
					await cluster.rest(
						'author',
						'POST',
						`/wp/v2/posts/${ id }`,
						request
					)
				).status,
				when
			)
			.toBe( 200 );
		expect.soft( await cluster.truth( id ), when ).toMatchObject( {
			status: 'pending',
			content: 'New.',
			history: [ 'pending' ],
		} );
		expect
			.soft(
				await cluster.primary.sql(
					`SELECT COUNT(*) FROM wp_copydesk_outbox WHERE kind = 'move' AND JSON_VALUE( data, '$.move.post_id' ) = ${ id }`
				),
				`the outbox, ${ when }`
			)
			.toEqual( [ [ '1' ] ] );
	}
} );

test( 'Redis emptied before any write of a move loses nothing', async ( {
	cluster,
} ) => {
	const ids: number[] = await cluster.site.php(
		"return array_map( fn () => copydesk_test_post( array( 'post_status' => 'draft', 'post_content' => 'Old.' ) ), range( 1, 20 ) );"
	);
	await cluster.freezeReplica();

	for ( const [ index, id ] of ids.entries() ) {
		await cluster.rest( 'author', 'POST', `/wp/v2/posts/${ id }`, {
			content: 'New.',
		} );
		await cluster.rest(
			'author',
			'POST',
			`/copydesk/v1/posts/${ id }/move?flush=${ index + 1 }`,
			{ from: 'draft', to: 'pending' }
		);
		expect
			.soft( await cluster.truth( id ), `before write ${ index + 1 }` )
			.toEqual( {
				status: 'pending',
				content: 'New.',
				history: [ 'pending' ],
				announced: [ 'pending' ],
			} );
	}
} );
