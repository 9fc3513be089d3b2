import { isRTL } from '@wordpress/i18n';
import type { KeyboardEvent } from 'react';

const HANDLE = '.copydesk-card__handle';

export const handleId = ( postId: number ) => `copydesk-card-${ postId }`;
export const headingId = ( slug: string ) => `copydesk-column-${ slug }`;

/** 1 for the arrow key that points to the next column, -1 for the previous, and otherwise 0. */
export function columnOffset( key: string ): number {
	const offset =
		Number( key === 'ArrowRight' ) - Number( key === 'ArrowLeft' );
	return isRTL() ? -offset : offset;
}

export function revealColumn( slug: string ): void {
	document
		.getElementById( headingId( slug ) )
		?.closest( 'header' )
		?.scrollIntoView( { block: 'nearest', inline: 'nearest' } );
}

/** Scrolls to a card, once it has been drawn. */
export function revealCard( postId: number ): void {
	requestAnimationFrame( () =>
		document
			.getElementById( handleId( postId ) )
			?.closest( '.copydesk-card' )
			?.scrollIntoView( { block: 'nearest', inline: 'nearest' } )
	);
}

/** A card that changes column is a new element, and one that no longer matches the filters is gone. */
export function recoverFocus(
	root: HTMLElement,
	postId: number,
	slug: string
): void {
	const page = root.ownerDocument;
	if ( page.activeElement === page.body ) {
		(
			page.getElementById( handleId( postId ) ) ??
			page.getElementById( headingId( slug ) )
		)?.focus();
	}
}

/** Lets the arrow keys go from one card's handle to another's, sparing a long run of Tab presses. */
export function focusNeighbour( event: KeyboardEvent< HTMLElement > ): void {
	const across = columnOffset( event.key );
	const down =
		Number( event.key === 'ArrowDown' ) - Number( event.key === 'ArrowUp' );
	if (
		( ! across && ! down ) ||
		event.altKey ||
		event.metaKey ||
		event.ctrlKey
	) {
		return;
	}
	const handle = event.currentTarget;
	const grid = [
		...handle.ownerDocument.querySelectorAll( '.copydesk-column' ),
	]
		.map( ( column ) => [
			...column.querySelectorAll< HTMLElement >( HANDLE ),
		] )
		.filter( ( handles ) => handles.length );
	const here = grid.findIndex( ( handles ) => handles.includes( handle ) );
	const row = ( grid[ here ]?.indexOf( handle ) ?? 0 ) + down;
	const column = grid[ here + across ];
	column?.[ Math.min( row, column.length - 1 ) ]?.focus();
	event.preventDefault();
}
