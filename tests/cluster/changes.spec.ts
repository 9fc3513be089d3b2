import type { Cluster } from './support/cluster';
import { ours, save, twenty } from './support/requests';
import { expect, test, withAndWithoutFlushes } from './support/test';

const blocks = ( ...texts: string[] ) =>
	texts
		.map(
			( text ) =>
				`<!-- wp:paragraph --><p>${ text }</p><!-- /wp:paragraph -->`
		)
		.join( '' );
const PUBLISH = { from: 'pending', to: 'publish' };

/** The paragraphs of a post as the primary has it. */
async function stored( cluster: Cluster, id: number ) {
	const { status, content } = await cluster.truth( id );
	return `${ status }: ${ content.match( /(?<=<p>)[^<]+/g ).join( ' ' ) }`;
}

/** Live edits need review, but for administrators'. A change starts at the last step. */
async function requireReview( { site }: Cluster ) {
	const { workflows } = await site.settings( {} );
	Object.assign( workflows[ 0 ], {
		review_live_edits: true,
		live_edit_roles: [ 'administrator' ],
		change_starts_at: 'pending',
	} );
	await site.settings( { workflows } );
}

const livePost = ( { site }: Cluster ) =>
	site.post( 'publish', { post_content: blocks( 'One.', 'Two.' ) } );

async function propose( cluster: Cluster, live: number ): Promise< number > {
	const { body } = await ours( cluster, 'author', live, 'change' );
	expect(
		await save( cluster, 'author', body.id, {
			content: blocks( 'First.', 'Two.' ),
		} )
	).toMatchObject( { status: 200 } );
	return body.id;
}

withAndWithoutFlushes(
	'20 simultaneous proposals open one change, and of 20 moves one applies it',
	async ( cluster ) => {
		await requireReview( cluster );
		const live = await livePost( cluster );
		await cluster.freezeReplica();

		const opened = await twenty( ( index ) =>
			ours( cluster, index % 4 < 2 ? 'author' : 'editor', live, 'change' )
		);
		const change = await propose( cluster, live );
		expect( opened.map( ( { body } ) => body.id ?? body ) ).toEqual(
			Array( 20 ).fill( change )
		);
		expect( await stored( cluster, live ) ).toBe( 'publish: One. Two.' );

		const moved = await twenty( () =>
			ours( cluster, 'editor', change, 'move?slow', PUBLISH )
		);
		const statuses = moved.map( ( { status } ) => status ).sort();
		expect( statuses[ 0 ] ).toBe( 200 );
		expect( statuses[ 1 ] ).toBeGreaterThanOrEqual( 400 );
		expect( statuses[ 19 ] ).toBeLessThan( 500 );
		expect( await stored( cluster, live ) ).toBe( 'publish: First. Two.' );
	}
);

withAndWithoutFlushes(
	'a change merges with a live edit that the replica lacks, and stops at a conflict',
	async ( cluster ) => {
		await requireReview( cluster );
		const lives = [ await livePost( cluster ), await livePost( cluster ) ];
		const changes = [
			await propose( cluster, lives[ 0 ] ),
			await propose( cluster, lives[ 1 ] ),
		];
		await cluster.freezeReplica();
		const applyAfter = async ( index: number, content: string ) => {
			await save( cluster, 'admin', lives[ index ], { content } );
			await cluster.fetch( null, `/?p=${ lives[ index ] }` );
			return ours( cluster, 'editor', changes[ index ], 'move', PUBLISH );
		};

		expect(
			await applyAfter( 0, blocks( 'One.', 'Second.' ) )
		).toMatchObject( { status: 200 } );
		expect( await stored( cluster, lives[ 0 ] ) ).toBe(
			'publish: First. Second.'
		);

		expect( await applyAfter( 1, blocks( 'Won.', 'Two.' ) ) ).toMatchObject(
			{ status: 409, body: { code: 'copydesk_change_conflict' } }
		);
		expect( await stored( cluster, lives[ 1 ] ) ).toBe(
			'publish: Won. Two.'
		);
		expect( await stored( cluster, changes[ 1 ] ) ).toBe(
			'pending: First. Two.'
		);
	}
);

withAndWithoutFlushes(
	'a post that the replica has as unpublished needs review, and one that it has as live stays down',
	async ( cluster ) => {
		await requireReview( cluster );
		const fresh = await cluster.site.post( 'pending', {
			post_content: blocks( 'One.' ),
		} );
		const live = await livePost( cluster );
		const change = await propose( cluster, live );
		await cluster.freezeReplica();

		await ours( cluster, 'editor', fresh, 'move', PUBLISH );
		await cluster.fetch( null, `/?p=${ fresh }` );
		expect(
			await save( cluster, 'author', fresh, {
				content: blocks( 'Slipped in.' ),
			} )
		).toMatchObject( {
			status: 403,
			body: { data: { blockers: [ { code: 'needs_review' } ] } },
		} );
		expect( await stored( cluster, fresh ) ).toBe( 'publish: One.' );

		await save( cluster, 'editor', live, { status: 'draft' } );
		await cluster.fetch( null, `/?p=${ live }` );
		expect(
			await ours( cluster, 'editor', change, 'move', PUBLISH )
		).toMatchObject( {
			status: 403,
			body: { data: { blockers: [ { code: 'change_held' } ] } },
		} );
		expect( await stored( cluster, live ) ).toBe( 'draft: One. Two.' );
	}
);

test( 'PHP killed before any write of applying leaves the live post whole, and the job can be finished', async ( {
	cluster,
} ) => {
	await requireReview( cluster );
	const pairs: number[][] = await cluster.site.php(
		`return array_map( function () use ( $args ) {
			wp_set_current_user( 0 );
			$live = copydesk_test_post( array( 'post_status' => 'publish', 'post_content' => $args[0] ) );
			return array( $live, copydesk_test_rest( 'author', 'POST', "/copydesk/v1/posts/$live/change", array( 'edits' => array( 'content' => $args[1] ) ) )['id'] );
		}, range( 1, 90 ) );`,
		[ blocks( 'One.', 'Two.' ), blocks( 'First.', 'Two.' ) ]
	);
	await cluster.freezeReplica();
	let writes = 0;
	while (
		await cluster.dieDuring(
			writes + 1,
			'editor',
			`/copydesk/v1/posts/${ pairs[ writes ][ 1 ] }/move`,
			PUBLISH
		)
	) {
		expect
			.soft(
				[ 'publish: One. Two.', 'publish: First. Two.' ],
				`killed before write ${ writes + 1 }`
			)
			.toContain( await stored( cluster, pairs[ writes ][ 0 ] ) );
		writes++;
	}
	expect( writes ).toBeGreaterThan( 5 );

	// Cron finishes what had begun. Where nothing had, the editor presses the button again.
	await cluster.site.php( "do_action( 'copydesk_internal_hourly' );" );
	for ( const [ index, [ live, change ] ] of pairs
		.slice( 0, writes )
		.entries() ) {
		const when = `killed before write ${ index + 1 } of ${ writes }`;
		if ( ( await stored( cluster, live ) ) === 'publish: One. Two.' ) {
			expect
				.soft(
					await ours( cluster, 'editor', change, 'move', PUBLISH ),
					when
				)
				.toMatchObject( { status: 200 } );
		}
		expect
			.soft( await stored( cluster, live ), when )
			.toBe( 'publish: First. Two.' );
		expect
			.soft(
				await cluster.rest(
					'editor',
					'GET',
					`/copydesk/v1/posts/${ live }/change`
				),
				when
			)
			.toMatchObject( { status: 404 } );
	}
} );
