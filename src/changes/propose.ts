import apiFetch, { type APIFetchMiddleware } from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import { untilSaved } from '../shared/until-saved';
import {
	act,
	changeRoute,
	currentPost,
	leave,
	read,
	type Edits,
} from './editor';
import type { ApiError, Change, Post } from './types';

/** What the server merges into the change, with the terms and meta. */
const TEXT = [ 'title', 'content', 'excerpt' ];

/** These are the live post's own, and no change carries them. */
const STANDING = [ 'status', 'date', 'slug', 'author' ];

/** By post, which applied change the editor's text is up to date with. */
const marks = new Map< number, number >();

let isProposing = false;

function markOf( post: Post ): number {
	if ( ! marks.has( post.id ) ) {
		marks.set( post.id, post.copydesk?.changes?.mark ?? 0 );
	}
	return marks.get( post.id ) ?? 0;
}

function some( edits: Edits, test: ( name: string ) => boolean ): Edits {
	return Object.fromEntries(
		Object.entries( edits ).filter( ( [ name ] ) => test( name ) )
	);
}

async function save( type: string, id: number, data: Edits ): Promise< void > {
	const base = read( 'core' )?.getPostType( type );
	if ( base && Object.keys( data ).length ) {
		await apiFetch( {
			path: `/${ base.rest_namespace }/${ base.rest_base }/${ id }`,
			method: 'POST',
			data,
		} );
	}
}

/**
 * @param post
 * @param isSave Whether the user pressed Save, and so wants the live post's own settings stored.
 */
async function carryEdits( post: Post, isSave: boolean ): Promise< never > {
	const edits = {
		...read( 'core' )?.getEntityRecordNonTransientEdits(
			'postType',
			post.type,
			post.id
		),
	};
	if ( 'content' in edits ) {
		edits.content = read( 'core/editor' )?.getEditedPostContent();
	}
	const change = await apiFetch< Change >( {
		path: changeRoute( post.id ),
		method: 'POST',
		data: { edits, copydesk_loaded: markOf( post ) },
	} );
	if ( change.created ) {
		const left = [ ...TEXT, ...STANDING, 'meta' ];
		await save(
			post.type,
			change.id,
			some(
				edits,
				( name ) =>
					! left.includes( name ) || ( name === 'date' && ! isSave )
			)
		);
	}
	if ( isSave ) {
		await save(
			post.type,
			post.id,
			some( edits, ( name ) => STANDING.includes( name ) )
		);
	}
	if ( read( 'core/edit-post' )?.hasMetaBoxes() ) {
		await act( 'core/edit-post' ).requestMetaBoxUpdates();
	}
	return leave( change.edit_link );
}

async function exclusively( work: () => Promise< unknown > ): Promise< void > {
	if ( ! isProposing ) {
		isProposing = true;
		await work().finally( () => ( isProposing = false ) );
	}
}

/** Opens the live post's change, with whatever has been typed. */
export function propose(): Promise< void > {
	return exclusively( async () => {
		await untilSaved();
		const post = currentPost();
		return post && carryEdits( post, false );
	} ).catch( ( error: ApiError ) =>
		act( 'core/notices' ).createNotice(
			'error',
			sprintf(
				/* translators: %s: The reason, as a sentence. */
				__(
					'The change could not be opened. Your text is still here. %s',
					'copydesk'
				),
				error.message ?? ''
			),
			{ id: 'copydesk-not-proposed' }
		)
	);
}

/** Says which text a save of a live post started from, and turns one that needs review into a change. */
export const followSave: APIFetchMiddleware = async ( options, next ) => {
	const post = currentPost();
	if ( ! post?.copydesk?.live ) {
		return next( options );
	}
	if (
		options.body instanceof FormData &&
		options.url?.includes( 'meta-box-loader' )
	) {
		options.body.set( 'copydesk_loaded', String( markOf( post ) ) );
		if ( isProposing ) {
			options.body.set( 'copydesk_propose', '1' );
		}
		return next( options );
	}
	const isSave =
		options.method === 'PUT' &&
		options.data?.id === post.id &&
		options.path?.endsWith( `/${ post.id }` );
	if ( ! isSave ) {
		return next( options );
	}
	try {
		return await next( {
			...options,
			data: { ...options.data, copydesk_loaded: markOf( post ) },
		} );
	} catch ( thrown ) {
		const { blockers = [] } = ( thrown as ApiError ).data ?? {};
		// The one that names a change is about the text. The other is about making the post public.
		if (
			blockers.some(
				( each ) => each.code === 'needs_review' && 'change' in each
			)
		) {
			await exclusively( () => carryEdits( post, true ) );
		}
		throw thrown;
	}
};
