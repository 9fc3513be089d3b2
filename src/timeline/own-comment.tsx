import { Button } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { CommentForm } from './comment-form';
import { EntryText } from './entry';
import type { Item, SavedComment } from './types';

interface Props {
	postId: number;
	maxLength: number;
	item: Item;
	comment: NonNullable< Item[ 'own' ] >;
	onSaved: ( saved: SavedComment ) => Promise< void >;
	onDelete: () => void;
}

type Mode = 'shown' | 'editing' | 'deleting';

/** The text of a comment that the reader wrote, and may edit or delete. */
export function OwnComment( {
	item,
	onSaved,
	onDelete,
	...form
}: Props ): ReactNode {
	// Undefined until a button is used. That button then goes, so the focus needs a new place.
	const [ mode, setMode ] = useState< Mode >();
	const safeButton = useRef< HTMLButtonElement >( null );
	useEffect( () => {
		if ( mode ) {
			safeButton.current?.focus();
		}
	}, [ mode ] );

	if ( mode === 'editing' ) {
		return (
			<CommentForm
				{ ...form }
				onCancel={ () => setMode( 'shown' ) }
				onSaved={ async ( saved ) => {
					await onSaved( saved );
					setMode( 'shown' );
				} }
			/>
		);
	}
	const isAsking = mode === 'deleting';
	return (
		<>
			<EntryText item={ item } />
			<div className="copydesk-timeline__actions">
				<Button
					ref={ safeButton }
					variant="link"
					aria-label={
						isAsking ? undefined : __( 'Edit comment', 'copydesk' )
					}
					onClick={ () => setMode( isAsking ? 'shown' : 'editing' ) }
				>
					{ isAsking
						? __( 'Keep comment', 'copydesk' )
						: __( 'Edit', 'copydesk' ) }
				</Button>
				<Button
					variant="link"
					isDestructive
					aria-label={
						isAsking
							? undefined
							: __( 'Delete comment', 'copydesk' )
					}
					onClick={
						isAsking ? onDelete : () => setMode( 'deleting' )
					}
				>
					{ isAsking
						? __( 'Delete for good', 'copydesk' )
						: __( 'Delete', 'copydesk' ) }
				</Button>
			</div>
		</>
	);
}
