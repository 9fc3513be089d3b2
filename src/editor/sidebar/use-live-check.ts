import { debounce } from '@wordpress/compose';
import { subscribe } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { read } from '../core-stores';
import { refreshPostState } from '../moves/standing';

const PAUSE = 700;

/**
 * Keeps the post's blockers current while the sidebar is open, as only the server knows the rules.
 * It subscribes outside React, so that typing renders nothing.
 */
export function useLiveCheck( followsEdits: boolean ): void {
	useEffect( () => {
		// A failed check leaves the list as it was; the move itself is checked in any case.
		const check = (): void =>
			void (
				read( 'core/editor' ).isSavingPost() ||
				refreshPostState().catch( () => {} )
			);
		check();
		if ( ! followsEdits ) {
			return;
		}
		const { type, id } = read( 'core/editor' ).getCurrentPost();
		const getEdits = (): Record< string, unknown > | undefined =>
			read( 'core' ).getEntityRecordEdits( 'postType', type, id );
		const checkSoon = debounce( check, PAUSE );
		let edits = getEdits();
		const stop = subscribe( () => {
			// Receiving a check's answer makes a new object of the same edits.
			if ( ! isShallowEqual( edits, getEdits() ) ) {
				checkSoon();
			}
			edits = getEdits();
		}, 'core' );
		return () => {
			stop();
			checkSoon.cancel();
		};
	}, [ followsEdits ] );
}

function isShallowEqual(
	a: Record< string, unknown > = {},
	b: Record< string, unknown > = {}
): boolean {
	return Object.keys( { ...a, ...b } ).every(
		( key ) => a[ key ] === b[ key ]
	);
}
