import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { explain, sendFields } from '../board/api';
import { sendPlan } from './api';
import { entryKey, refusal } from './places';
import type { Entry, Planned, When } from './types';

interface Placement {
	entry: Entry;
	date: string;
}

async function sendDueDate( entry: Entry, { date }: When ): Promise< Planned > {
	await sendFields( entry, { due_date: date } );
	return {
		date,
		previous: { date: entry.date },
		message: sprintf(
			/* translators: %s: A post's title. */
			__( 'The due date of “%s” was changed.', 'copydesk' ),
			entry.title
		),
	};
}

/** Moves entries to other days: at once on screen, and back again if the server refuses. */
export function usePlans(
	today: string,
	refresh: ( keep?: number ) => Promise< void >
) {
	const [ pending, setPending ] = useState< Placement[] >( [] );
	// A new object whenever the latest entry may have changed day, for the focus to follow it.
	const [ followed, setFollowed ] = useState< Entry >();
	const { createSuccessNotice, createErrorNotice, removeNotice } =
		useDispatch( noticesStore );
	const noticeId = ( entry: Entry ) => `copydesk-plan-${ entryKey( entry ) }`;

	const hold = ( entry: Entry, date?: string ) => {
		setPending( ( current ) => [
			...current.filter(
				( each ) => entryKey( each.entry ) !== entryKey( entry )
			),
			...( date === undefined ? [] : [ { entry, date } ] ),
		] );
		setFollowed( { ...entry } );
	};

	/** Rejects if the move fails. */
	const send = async ( entry: Entry, when: When, isUndo = false ) => {
		const { date, previous, message } = await (
			entry.kind === 'due' ? sendDueDate : sendPlan
		)( entry, when );
		const undo = {
			label: __( 'Undo', 'copydesk' ),
			onClick: () => attempt( { ...entry, date }, previous, true ),
		};
		await refresh( entry.id );
		createSuccessNotice( message, {
			id: noticeId( entry ),
			type: 'snackbar',
			actions: isUndo ? [] : [ undo ],
		} );
	};

	const refuse = ( entry: Entry, reason: string ) =>
		createErrorNotice(
			sprintf(
				/* translators: 1: A post's title. 2: One or more sentences that say why. */
				__( '“%1$s” was not moved. %2$s', 'copydesk' ),
				entry.title,
				reason
			),
			{ id: noticeId( entry ), type: 'snackbar', explicitDismiss: true }
		);

	const attempt = async ( entry: Entry, when: When, isUndo = false ) => {
		removeNotice( noticeId( entry ) );
		hold( entry, when.date );
		await send( entry, when, isUndo ).catch( ( error ) => {
			refuse( entry, explain( error ) );
			refresh( entry.id );
		} );
		hold( entry );
	};

	const move = ( entry: Entry, date: string ) => {
		const reason = refusal( entry, date, today );
		if ( reason ) {
			refuse( entry, reason );
		} else {
			attempt( entry, { date } );
		}
	};

	const follow = ( entry: Entry ) => setFollowed( { ...entry } );

	return { pending, followed, move, send, follow };
}

export type Plans = ReturnType< typeof usePlans >;
