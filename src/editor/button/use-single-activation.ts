import { useEffect } from '@wordpress/element';

/**
 * Drops the second half of a double click, and the repeats of a held key, that began on the button.
 * A quick server has finished the move by then, and they would make another or land on Publish.
 */
export function useSingleActivation( selector: string ): void {
	useEffect( () => {
		let beganOnButton = false;
		const filter = ( event: MouseEvent | KeyboardEvent ): void => {
			const isRepeat =
				'repeat' in event
					? event.repeat && event.key === 'Enter'
					: event.detail > 1;
			if ( ! isRepeat ) {
				beganOnButton = !! ( event.target as Element ).closest?.(
					selector
				);
			} else if ( beganOnButton ) {
				event.preventDefault();
				event.stopPropagation();
			}
		};
		window.addEventListener( 'click', filter, true );
		window.addEventListener( 'keydown', filter, true );
		return () => {
			window.removeEventListener( 'click', filter, true );
			window.removeEventListener( 'keydown', filter, true );
		};
	}, [ selector ] );
}
