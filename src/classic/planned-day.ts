import { field } from './page';

/** Fills in core's date fields, which turns Publish into Schedule. */
export function offerPlannedDay(): void {
	const offer = document.querySelector< HTMLElement >(
		'[data-copydesk-day]'
	);
	offer?.addEventListener( 'click', () => {
		const parts = offer.dataset.copydeskDay?.split( /\D/ ) ?? [];
		[ 'aa', 'mm', 'jj', 'hh', 'mn' ].forEach( ( name, index ) => {
			const input = field( name );
			if ( input ) {
				input.value = parts[ index ] ?? '';
			}
		} );
		document.querySelector< HTMLElement >( '.save-timestamp' )?.click();
	} );
}
