import { useDispatch } from '@wordpress/data';
import { useCallback, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import {
	explain,
	fetchTargets,
	isTextChanged,
	sendMove,
	type MoveDetails,
} from './api';
import { refusal } from './columns';
import { forgetText, seenText } from './seen';
import type { Card, MoveOption, Targets } from './types';
import { useReview } from './use-review';

/** A move that waits for a reason or a date. */
export interface Question {
	card: Card;
	option: MoveOption;
	date: string | null;
	seen?: string;
}

interface Placement {
	card: Card;
	to: string;
}

/** Moves cards: at once on screen, and back again if the server refuses. */
export function useMoves(
	steps: string[],
	commit: ( card: Card, to: string ) => void,
	refresh: ( keep?: number ) => Promise< void >
) {
	const [ pending, setPending ] = useState< Placement[] >( [] );
	const [ question, setQuestion ] = useState< Question >();
	// A new object whenever the latest card may have changed column, for the focus to follow it.
	const [ followed, setFollowed ] = useState< Placement >();
	const { createSuccessNotice, createErrorNotice, removeNotice } =
		useDispatch( noticesStore );

	const reviewing = useReview( refresh );

	const hold = useCallback( ( card: Card, to?: string ) => {
		setPending( ( current ) => [
			...current.filter( ( each ) => each.card.id !== card.id ),
			...( to ? [ { card, to } ] : [] ),
		] );
		setFollowed( { card, to: to ?? card.status } );
	}, [] );

	/** Shows the board as the server has it, which after a conflict is not as it was. */
	const settle = async ( card: Card, at: string ) => {
		hold( card );
		await refresh( card.id );
		setFollowed( { card, to: at } );
	};

	const noticeId = ( card: Card ) => `copydesk-move-${ card.id }`;

	const refuse = ( card: Card, reason: string, targets?: Targets ) => {
		const approval = targets?.approve;
		createErrorNotice(
			sprintf(
				/* translators: 1: A post's title. 2: One or more sentences that say why. */
				__( '“%1$s” was not moved. %2$s', 'copydesk' ),
				card.title,
				reason
			),
			{
				id: noticeId( card ),
				type: 'snackbar',
				explicitDismiss: true,
				actions: approval
					? [
							{
								label: __( 'Approve', 'copydesk' ),
								onClick: () =>
									reviewing.approve(
										card,
										approval,
										targets.fingerprint
									),
							},
						]
					: [],
			}
		);
		settle( card, card.status );
	};

	/** Rejects if the move fails. */
	const send = async (
		card: Card,
		to: string,
		label: string,
		details: MoveDetails
	) => {
		await sendMove( card, to, details );
		forgetText( card );
		commit( card, to );
		const canUndo = ! details.undo && steps.includes( card.status );
		const moved = { ...card, status: to, status_label: label };
		createSuccessNotice(
			sprintf(
				/* translators: 1: A post's title. 2: A status. */
				__( '“%1$s” moved to %2$s.', 'copydesk' ),
				card.title,
				label
			),
			{
				id: noticeId( card ),
				type: 'snackbar',
				actions: canUndo
					? [
							{
								label: __( 'Undo', 'copydesk' ),
								onClick: () =>
									undo(
										moved,
										card.status,
										card.status_label
									),
							},
						]
					: [],
			}
		);
		settle( card, to );
	};

	const undo = ( card: Card, to: string, label: string ) => {
		removeNotice( noticeId( card ) );
		hold( card, to );
		send( card, to, label, { undo: true } ).catch( ( error ) =>
			refuse( card, explain( error ) )
		);
	};

	/** Where the text is no longer the one that the user saw, they can read it and then go on. */
	const advance = ( card: Card, { to, label }: MoveOption, seen?: string ) =>
		send( card, to, label, { seen } ).catch( ( error ) => {
			if ( ! isTextChanged( error ) ) {
				throw error;
			}
			settle( card, card.status );
			reviewing.showStale( card, {
				label: sprintf(
					/* translators: %s: A status. */
					__( 'Move to %s', 'copydesk' ),
					label
				),
				run: ( read ) => send( card, to, label, { seen: read } ),
			} );
		} );

	/** `answer` is the card's targets, if they were asked for when it was picked up. */
	const move = async (
		card: Card,
		to: string,
		answer: Promise< Targets > = fetchTargets( card )
	) => {
		removeNotice( noticeId( card ) );
		hold( card, to );
		try {
			const targets = await answer;
			const option = targets.moves.find( ( each ) => each.to === to );
			const seen = seenText( card, targets.fingerprint );
			if ( ! option ) {
				refuse(
					card,
					__(
						'The workflow has changed in the meantime.',
						'copydesk'
					)
				);
			} else if ( option.blockers.length ) {
				refuse( card, refusal( targets, to ), targets );
			} else if (
				option.direction === 'forward' &&
				! option.needs_note
			) {
				await advance( card, option, seen );
			} else {
				hold( card );
				setQuestion( { card, option, date: targets.date, seen } );
			}
		} catch ( error ) {
			refuse( card, explain( error ) );
		}
	};

	const dismiss = () => {
		setQuestion( undefined );
		setFollowed(
			question && { card: question.card, to: question.card.status }
		);
	};

	/** Rejects if the move fails. The question then stays open, with the user's words. */
	const confirm = async (
		{ card, option }: Question,
		details: MoveDetails
	) => {
		try {
			await send( card, option.to, option.label, details );
			setQuestion( undefined );
		} catch ( error ) {
			refresh( card.id );
			throw error;
		}
	};

	return {
		...reviewing,
		pending,
		question,
		followed,
		move,
		undo,
		confirm,
		dismiss,
	};
}

export type Moves = ReturnType< typeof useMoves >;
