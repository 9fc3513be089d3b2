import {
	Button,
	CheckboxControl,
	Modal,
	Notice,
	SelectControl,
	Spinner,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { readConfig } from '../../shared/config';
import { LinkField } from './link-field';
import { LinkList } from './link-list';
import type { Config } from './types';
import { useLinks } from './use-links';
import './preview.scss';

interface Props {
	postId: number;
	onClose: () => void;
}

export default function ShareDialog( { postId, onClose }: Props ) {
	const config = readConfig< Config >( 'editor' );
	const [ lifetime, setLifetime ] = useState( config.lifetime );
	const [ singleUse, setSingleUse ] = useState( false );
	const { links, isLoaded, newest, isCreating, error, create, revoke } =
		useLinks( postId );

	return (
		<Modal
			title={ __( 'Share preview', 'copydesk' ) }
			size="medium"
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<div className="copydesk-share">
				<p>
					{ __(
						'Anyone with the link can read the latest saved version, without an account. Creating a link saves your edits.',
						'copydesk'
					) }
				</p>
				<SelectControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Expires after', 'copydesk' ) }
					options={ config.lifetimes }
					value={ lifetime }
					onChange={ setLifetime }
				/>
				<CheckboxControl
					__nextHasNoMarginBottom
					label={ __( 'Single use', 'copydesk' ) }
					help={ __(
						'Only the first browser to open the link can read it.',
						'copydesk'
					) }
					checked={ singleUse }
					onChange={ setSingleUse }
				/>
				<Button
					__next40pxDefaultSize
					className="copydesk-share-button"
					variant="primary"
					isBusy={ isCreating }
					// On WordPress 6.6, `disabled` would drop the keyboard's focus.
					aria-disabled={ isCreating }
					onClick={ () =>
						isCreating || create( Number( lifetime ), singleUse )
					}
				>
					{ __( 'Create and copy link', 'copydesk' ) }
				</Button>
				{ /* In an element, since Notice treats a bare string as HTML when it announces it. */ }
				{ error && (
					<Notice status="error" isDismissible={ false }>
						<span>{ error }</span>
					</Notice>
				) }
				{ newest && (
					<LinkField
						key={ newest.id }
						url={ newest.url }
						wasCopied={ newest.copied }
					/>
				) }
				{ isLoaded || links.length > 0 ? (
					<LinkList links={ links } onRevoke={ revoke } />
				) : (
					! error && <Spinner />
				) }
			</div>
		</Modal>
	);
}
