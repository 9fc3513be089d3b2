import type { Cluster } from './support/cluster';
import { ours, save, twenty } from './support/requests';
import { expect, withAndWithoutFlushes } from './support/test';

/** Two people must approve at Draft, and their yes must still hold when the post goes live. */
function requireTwo( cluster: Cluster ) {
	return cluster.site.rules( {
		draft: {
			approvers: { roles: [ 'editor', 'administrator' ], users: [] },
			approvals_needed: 2,
			recheck_before_live: true,
		},
	} );
}

withAndWithoutFlushes(
	'20 simultaneous approvals by two people make two approvals and one move',
	async ( cluster ) => {
		await requireTwo( cluster );
		const id = await cluster.site.post( 'draft' );
		await cluster.freezeReplica();

		await twenty( ( index ) =>
			ours(
				cluster,
				index % 4 < 2 ? 'editor' : 'admin',
				id,
				'approvals?slow',
				{ step: 'draft' }
			)
		);

		expect( await cluster.truth( id ) ).toMatchObject( {
			status: 'pending',
			history: [ 'pending' ],
			announced: [ 'pending' ],
		} );
		expect(
			await cluster.primary.sql(
				`SELECT user_id FROM wp_copydesk_approvals WHERE post_id = ${ id } ORDER BY user_id`
			)
		).toEqual( [ [ '1' ], [ '2' ] ] );
	}
);

withAndWithoutFlushes(
	'an edit that the replica lacks still outdates approvals, and refuses one of the old text',
	async ( cluster ) => {
		await requireTwo( cluster );
		const id = await cluster.site.post( 'draft', {
			post_content: 'Approved.',
		} );
		await ours( cluster, 'editor', id, 'approvals' );
		const { fingerprint } = (
			await ours( cluster, 'admin', id, 'approvals' )
		).body.copydesk;
		await cluster.freezeReplica();
		const publish = async () => {
			await cluster.fetch( null, `/?p=${ id }` );
			return ours( cluster, 'author', id, 'move', {
				from: 'pending',
				to: 'publish',
			} );
		};

		await save( cluster, 'author', id, { content: 'Slipped in.' } );
		expect( await publish() ).toMatchObject( {
			status: 403,
			body: { data: { blockers: [ { code: 'approval_outdated' } ] } },
		} );
		await cluster.fetch( null, `/?p=${ id }` );
		expect(
			await ours( cluster, 'editor', id, 'approvals', {
				seen: fingerprint,
			} )
		).toMatchObject( {
			status: 409,
			body: { code: 'copydesk_text_changed' },
		} );

		// Nor does the replica know of the renewals.
		for ( const user of [ 'editor', 'admin' ] ) {
			expect(
				( await ours( cluster, user, id, 'approvals' ) ).status
			).toBe( 200 );
		}
		expect( ( await publish() ).status ).toBe( 200 );
		expect( await cluster.truth( id ) ).toMatchObject( {
			status: 'publish',
			content: 'Slipped in.',
		} );
	}
);

withAndWithoutFlushes(
	'an approval that was withdrawn counts for nothing, though the replica has it',
	async ( cluster ) => {
		await requireTwo( cluster );
		const id = await cluster.site.post( 'draft' );
		await ours( cluster, 'editor', id, 'approvals' );
		await cluster.freezeReplica();

		expect(
			(
				await cluster.rest(
					'editor',
					'DELETE',
					`/copydesk/v1/posts/${ id }/approvals`
				)
			).status
		).toBe( 200 );
		expect(
			( await ours( cluster, 'admin', id, 'approvals' ) ).status
		).toBe( 200 );

		expect( await cluster.truth( id ) ).toMatchObject( {
			status: 'draft',
		} );
	}
);
