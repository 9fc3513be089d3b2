import { Button } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { Section } from '../parts/section';
import type { Webhook } from './types';
import type { Form } from './use-notifications';
import { WebhookCard } from './webhook-card';

function blank(): Webhook {
	const random = crypto.getRandomValues( new Uint32Array( 2 ) );
	return {
		id: `w${ Array.from( random, ( part ) => part.toString( 36 ).padStart( 7, '0' ) ).join( '' ) }`,
		name: '',
		url: '',
		format: 'json',
		secret: '',
		enabled: true,
		events: [ 'moves', 'approvals', 'changes' ],
	};
}

export function Webhooks( {
	form,
	webhooks,
	max,
}: {
	form: Form;
	webhooks: Webhook[];
	max: number;
} ) {
	const addButton = useRef< HTMLButtonElement >( null );
	const isFull = webhooks.length >= max;
	return (
		<Section
			title={ __( 'Webhooks', 'copydesk' ) }
			description={ __(
				'Post what happens to a chat channel or another service. Messages include notes and the titles of unpublished posts.',
				'copydesk'
			) }
		>
			{ webhooks.map( ( webhook, index ) => (
				<WebhookCard
					key={ webhook.id }
					form={ form }
					webhook={ webhook }
					title={
						webhook.name.trim() ||
						sprintf(
							/* translators: %d: A webhook's place in the list. */
							__( 'Webhook %d', 'copydesk' ),
							index + 1
						)
					}
					onChange={ ( changes ) =>
						form.edit( {
							webhooks: webhooks.map( ( each ) =>
								each === webhook
									? { ...each, ...changes }
									: each
							),
						} )
					}
					onRemove={ () => {
						form.edit( {
							webhooks: webhooks.filter(
								( each ) => each !== webhook
							),
						} );
						addButton.current?.focus();
					} }
				/>
			) ) }
			<div className="copydesk-notifications__row">
				<Button
					ref={ addButton }
					__next40pxDefaultSize
					variant="secondary"
					aria-disabled={ isFull }
					onClick={ () =>
						isFull ||
						form.edit( { webhooks: [ ...webhooks, blank() ] } )
					}
				>
					{ __( 'Add Webhook', 'copydesk' ) }
				</Button>
				{ isFull && (
					<p>
						{ __(
							'This site has as many webhooks as it can have.',
							'copydesk'
						) }
					</p>
				) }
			</div>
		</Section>
	);
}
