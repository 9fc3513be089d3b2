import { speak } from '@wordpress/a11y';
import { Button, Modal, Notice, TextControl } from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { explain } from '../board/api';
import { createFeed, revokeFeed } from './api';
import { config } from './config';

/** Gives, replaces and revokes the user's private iCalendar address. */
export function Subscribe() {
	const [ isOpen, setIsOpen ] = useState( false );
	const [ isSubscribed, setIsSubscribed ] = useState( config.isSubscribed );
	const [ url, setUrl ] = useState( '' );
	const [ isBusy, setIsBusy ] = useState( false );
	const [ error, setError ] = useState( '' );
	const createRef = useRef< HTMLButtonElement >( null );

	/** `request` gives the new address, or an empty one. */
	const change = async ( request: () => Promise< string > ) => {
		if ( isBusy ) {
			return;
		}
		setError( '' );
		setIsBusy( true );
		try {
			const next = await request();
			setUrl( next );
			setIsSubscribed( next !== '' );
		} catch ( failure ) {
			setError( explain( failure ) );
		}
		setIsBusy( false );
	};
	const create = () => change( async () => ( await createFeed() ).url );
	const revoke = () =>
		change( async () => {
			await revokeFeed();
			createRef.current?.focus();
			speak( __( 'The address no longer works.', 'copydesk' ) );
			return '';
		} );

	return (
		<>
			<Button
				size="compact"
				variant="secondary"
				aria-haspopup="dialog"
				onClick={ () => setIsOpen( true ) }
			>
				{ __( 'Subscribe', 'copydesk' ) }
			</Button>
			{ isOpen && (
				<Modal
					title={ __( 'Subscribe to the calendar', 'copydesk' ) }
					className="copydesk-dialog copydesk-subscribe"
					size="medium"
					onRequestClose={ () => setIsOpen( false ) }
				>
					<p>
						{ __(
							'Add a private address to your calendar app, to see there the posts that you can see here. Anyone who has the address can see them too.',
							'copydesk'
						) }
					</p>
					{ url && <FeedAddress key={ url } url={ url } /> }
					{ isSubscribed && ! url && (
						<p>
							{ __(
								'You have an address, which cannot be shown again. Replacing or revoking it stops it at once.',
								'copydesk'
							) }
						</p>
					) }
					{ error && (
						<Notice status="error" isDismissible={ false }>
							{ error }
						</Notice>
					) }
					<div className="copydesk-dialog__buttons">
						{ isSubscribed && (
							<Button
								__next40pxDefaultSize
								variant="tertiary"
								isDestructive
								onClick={ revoke }
							>
								{ __( 'Revoke', 'copydesk' ) }
							</Button>
						) }
						<Button
							__next40pxDefaultSize
							ref={ createRef }
							variant={ isSubscribed ? 'secondary' : 'primary' }
							isBusy={ isBusy }
							onClick={ create }
						>
							{ isSubscribed
								? __( 'Replace the address', 'copydesk' )
								: __( 'Create an address', 'copydesk' ) }
						</Button>
					</div>
				</Modal>
			) }
		</>
	);
}

function FeedAddress( { url }: { url: string } ) {
	const [ isCopied, setIsCopied ] = useState( false );
	const copyRef = useCopyToClipboard< HTMLButtonElement >( url, () => {
		setIsCopied( true );
		speak( __( 'Copied', 'copydesk' ) );
	} );
	const fieldRef = useRef< HTMLInputElement >( null );
	useEffect( () => fieldRef.current?.focus(), [] );

	return (
		<div className="copydesk-subscribe__address">
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				ref={ fieldRef }
				readOnly
				dir="ltr"
				label={ __( 'Your private address', 'copydesk' ) }
				help={ __( 'Copy it now. It is shown only once.', 'copydesk' ) }
				value={ url }
				onChange={ () => {} }
				onFocus={ ( { target } ) => target.select() }
			/>
			<Button __next40pxDefaultSize ref={ copyRef } variant="primary">
				{ isCopied
					? __( 'Copied', 'copydesk' )
					: __( 'Copy', 'copydesk' ) }
			</Button>
			<Button
				__next40pxDefaultSize
				variant="tertiary"
				href={ url.replace( /^https?:/, 'webcal:' ) }
			>
				{ __( 'Open in a calendar app', 'copydesk' ) }
			</Button>
		</div>
	);
}
