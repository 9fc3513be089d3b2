import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import { describe } from './describe';
import type { Form } from './use-notifications';

/** "Send a Test", beside the last delivery's result. */
export function DeliveryRow( {
	form,
	target,
}: {
	form: Form;
	target: string;
} ) {
	const delivery = form.stored?.deliveries[ target ];
	return (
		<div className="copydesk-notifications__row">
			<Button
				__next40pxDefaultSize
				variant="secondary"
				isBusy={ form.busy === target }
				aria-disabled={ !! form.busy }
				onClick={ () => form.busy || form.test( target ) }
			>
				{ form.isDirty
					? __( 'Save and Send a Test', 'copydesk' )
					: __( 'Send a Test', 'copydesk' ) }
			</Button>
			<p
				className={ clsx(
					'copydesk-notifications__result',
					delivery?.last &&
						( delivery.last.ok ? 'is-ok' : 'is-failed' )
				) }
			>
				{ describe( delivery ) }
			</p>
		</div>
	);
}
