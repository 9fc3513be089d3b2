import { dateI18n, getSettings } from '@wordpress/date';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Delivery } from './types';

/** The last delivery's result, and what still waits, in sentences. */
export function describe( delivery?: Delivery ): string {
	const waiting = delivery?.waiting ?? 0;
	return [
		delivery?.last
			? headline( delivery.last )
			: __( 'Nothing has been sent yet.', 'copydesk' ),
		delivery?.last?.message,
		waiting > 0 &&
			sprintf(
				/* translators: %d: A number of messages. */
				_n(
					'%d message is waiting.',
					'%d messages are waiting.',
					waiting,
					'copydesk'
				),
				waiting
			),
	]
		.filter( Boolean )
		.join( ' ' );
}

function headline( { ok, test, time }: NonNullable< Delivery[ 'last' ] > ) {
	const date = dateI18n(
		getSettings().formats.datetime,
		new Date( time * 1000 )
	);
	if ( test ) {
		return ok
			? sprintf(
					/* translators: %s: A date and time. */
					__( 'Test sent on %s.', 'copydesk' ),
					date
				)
			: sprintf(
					/* translators: %s: A date and time. */
					__( 'Test failed on %s.', 'copydesk' ),
					date
				);
	}
	return ok
		? sprintf(
				/* translators: %s: A date and time. */
				__( 'Last sent on %s.', 'copydesk' ),
				date
			)
		: sprintf(
				/* translators: %s: A date and time. */
				__( 'Last delivery failed on %s.', 'copydesk' ),
				date
			);
}
