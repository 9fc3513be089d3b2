import { startReceiver } from '../e2e/support/receivers';
import type { Cluster } from './support/cluster';
import { save } from './support/requests';
import { expect, test, withAndWithoutFlushes } from './support/test';

const move = (
	cluster: Cluster,
	user: string,
	id: number,
	from: string,
	to: string,
	query = ''
) =>
	cluster.rest( user, 'POST', `/copydesk/v1/posts/${ id }/move${ query }`, {
		from,
		to,
	} );
const statuses = ( responses: { status: number }[] ) =>
	responses.map( ( { status } ) => status ).sort();

test( 'the replica really is stale, and both servers share Redis', async ( {
	cluster,
} ) => {
	const id = await cluster.site.post( 'publish', { post_title: 'Old' } );
	await cluster.freezeReplica();
	await cluster.primary.sql(
		`UPDATE wp_posts SET post_title = 'New' WHERE ID = ${ id }`
	);
	const titles = async () => {
		const read = async () =>
			(
				await (
					await cluster.fetch( null, `/wp-json/wp/v2/posts/${ id }` )
				).json()
			).title.rendered;
		return [ await read(), await read() ];
	};

	await cluster.flushCache();
	expect( await titles() ).toEqual( [ 'Old', 'Old' ] );
	await cluster.catchUp();
	expect( await titles() ).toEqual( [ 'Old', 'Old' ] );
	await cluster.flushCache();
	expect( await titles() ).toEqual( [ 'New', 'New' ] );
} );

withAndWithoutFlushes(
	'a save after publishing keeps the post live, with its newest text',
	async ( cluster ) => {
		const id = await cluster.site.post( 'pending', {
			post_content: 'Old.',
		} );
		const nonce = await cluster.site.nonce(
			'editor',
			`update-post_${ id }`
		);
		await cluster.freezeReplica();
		const live = {
			status: 'publish',
			content: 'New.',
			history: [ 'publish' ],
			announced: [ 'publish' ],
		};

		expect(
			await save( cluster, 'editor', id, {
				status: 'publish',
				content: 'New.',
			} )
		).toMatchObject( { status: 200, body: { status: 'publish' } } );
		// A reader's request may put the replica's row into the cache.
		await cluster.fetch( null, `/?p=${ id }` );
		expect(
			await save( cluster, 'editor', id, { title: 'Retitled' } )
		).toMatchObject( {
			status: 200,
			body: { status: 'publish', content: { raw: 'New.' } },
		} );
		expect( await cluster.truth( id ) ).toEqual( live );

		await cluster.fetch( null, `/?p=${ id }` );
		const classic = await cluster.fetch( 'editor', '/wp-admin/post.php', {
			method: 'POST',
			body: new URLSearchParams( {
				action: 'editpost',
				_wpnonce: nonce,
				post_ID: `${ id }`,
				original_post_status: 'publish',
				post_status: 'publish',
				post_title: 'Again',
			} ),
		} );
		expect( classic.status ).toBe( 302 );
		expect( await cluster.truth( id ) ).toEqual( live );
	}
);

withAndWithoutFlushes(
	'a save that puts the replica’s text back is stored',
	async ( cluster ) => {
		const id = await cluster.site.post( 'pitch', { post_content: 'Old.' } );
		await cluster.freezeReplica();

		for ( const content of [ 'New.', 'Old.' ] ) {
			await cluster.fetch( null, `/?p=${ id }` );
			expect(
				( await save( cluster, 'author', id, { content } ) ).status
			).toBe( 200 );
			expect( await cluster.truth( id ) ).toMatchObject( { content } );
		}
	}
);

withAndWithoutFlushes(
	'a post moves through every step, and a move from where it once stood is refused',
	async ( cluster ) => {
		const id = await cluster.site.post( 'pitch' );
		await cluster.freezeReplica();
		const steps = [
			'pitch',
			'assigned',
			'in-progress',
			'draft',
			'pending',
			'publish',
		];

		for ( const [ index, to ] of steps.slice( 1 ).entries() ) {
			await save( cluster, 'editor', id, { content: `For ${ to }.` } );
			expect(
				await move( cluster, 'editor', id, steps[ index ], to )
			).toMatchObject( { status: 200, body: { status: to } } );
			await cluster.fetch( null, `/?p=${ id }` );
			expect(
				await move( cluster, 'admin', id, 'pitch', 'assigned' )
			).toMatchObject( {
				status: 409,
				body: { data: { status_now: to } },
			} );
		}
		expect( await cluster.truth( id ) ).toEqual( {
			status: 'publish',
			content: 'For publish.',
			history: steps.slice( 1 ),
			announced: steps.slice( 1 ),
		} );
	}
);

withAndWithoutFlushes(
	'a requirement and a step’s lock are judged on what is stored now',
	async ( cluster ) => {
		await cluster.site.rules( {
			pitch: { requirements: [ { type: 'field', key: 'due_date' } ] },
			assigned: {
				approvers: { roles: [ 'editor' ], users: [] },
				only_approvers_edit: true,
			},
		} );
		const id = await cluster.site.post( 'pitch', {
			post_content: 'Old.',
			meta_input: { _copydesk_due_date: '2031-02-03' },
		} );
		await cluster.freezeReplica();
		const moveWith = async ( date: string ) => {
			await save( cluster, 'author', id, {
				meta: { _copydesk_due_date: date },
			} );
			await cluster.fetch( 'author', `/?p=${ id }` );
			return ( await move( cluster, 'author', id, 'pitch', 'assigned' ) )
				.status;
		};

		expect( await moveWith( '' ) ).toBe( 403 );
		expect( await moveWith( '2032-03-04' ) ).toBe( 200 );
		await cluster.fetch( null, `/?p=${ id }` );
		expect(
			( await save( cluster, 'author', id, { content: 'Slipped in.' } ) )
				.status
		).toBe( 403 );
		expect( await cluster.truth( id ) ).toMatchObject( {
			status: 'assigned',
			content: 'Old.',
		} );
	}
);

withAndWithoutFlushes(
	'of 20 simultaneous moves, exactly one wins',
	async ( cluster ) => {
		const id = await cluster.site.post( 'pitch', {
			post_content: 'Words.',
		} );
		await cluster.freezeReplica();

		const responses = await Promise.all(
			Array.from( { length: 20 }, () =>
				move( cluster, 'editor', id, 'pitch', 'assigned', '?slow' )
			)
		);

		expect( statuses( responses ) ).toEqual( [
			200,
			...Array( 19 ).fill( 409 ),
		] );
		expect( await cluster.truth( id ) ).toEqual( {
			status: 'assigned',
			content: 'Words.',
			history: [ 'assigned' ],
			announced: [ 'assigned' ],
		} );
	}
);

withAndWithoutFlushes(
	'new settings bind at once, and a save from older ones is refused',
	async ( cluster ) => {
		const id = await cluster.site.post( 'pitch' );
		const { body: old } = await cluster.rest(
			'admin',
			'GET',
			'/copydesk/v1/settings'
		);
		await cluster.freezeReplica();
		const put = ( settings: object ) =>
			cluster.rest( 'admin', 'PUT', '/copydesk/v1/settings', settings );
		const strict = structuredClone( old );
		strict.workflows[ 0 ].steps[ 0 ].approvers.roles = [ 'editor' ];

		const saved = await put( strict );
		expect( saved.status ).toBe( 200 );
		await cluster.fetch( null, '/' );
		expect(
			( await move( cluster, 'author', id, 'pitch', 'assigned' ) ).status
		).toBe( 403 );
		await cluster.fetch( null, '/' );
		expect( ( await put( { ...old, preview_links: false } ) ).status ).toBe(
			409
		);
		await cluster.fetch( null, '/' );
		expect(
			( await put( { ...saved.body, skip_roles: [ 'editor' ] } ) ).status
		).toBe( 200 );

		await cluster.flushCache();
		expect(
			await cluster.site.php(
				"return get_option( 'copydesk_settings' );"
			)
		).toMatchObject( {
			workflows: strict.workflows,
			preview_links: true,
			skip_roles: [ 'editor' ],
		} );
	}
);

withAndWithoutFlushes(
	'a new link opens at once, a single-use one opens once, and a revoked one never',
	async ( cluster ) => {
		const id = await cluster.site.post( 'pending' );
		const route = `/copydesk/v1/posts/${ id }/preview-links`;
		const share = async ( params = {} ) => {
			const { body } = await cluster.rest(
				'author',
				'POST',
				route,
				params
			);
			return {
				id: body.id,
				path: body.url.replace( cluster.site.url, '' ),
			};
		};
		// A link names the first server, and WordPress would redirect to it from the second.
		const open = ( { path }, method = 'POST' ) =>
			cluster.fetch( null, path, { method } );
		const [ once, revoked ] = [
			await share( { single_use: true } ),
			await share(),
		];
		await cluster.freezeReplica();

		expect( ( await open( await share() ) ).status ).toBe( 200 );
		expect(
			statuses(
				await Promise.all(
					Array.from( { length: 8 }, () => open( once ) )
				)
			)
		).toEqual( [ 200, ...Array( 7 ).fill( 404 ) ] );
		expect(
			(
				await cluster.rest(
					'author',
					'DELETE',
					`${ route }/${ revoked.id }`
				)
			).status
		).toBeLessThan( 300 );
		expect( ( await open( revoked ) ).status ).toBe( 404 );
	}
);

withAndWithoutFlushes(
	'cron on both servers sends each message once',
	async ( cluster ) => {
		const { site } = cluster;
		const receiver = await startReceiver( site );
		try {
			await site.rules( {
				pending: { approvers: { roles: [ 'editor' ], users: [] } },
			} );
			await cluster.rest( 'admin', 'PUT', '/copydesk/v1/notifications', {
				email: true,
				reminder: false,
				webhooks: [
					{
						id: 'receiver',
						name: '',
						url: receiver.url,
						format: 'json',
						secret: '',
						enabled: true,
					},
				],
			} );
			const ids = [
				await site.post( 'draft' ),
				await site.post( 'draft' ),
			];
			const cron = async () => {
				await cluster.primary.sql(
					'UPDATE wp_copydesk_outbox SET created = created - 3600, due = due - 3600'
				);
				await Promise.all(
					Array.from( { length: 4 }, async () =>
						(
							await cluster.fetch( null, '/?deliver', {
								method: 'POST',
							} )
						).text()
					)
				);
			};

			// The replica has the first move still unsent, and knows nothing of the second.
			await move( cluster, 'author', ids[ 0 ], 'draft', 'pending' );
			await cluster.freezeReplica();
			await cron();
			await move( cluster, 'author', ids[ 1 ], 'draft', 'pending' );
			await cron();
			await cron();

			expect(
				receiver.requests.map(
					( { body } ) => JSON.parse( body ).data.post.id
				)
			).toEqual( ids );
			expect(
				site
					.mail()
					.map( ( { to, message } ) => [
						to,
						Number( message.match( /post=(\d+)/ )[ 1 ] ),
					] )
			).toEqual( ids.map( ( id ) => [ 'editor@example.com', id ] ) );
		} finally {
			receiver.stop();
			await cluster.rest( 'admin', 'PUT', '/copydesk/v1/notifications', {
				email: true,
				reminder: false,
				webhooks: [],
			} );
		}
	}
);
