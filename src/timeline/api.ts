import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';
import type { Page, Person, SavedComment } from './types';

const route = ( postId: number, path: string ) =>
	`/copydesk/v1/posts/${ postId }/${ path }`;

export const fetchPage = ( postId: number, page: number ) =>
	apiFetch< Page >( { path: route( postId, `timeline?page=${ page }` ) } );

export const fetchMentionable = ( postId: number, search: string ) =>
	apiFetch< Person[] >( {
		path: route(
			postId,
			`mentionable?search=${ encodeURIComponent( search ) }`
		),
	} );

export const saveComment = ( postId: number, text: string, id?: number ) =>
	apiFetch< SavedComment >( {
		path: route( postId, id ? `discussion/${ id }` : 'discussion' ),
		method: id ? 'PUT' : 'POST',
		data: { text },
	} );

export const deleteComment = ( postId: number, id: number ) =>
	apiFetch( {
		path: route( postId, `discussion/${ id }` ),
		method: 'DELETE',
	} );

export const setFollowing = ( postId: number, following: boolean ) =>
	apiFetch( {
		path: route( postId, 'follow' ),
		method: following ? 'PUT' : 'DELETE',
	} );

export function messageOf( error: unknown ): string {
	return (
		( error as { message?: string } | null )?.message ||
		__( 'That did not work. Try again.', 'copydesk' )
	);
}
