import { Button, Modal, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { WhatChanged } from '.';
import type { Source } from './types';
import './review-dialog.scss';

export interface ReviewDialogProps extends Source {
	title?: string;
	intro?: string;
	/** The dialog closes when `run` resolves, and shows the message of what it rejects with. */
	action?: { label: string; run: ( seen: string ) => Promise< unknown > };
	onClose: () => void;
}

/** Shows what changed in a post, and lets the user act on exactly the text that it shows. */
export function ReviewDialog( {
	title = __( 'What changed', 'copydesk' ),
	intro,
	action,
	onClose,
	...source
}: ReviewDialogProps ): ReactNode {
	const [ seen, setSeen ] = useState< string >();
	const [ round, setRound ] = useState( 0 );
	const [ isBusy, setIsBusy ] = useState( false );
	const [ problem, setProblem ] = useState< string >();

	const run = async (): Promise< void > => {
		setIsBusy( true );
		setProblem( undefined );
		try {
			await action?.run( seen ?? '' );
			onClose();
		} catch ( thrown ) {
			const { code, message } = thrown as Record< string, string >;
			if ( code === 'copydesk_text_changed' ) {
				setSeen( undefined );
				setRound( round + 1 );
				setProblem(
					__(
						'The post changed again while you were reading. This is the latest.',
						'copydesk'
					)
				);
			} else {
				setProblem( message );
			}
		}
		setIsBusy( false );
	};

	return (
		<Modal
			className="copydesk-review"
			title={ title }
			size="large"
			onRequestClose={ onClose }
		>
			{ intro && <p className="copydesk-review__intro">{ intro }</p> }
			<WhatChanged key={ round } { ...source } onLoad={ setSeen } />
			{ action && (
				<div className="copydesk-review__actions">
					{ problem && (
						<Notice status="warning" isDismissible={ false }>
							{ problem }
						</Notice>
					) }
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
						isBusy={ isBusy }
						disabled={ isBusy || ! seen }
						accessibleWhenDisabled
						onClick={ run }
					>
						{ action.label }
					</Button>
				</div>
			) }
		</Modal>
	);
}
