import { CheckboxControl, TextControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { act, typed } from '../core-stores';

/** Core keeps the password in its Status row, and shows it only to those who can publish. */
export function Password(): ReactNode {
	const { password, canPublish } = useSelect( ( select ) => {
		const editor = typed( select )( 'core/editor' );
		return {
			password: String(
				editor.getEditedPostAttribute( 'password' ) ?? ''
			),
			canPublish:
				!! editor.getCurrentPost()._links?.[ 'wp:action-publish' ],
		};
	}, [] );
	const [ isProtected, setIsProtected ] = useState( !! password );
	const setPassword = ( value: string ): void =>
		act( 'core/editor' ).editPost( { password: value } );

	return (
		canPublish && (
			<>
				<CheckboxControl
					__nextHasNoMarginBottom
					label={ __( 'Password protected', 'copydesk' ) }
					help={ __( 'Readers will need the password.', 'copydesk' ) }
					checked={ isProtected }
					onChange={ ( checked ) => {
						setIsProtected( checked );
						setPassword( '' );
					} }
				/>
				{ isProtected && (
					<TextControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						label={ __( 'Password', 'copydesk' ) }
						maxLength={ 255 }
						value={ password }
						onChange={ setPassword }
					/>
				) }
			</>
		)
	);
}
