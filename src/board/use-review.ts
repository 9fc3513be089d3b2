import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { explain, isTextChanged, sendApproval } from './api';
import { markRead, seenText } from './seen';
import type { Card, Targets } from './types';

type Step = NonNullable< Targets[ 'approve' ] >;

interface Action {
	label: string;
	run: ( seen: string ) => Promise< unknown >;
}

export interface Review {
	card: Card;
	/** Whether it opened because the text is not the one that the user saw. */
	isStale: boolean;
	action?: Action;
}

/** Approving a card where it stands, and reading what changed first. */
export function useReview( refresh: ( keep?: number ) => Promise< void > ) {
	const [ review, setReview ] = useState< Review >();
	const { createSuccessNotice, createErrorNotice } =
		useDispatch( noticesStore );
	const notice = ( card: Card ) => ( {
		id: `copydesk-move-${ card.id }`,
		type: 'snackbar' as const,
	} );

	const send = async ( card: Card, { step }: Step, seen?: string ) => {
		await sendApproval( card, step, seen );
		if ( seen ) {
			markRead( card, seen );
		}
		createSuccessNotice(
			sprintf(
				/* translators: %s: A post's title. */
				__( 'You approved “%s”.', 'copydesk' ),
				card.title
			),
			notice( card )
		);
		refresh( card.id );
	};

	const approving = ( card: Card, step: Step ): Action => ( {
		label: __( 'Approve', 'copydesk' ),
		run: ( seen ) => send( card, step, seen ),
	} );

	const showStale = ( card: Card, action: Action ) =>
		setReview( { card, isStale: true, action } );

	const approve = ( card: Card, step: Step, current?: string | null ) =>
		send( card, step, seenText( card, current ) ).catch( ( error ) => {
			if ( isTextChanged( error ) ) {
				showStale( card, approving( card, step ) );
				return;
			}
			createErrorNotice(
				sprintf(
					/* translators: 1: A post's title. 2: One or more sentences that say why. */
					__( '“%1$s” was not approved. %2$s', 'copydesk' ),
					card.title,
					explain( error )
				),
				{ ...notice( card ), explicitDismiss: true }
			);
			refresh( card.id );
		} );

	const compare = ( card: Card, step: Step | null ) =>
		setReview( {
			card,
			isStale: false,
			action: step ? approving( card, step ) : undefined,
		} );

	const closeReview = () => setReview( undefined );

	return { review, approve, compare, showStale, closeReview };
}
