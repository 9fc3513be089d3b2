import {
	Modal,
	Notice,
	TextareaControl,
	TextControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { FormEvent } from 'react';
import { WhatChanged } from '../shared/what-changed';
import { explain, isTextChanged } from './api';
import { config } from './config';
import { DialogButtons } from './form-dialog';
import { formatNumber } from './format-number';
import type { Moves, Question } from './use-moves';

function wording( { card, option }: Question ): {
	title: string;
	action: string;
	effect?: string;
} {
	if ( option.direction === 'live' ) {
		return {
			title: __( 'Schedule', 'copydesk' ),
			action: __( 'Schedule', 'copydesk' ),
			effect: card.is_change
				? __(
						'The live post will change at the time you choose.',
						'copydesk'
					)
				: __(
						'It will be published at the time you choose.',
						'copydesk'
					),
		};
	}
	if ( option.direction === 'forward' ) {
		return {
			title: sprintf(
				/* translators: %s: A status. */
				__( 'Move to %s', 'copydesk' ),
				option.label
			),
			action: __( 'Move', 'copydesk' ),
		};
	}
	return {
		title: sprintf(
			/* translators: %s: A status. */
			__( 'Send back to %s', 'copydesk' ),
			option.label
		),
		action: __( 'Send back', 'copydesk' ),
		effect:
			card.status === 'future'
				? __(
						'It will no longer be scheduled for publishing.',
						'copydesk'
					)
				: undefined,
	};
}

/** Asks for the reason for sending a post back, or for the date to schedule it for. */
export function MoveDialog( {
	question,
	moves,
}: {
	question: Question;
	moves: Moves;
} ) {
	const { card, option } = question;
	const { title, action, effect } = wording( question );
	const isScheduling = option.direction === 'live';
	const [ note, setNote ] = useState( '' );
	const [ date, setDate ] = useState(
		( question.date ?? config.tomorrow ).slice( 0, 16 )
	);
	const [ isBusy, setIsBusy ] = useState( false );
	const [ seen, setSeen ] = useState( question.seen );
	const [ timesStale, setTimesStale ] = useState( 0 );
	const [ error, setError ] = useState( '' );

	const submit = async ( event: FormEvent ) => {
		event.preventDefault();
		if ( isBusy ) {
			return;
		}
		// Not `maxLength`, which would silently cut what is pasted.
		if ( [ ...note ].length > config.maxNoteLength ) {
			setError(
				sprintf(
					/* translators: %s: A number of characters. */
					__( 'Shorten the reason to %s characters.', 'copydesk' ),
					formatNumber( config.maxNoteLength )
				)
			);
			return;
		}
		setError( '' );
		setIsBusy( true );
		await moves
			.confirm(
				question,
				isScheduling ? { note, date, seen } : { note, seen }
			)
			.catch( ( failure ) => {
				setError( explain( failure ) );
				if ( isTextChanged( failure ) ) {
					setTimesStale( timesStale + 1 );
				}
			} );
		setIsBusy( false );
	};

	return (
		<Modal
			title={ title }
			className="copydesk-dialog copydesk-move-dialog"
			size={ timesStale ? 'large' : 'small' }
			focusOnMount="firstContentElement"
			shouldCloseOnClickOutside={ false }
			onRequestClose={ moves.dismiss }
		>
			<form onSubmit={ submit }>
				<p>
					<strong>
						<bdi>{ card.title }</bdi>
					</strong>
					{ effect }
				</p>
				{ isScheduling && (
					<TextControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						type="datetime-local"
						required
						label={ __( 'Date and time', 'copydesk' ) }
						help={ sprintf(
							/* translators: %s: A time zone. */
							__( 'In the site’s time zone, %s.', 'copydesk' ),
							config.timeZone
						) }
						value={ date }
						onChange={ setDate }
					/>
				) }
				{ ( ! isScheduling || option.needs_note ) && (
					<TextareaControl
						__nextHasNoMarginBottom
						required={ option.needs_note }
						label={
							option.needs_note
								? __( 'Reason', 'copydesk' )
								: __( 'Reason (optional)', 'copydesk' )
						}
						help={ __(
							'The author can read this in the post’s history.',
							'copydesk'
						) }
						value={ note }
						onChange={ setNote }
					/>
				) }
				{ error && (
					<Notice status="error" isDismissible={ false }>
						{ error }
					</Notice>
				) }
				{ timesStale > 0 && (
					<WhatChanged
						key={ timesStale }
						postId={ card.id }
						since={ card.is_change ? 'live' : undefined }
						onLoad={ setSeen }
					/>
				) }
				<DialogButtons
					action={ action }
					isBusy={ isBusy }
					onCancel={ moves.dismiss }
				/>
			</form>
		</Modal>
	);
}
