import { _x } from '@wordpress/i18n';
import type { FieldType } from '../types';

export const fieldTypes = (): Record< FieldType, string > => ( {
	text: _x( 'Text', 'field type', 'copydesk' ),
	paragraph: _x( 'Paragraph', 'field type', 'copydesk' ),
	checkbox: _x( 'Checkbox', 'field type', 'copydesk' ),
	date: _x( 'Date', 'field type', 'copydesk' ),
	select: _x( 'Select', 'field type', 'copydesk' ),
	user: _x( 'User', 'field type', 'copydesk' ),
} );
