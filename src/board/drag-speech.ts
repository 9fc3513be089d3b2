import { speak } from '@wordpress/a11y';
import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

interface Position {
	title: string;
	/** The name of the column or day that the card is over. */
	place: string;
	isHome: boolean;
	/** Why the card may not go there. Empty if it may. */
	reason: string;
}

/** Tells a screen reader where a card is being held. */
export function useSpokenPosition( position?: Position ): void {
	const message = position ? describe( position ) : '';
	useEffect( () => {
		if ( message ) {
			speak( message, 'assertive' );
		}
	}, [ message ] );
}

export function sayNotMoved(): void {
	speak( __( 'The card was not moved.', 'copydesk' ), 'assertive' );
}

function describe( { title, place, isHome, reason }: Position ): string {
	if ( isHome ) {
		return sprintf(
			/* translators: 1: A post's title. 2: A status or a day. */
			__( 'Holding “%1$s” over %2$s, where it is now.', 'copydesk' ),
			title,
			place
		);
	}
	return reason
		? sprintf(
				/* translators: 1: A status or a day. 2: One or more sentences that say why. */
				__( '%1$s is closed to this card. %2$s', 'copydesk' ),
				place,
				reason
			)
		: sprintf(
				/* translators: %s: A status or a day. */
				__( 'Over %s.', 'copydesk' ),
				place
			);
}
