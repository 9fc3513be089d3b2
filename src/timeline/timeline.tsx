import { speak } from '@wordpress/a11y';
import { Button, Spinner } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { deleteComment, messageOf, setFollowing } from './api';
import { CommentForm } from './comment-form';
import { EntryHead, EntryText } from './entry';
import { Followers } from './followers';
import { NotesLink } from './notes-link';
import { OwnComment } from './own-comment';
import type { SavedComment } from './types';
import { useTimeline } from './use-timeline';
import './timeline.scss';

interface Props {
	postId: number;
	/** Only the block editor has Notes. */
	onOpenNotes?: () => void;
}

function unreachedText( { unreached }: SavedComment ): string {
	return unreached.length
		? sprintf(
				/* translators: %s: One or more handles, such as "@sam". */
				__(
					'Saved. Nobody who can open this post is called %s, so that mention reached no one.',
					'copydesk'
				),
				unreached.map( ( handle ) => `@${ handle }` ).join( ' / ' )
			)
		: '';
}

/** A post's moves, approvals and comments, newest first, under the form for a new comment. */
export function Timeline( { postId, onOpenNotes }: Props ): ReactNode {
	const { timeline, error, reload, loadMore } = useTimeline( postId );
	const [ problem, setProblem ] = useState( '' );
	const root = useRef< HTMLDivElement >( null );

	async function onSaved( saved: SavedComment ) {
		setProblem( unreachedText( saved ) );
		await reload();
	}

	async function run( request: Promise< unknown >, done: string ) {
		setProblem( '' );
		try {
			await request;
			speak( done );
		} catch ( failure ) {
			setProblem( messageOf( failure ) );
		}
		await reload();
	}

	function remove( id: number ) {
		root.current?.focus();
		run(
			deleteComment( postId, id ),
			__( 'Comment deleted.', 'copydesk' )
		);
	}

	function follow( following: boolean ) {
		run(
			setFollowing( postId, following ),
			following
				? __( 'You follow this post.', 'copydesk' )
				: __( 'You no longer follow this post.', 'copydesk' )
		);
	}

	const form = { postId, maxLength: timeline?.max_length ?? 0, onSaved };
	return (
		<div
			ref={ root }
			className="copydesk-timeline"
			tabIndex={ -1 }
			aria-busy={ ! timeline && ! error }
		>
			{ ! timeline && ! error && <Spinner /> }
			{ timeline && (
				<>
					<CommentForm { ...form } />
					{ problem && (
						<p className="copydesk-timeline__problem" role="alert">
							{ problem }
						</p>
					) }
					<Followers
						timeline={ timeline }
						onToggle={ () => follow( ! timeline.following ) }
					/>
				</>
			) }
			{ !! timeline?.items.length && (
				<ol aria-label={ __( 'History and discussion', 'copydesk' ) }>
					{ timeline.items.map( ( item ) => (
						<li key={ item.key } className={ `is-${ item.type }` }>
							<EntryHead item={ item } />
							{ item.own ? (
								<OwnComment
									{ ...form }
									item={ item }
									comment={ item.own }
									onDelete={ () =>
										item.own && remove( item.own.id )
									}
								/>
							) : (
								<EntryText item={ item } />
							) }
						</li>
					) ) }
				</ol>
			) }
			{ error && (
				<p className="copydesk-timeline__problem" role="alert">
					{ error }
				</p>
			) }
			{ ( error || timeline?.more ) && (
				<Button variant="link" onClick={ error ? reload : loadMore }>
					{ error
						? __( 'Try again', 'copydesk' )
						: __( 'Show older', 'copydesk' ) }
				</Button>
			) }
			{ onOpenNotes && timeline && timeline.notes !== null && (
				<NotesLink count={ timeline.notes } onOpen={ onOpenNotes } />
			) }
		</div>
	);
}
