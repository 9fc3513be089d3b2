import { Button, Notice, Spinner, ToggleControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { Section } from '../parts/section';
import { DeliveryRow } from './delivery-row';
import { useNotifications, type Form } from './use-notifications';
import { Webhooks } from './webhooks';
import './notifications.scss';

export default function Notifications() {
	const form = useNotifications();
	const { stored, settings } = form;
	if ( ! stored || ! settings ) {
		return form.failure ? <FailureNotice form={ form } /> : <Spinner />;
	}
	return (
		<div className="copydesk-notifications">
			{ stored.stalled && (
				<Notice status="warning" isDismissible={ false }>
					{ __(
						'Notifications are late, because WP-Cron is not running. Ask your host to request wp-cron.php every minute.',
						'copydesk'
					) }
				</Notice>
			) }
			{ stored.fault && (
				<Notice status="warning" isDismissible={ false }>
					{ sprintf(
						/* translators: %s: An error message. */
						__(
							'The latest notifications could not be prepared: %s',
							'copydesk'
						),
						stored.fault
					) }
				</Notice>
			) }
			<Section
				title={ __( 'Email', 'copydesk' ) }
				description={ __(
					'Each person can turn these off in their profile. A test goes to your own address.',
					'copydesk'
				) }
			>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Email people about moves', 'copydesk' ) }
					help={ __(
						'Approvers and the assignee hear when it is their turn, as when an approval is out of date. The author hears when a post is sent back or goes live.',
						'copydesk'
					) }
					checked={ settings.email }
					onChange={ ( email ) => form.edit( { email } ) }
				/>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Email people about comments', 'copydesk' ) }
					help={ __(
						'A post’s followers hear of each comment in its discussion, and so does anyone who is mentioned.',
						'copydesk'
					) }
					checked={ settings.comments }
					onChange={ ( comments ) => form.edit( { comments } ) }
				/>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __(
						'Send a daily reminder of overdue posts',
						'copydesk'
					) }
					help={ __(
						'It goes out each morning to the assignee, or to the author when no assignee can open the post.',
						'copydesk'
					) }
					checked={ settings.reminder }
					onChange={ ( reminder ) => form.edit( { reminder } ) }
				/>
				<DeliveryRow form={ form } target="email" />
			</Section>
			<Webhooks
				form={ form }
				webhooks={ settings.webhooks }
				max={ stored.max_webhooks }
			/>
			<FailureNotice form={ form } />
			<div className="copydesk-notifications__row">
				<Button
					__next40pxDefaultSize
					variant="primary"
					isBusy={ form.busy === 'save' }
					aria-disabled={ !! form.busy }
					onClick={ () => form.busy || form.save() }
				>
					{ __( 'Save Notifications', 'copydesk' ) }
				</Button>
				{ form.isDirty && (
					<p>{ __( 'Unsaved changes', 'copydesk' ) }</p>
				) }
				{ ! form.isDirty && form.isSaved && (
					<p>{ __( 'Settings saved.', 'copydesk' ) }</p>
				) }
			</div>
		</div>
	);
}

function FailureNotice( { form }: { form: Form } ) {
	const { failure, stored, load } = form;
	// A webhook's own fields show what is wrong with them.
	if ( ! failure || failure.data?.webhook ) {
		return null;
	}
	const label = stored
		? __( 'Load Their Settings', 'copydesk' )
		: __( 'Try Again', 'copydesk' );
	return (
		<div ref={ reveal }>
			<Notice
				status="error"
				isDismissible={ false }
				actions={
					! stored || failure.data?.status === 409
						? [ { label, onClick: load } ]
						: []
				}
			>
				{ failure.message }
			</Notice>
		</div>
	);
}

/** The button that failed may be far up the page. */
function reveal( element: HTMLElement | null ) {
	element?.scrollIntoView( { block: 'nearest' } );
}
