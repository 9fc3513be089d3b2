import { Button, Modal, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormEvent, ReactNode } from 'react';
import { explain } from './api';

interface Props {
	title: string;
	/** What the dialog is about, such as a post's title. */
	subject: string;
	action: string;
	/** If it rejects, the dialog says why and stays open, with the user's words. */
	onSubmit: () => Promise< unknown >;
	onClose: () => void;
	children: ReactNode;
}

export function FormDialog( {
	title,
	subject,
	action,
	onSubmit,
	onClose,
	children,
}: Props ) {
	const [ isBusy, setIsBusy ] = useState( false );
	const [ error, setError ] = useState( '' );

	const submit = async ( event: FormEvent ) => {
		event.preventDefault();
		if ( ! isBusy ) {
			setError( '' );
			setIsBusy( true );
			await onSubmit().then( onClose, ( failure ) =>
				setError( explain( failure ) )
			);
			setIsBusy( false );
		}
	};

	return (
		<Modal
			title={ title }
			className="copydesk-dialog"
			size="small"
			focusOnMount="firstContentElement"
			shouldCloseOnClickOutside={ false }
			onRequestClose={ onClose }
		>
			<form onSubmit={ submit }>
				<p>
					<strong>
						<bdi>{ subject }</bdi>
					</strong>
				</p>
				{ children }
				{ error && (
					<Notice status="error" isDismissible={ false }>
						{ error }
					</Notice>
				) }
				<DialogButtons
					action={ action }
					isBusy={ isBusy }
					onCancel={ onClose }
				/>
			</form>
		</Modal>
	);
}

interface ButtonsProps {
	action: string;
	isBusy: boolean;
	onCancel: () => void;
}

export function DialogButtons( { action, isBusy, onCancel }: ButtonsProps ) {
	return (
		<div className="copydesk-dialog__buttons">
			<Button
				__next40pxDefaultSize
				variant="tertiary"
				onClick={ onCancel }
			>
				{ __( 'Cancel', 'copydesk' ) }
			</Button>
			<Button
				__next40pxDefaultSize
				variant="primary"
				type="submit"
				isBusy={ isBusy }
				aria-disabled={ isBusy }
			>
				{ action }
			</Button>
		</div>
	);
}
