import type { Card } from './types';

// The board refreshes by itself, so a card's latest fingerprint may be of words that the user never saw.
// What counts is the text that the card had when it first appeared at its step.
const texts = new Map< number, { status: string; fingerprint: string } >();

export function noteTexts( cards: Card[] ): void {
	for ( const { id, status, fingerprint } of cards ) {
		if ( ! fingerprint ) {
			texts.delete( id );
		} else if ( texts.get( id )?.status !== status ) {
			texts.set( id, { status, fingerprint } );
		}
	}
}

/** The user has read this text. */
export function markRead( { id, status }: Card, fingerprint: string ): void {
	texts.set( id, { status, fingerprint } );
}

export function forgetText( { id }: Card ): void {
	texts.delete( id );
}

/** What to send as `seen`. `current` is the fingerprint from when the card was picked up. */
export function seenText(
	card: Card,
	current?: string | null
): string | undefined {
	return texts.get( card.id )?.fingerprint ?? current ?? undefined;
}
