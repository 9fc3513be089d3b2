import type { Cluster } from './cluster';

/** Posts to one of our routes about a post. */
export const ours = (
	cluster: Cluster,
	user: string,
	id: number,
	route: string,
	body = {}
) =>
	cluster.rest( user, 'POST', `/copydesk/v1/posts/${ id }/${ route }`, body );

export const save = (
	cluster: Cluster,
	user: string,
	id: number,
	fields: object
) => cluster.rest( user, 'POST', `/wp/v2/posts/${ id }`, fields );

/** Makes twenty requests at once. */
export const twenty = < T >( request: ( index: number ) => Promise< T > ) =>
	Promise.all(
		Array.from( { length: 20 }, ( _, index ) => request( index ) )
	);
