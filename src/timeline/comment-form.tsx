import { speak } from '@wordpress/a11y';
import { Button } from '@wordpress/components';
import { useEffect, useId, useRef, useState } from '@wordpress/element';
import { __, _n, _x, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { messageOf, saveComment } from './api';
import { CommentField } from './comment-field';
import type { Item, SavedComment } from './types';
import { useDraft } from './use-draft';

interface Props {
	postId: number;
	maxLength: number;
	/** The comment to edit. Without one, the form adds a new one. */
	comment?: NonNullable< Item[ 'own' ] >;
	onSaved: ( saved: SavedComment ) => Promise< void >;
	onCancel?: () => void;
}

// No <form>: in the classic editor this is inside the post's own.
export function CommentForm( {
	postId,
	maxLength,
	comment,
	onSaved,
	onCancel,
}: Props ): ReactNode {
	const problemId = useId();
	const field = useRef< HTMLTextAreaElement >( null );
	const [ text, setText, forget ] = useDraft(
		`${ postId }:${ comment?.id ?? 'new' }`,
		comment?.text
	);
	const [ isBusy, setIsBusy ] = useState( false );
	const [ error, setError ] = useState( '' );
	const excess = [ ...text.trim() ].length - maxLength;
	const canSend = ! isBusy && text.trim() !== '' && excess <= 0;

	const isEdit = !! comment;
	useEffect( () => {
		if ( isEdit ) {
			field.current?.focus();
		}
	}, [ isEdit ] );

	async function send() {
		if ( ! canSend ) {
			return;
		}
		setIsBusy( true );
		setError( '' );
		try {
			const saved = await saveComment( postId, text, comment?.id );
			forget();
			speak( __( 'Comment saved.', 'copydesk' ) );
			await onSaved( saved );
		} catch ( failure ) {
			setError( messageOf( failure ) );
		}
		setIsBusy( false );
	}

	return (
		<div className="copydesk-timeline__form">
			<CommentField
				postId={ postId }
				fieldRef={ field }
				label={
					isEdit
						? __( 'Your comment', 'copydesk' )
						: __( 'Comment for the team', 'copydesk' )
				}
				value={ text }
				describedBy={ problemId }
				isInvalid={ excess > 0 }
				isReadOnly={ isBusy }
				onChange={ setText }
				onSubmit={ send }
			/>
			<p id={ problemId } className="copydesk-timeline__problem">
				{ excess > 0
					? sprintf(
							/* translators: %d: A number of characters. */
							_n(
								'This is %d character too long.',
								'This is %d characters too long.',
								excess,
								'copydesk'
							),
							excess
						)
					: error && <span role="alert">{ error }</span> }
			</p>
			<div className="copydesk-timeline__actions">
				<Button
					variant="secondary"
					size="compact"
					isBusy={ isBusy }
					aria-disabled={ ! canSend }
					onClick={ send }
				>
					{ isEdit
						? __( 'Save comment', 'copydesk' )
						: _x( 'Comment', 'verb', 'copydesk' ) }
				</Button>
				{ onCancel && (
					<Button
						variant="tertiary"
						size="compact"
						onClick={ () => {
							forget();
							onCancel();
						} }
					>
						{ __( 'Cancel', 'copydesk' ) }
					</Button>
				) }
			</div>
		</div>
	);
}
