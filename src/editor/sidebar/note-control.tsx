import { TextareaControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { readConfig } from '../../shared/config';
import type { EditorConfig } from '../types';

interface Props {
	label: string;
	value: string;
	onChange: ( value: string ) => void;
	required?: boolean;
}

/** Says when a note is too long, where `maxLength` would silently cut pasted text. */
export function NoteControl( props: Props ): ReactNode {
	const { maxNoteLength } = readConfig< EditorConfig >( 'editor' );
	const isTooLong = [ ...props.value ].length > maxNoteLength;
	return (
		<TextareaControl
			__nextHasNoMarginBottom
			rows={ 3 }
			aria-invalid={ isTooLong }
			help={
				isTooLong &&
				sprintf(
					/* translators: %d: A number of characters. */
					__(
						'This can be at most %d characters long. Shorten it.',
						'copydesk'
					),
					maxNoteLength
				)
			}
			{ ...props }
		/>
	);
}
