import {
	Button,
	Card,
	CardBody,
	CardFooter,
	CardHeader,
	SelectControl,
	TextControl,
	ToggleControl,
} from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { DeliveryRow } from './delivery-row';
import { Topics } from './topics';
import type { Webhook } from './types';
import type { Form } from './use-notifications';

interface Props {
	form: Form;
	webhook: Webhook;
	title: string;
	onChange: ( changes: Partial< Webhook > ) => void;
	onRemove: () => void;
}

const modern = { __next40pxDefaultSize: true, __nextHasNoMarginBottom: true };

export function WebhookCard( {
	form,
	webhook,
	title,
	onChange,
	onRemove,
}: Props ) {
	const id = `copydesk-webhook-${ webhook.id }`;
	const failure =
		form.failure?.data?.webhook === webhook.id ? form.failure : undefined;
	const isNew = useRef( ! form.stored?.deliveries[ webhook.id ] );

	useEffect( () => {
		const name = failure?.data?.field ?? ( isNew.current && 'name' );
		isNew.current = false;
		if ( name ) {
			document.getElementById( `${ id }-${ name }` )?.focus();
		}
	}, [ failure, id ] );

	function field( name: 'name' | 'url' | 'secret', help?: string ) {
		const error = failure?.data?.field === name && failure.message;
		return {
			...modern,
			id: `${ id }-${ name }`,
			value: webhook[ name ],
			onChange: ( value: string ) => onChange( { [ name ]: value } ),
			autoComplete: 'off',
			'aria-invalid': !! error,
			help: error ? (
				<span className="copydesk-notifications__error">{ error }</span>
			) : (
				help
			),
		};
	}

	return (
		<Card role="group" aria-labelledby={ id }>
			<CardHeader>
				<h3 id={ id }>{ title }</h3>
				<Button
					variant="tertiary"
					size="compact"
					isDestructive
					onClick={ onRemove }
				>
					{ __( 'Remove', 'copydesk' ) }
				</Button>
			</CardHeader>
			<CardBody className="copydesk-notifications__stack">
				<TextControl
					{ ...field( 'name' ) }
					label={ __( 'Name', 'copydesk' ) }
					maxLength={ 100 }
				/>
				<TextControl
					{ ...field( 'url' ) }
					label={ __( 'URL', 'copydesk' ) }
					type="url"
					maxLength={ 2000 }
				/>
				<SelectControl
					{ ...modern }
					label={ __( 'Format', 'copydesk' ) }
					value={ webhook.format }
					options={ [
						{
							value: 'json',
							label: __( 'Signed JSON', 'copydesk' ),
						},
						{
							value: 'slack',
							label: __( 'Slack message', 'copydesk' ),
						},
					] }
					onChange={ ( format ) =>
						// The secret's field goes, and must not leave an error that cannot be seen.
						onChange( {
							format,
							secret:
								form.stored?.settings.webhooks.find(
									( each ) => each.id === webhook.id
								)?.secret ?? '',
						} )
					}
				/>
				{ webhook.format === 'json' && (
					<TextControl
						{ ...field(
							'secret',
							__(
								'The receiver checks each message’s Standard Webhooks signature with this. Leave it empty to have a new one made.',
								'copydesk'
							)
						) }
						label={ __( 'Signing secret', 'copydesk' ) }
						maxLength={ 200 }
						spellCheck={ false }
						dir="ltr"
					/>
				) }
				<Topics
					value={ webhook.events }
					onChange={ ( events ) => onChange( { events } ) }
				/>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Send to this webhook', 'copydesk' ) }
					checked={ webhook.enabled }
					onChange={ ( enabled ) => onChange( { enabled } ) }
				/>
			</CardBody>
			<CardFooter>
				<DeliveryRow form={ form } target={ webhook.id } />
			</CardFooter>
		</Card>
	);
}
