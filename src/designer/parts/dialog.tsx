import { Button, Modal, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormEvent, ReactNode } from 'react';
import { toFailure } from '../api';

interface Props {
	title: string;
	submitLabel: string;
	/** What it throws is shown, and the dialog stays open. */
	onSubmit: () => unknown;
	onClose: () => void;
	/** Keeps the focus, and so the view, at the top. */
	startsWithText?: boolean;
	children: ReactNode;
}

export function Dialog( {
	title,
	submitLabel,
	onSubmit,
	onClose,
	startsWithText,
	children,
}: Props ) {
	const [ isBusy, setBusy ] = useState( false );
	const [ error, setError ] = useState( '' );

	async function submit( event: FormEvent ) {
		event.preventDefault();
		if ( isBusy ) {
			return;
		}
		setBusy( true );
		setError( '' );
		try {
			await onSubmit();
			onClose();
		} catch ( thrown ) {
			setError( toFailure( thrown ).message );
		}
		setBusy( false );
	}

	return (
		<Modal
			className="copydesk-dialog"
			size="medium"
			title={ title }
			onRequestClose={ onClose }
			shouldCloseOnClickOutside={ false }
			focusOnMount={ startsWithText || 'firstContentElement' }
		>
			<form className="copydesk-stack" onSubmit={ submit }>
				{ children }
				<div className="copydesk-dialog__footer">
					{ error && (
						<Notice status="error" isDismissible={ false }>
							{ error }
						</Notice>
					) }
					<div className="copydesk-dialog__buttons">
						<Button
							__next40pxDefaultSize
							variant="tertiary"
							onClick={ onClose }
						>
							{ __( 'Cancel', 'copydesk' ) }
						</Button>
						<Button
							__next40pxDefaultSize
							variant="primary"
							type="submit"
							isBusy={ isBusy }
						>
							{ submitLabel }
						</Button>
					</div>
				</div>
			</form>
		</Modal>
	);
}
