import { CheckboxControl } from '@wordpress/components';

interface Props {
	legend: string;
	values: string[];
	checked: string[];
	labelOf: ( value: string ) => string;
	onChange: ( value: string, on: boolean ) => void;
}

/** A checked value that is not on offer, such as a deleted role, is listed too, so that it can be cleared. */
export function Checkboxes( {
	legend,
	values,
	checked,
	labelOf,
	onChange,
}: Props ) {
	return (
		<fieldset className="copydesk-checkboxes">
			<legend>{ legend }</legend>
			{ [ ...new Set( [ ...values, ...checked ] ) ].map( ( value ) => (
				<CheckboxControl
					__nextHasNoMarginBottom
					key={ value }
					label={ labelOf( value ) }
					checked={ checked.includes( value ) }
					onChange={ ( on ) => onChange( value, on ) }
				/>
			) ) }
		</fieldset>
	);
}
