import { speak } from '@wordpress/a11y';
import { useEffect, useRef } from '@wordpress/element';
import { _n, sprintf } from '@wordpress/i18n';
import { formatNumber } from './format-number';
import type { Filters } from './types';

/** Tells screen readers what a change of filters found. */
export function useSpokenTotal( filters: Filters, total: number ) {
	const key = JSON.stringify( filters );
	const spokenRef = useRef( key );
	useEffect( () => {
		if ( key !== spokenRef.current ) {
			spokenRef.current = key;
			speak(
				sprintf(
					/* translators: %s: A number of posts. */
					_n(
						'%s post found.',
						'%s posts found.',
						total,
						'copydesk'
					),
					formatNumber( total )
				)
			);
		}
	}, [ key, total ] );
}
