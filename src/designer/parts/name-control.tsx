import { TextControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';

export function NameControl( props: {
	value: string;
	onChange: ( value: string ) => void;
	help?: string;
} ) {
	return (
		<TextControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			required
			autoComplete="off"
			maxLength={ 100 }
			label={ __( 'Name', 'copydesk' ) }
			{ ...props }
		/>
	);
}

/** Throws, for a Dialog to show, when a name is blank or could not be told from another. */
export function checkName( name: string, others: string[] ) {
	if ( ! /[^\p{Z}\p{Cc}\p{Cf}]/u.test( name ) ) {
		throw new Error( __( 'Enter a name.', 'copydesk' ) );
	}
	if ( others.includes( name.trim() ) ) {
		throw new Error(
			sprintf(
				/* translators: %s: The name of a status, workflow or field. */
				__( 'The name “%s” is taken. Choose another.', 'copydesk' ),
				name.trim()
			)
		);
	}
}
