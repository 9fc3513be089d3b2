import { ComboboxControl } from '@wordpress/components';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { explain, fetchChoices } from './api';
import type { Choice, ChoiceName } from './types';

interface Props {
	workflow: string;
	isCalendar?: boolean;
	name: ChoiceName;
	label: string;
	/** What is offered before any search, starting with the choice that turns the filter off. */
	fixed: Choice[];
	value: string;
	/** The server's name for the value. */
	chosen: string;
	onChange: ( value: string ) => void;
}

/** A filter whose choices are searched for, as a site may have thousands. */
export function ChoiceFilter( {
	workflow,
	isCalendar,
	name,
	label,
	fixed,
	value,
	chosen,
	onChange,
}: Props ) {
	// Undefined until the field is first used, so that opening the board asks for nothing.
	const [ search, setSearch ] = useState< string >();
	const [ found, setFound ] = useState< Choice[] >( [] );
	const [ error, setError ] = useState( '' );

	useEffect( () => {
		if ( search === undefined ) {
			return;
		}
		let isCurrent = true;
		const load = async () => {
			const result = await fetchChoices(
				workflow,
				name,
				search,
				isCalendar
			).catch( explain );
			if ( isCurrent ) {
				setError( typeof result === 'string' ? result : '' );
				setFound( typeof result === 'string' ? [] : result );
			}
		};
		const timer = setTimeout( load, search ? 250 : 0 );
		return () => {
			isCurrent = false;
			clearTimeout( timer );
		};
	}, [ workflow, name, search, isCalendar ] );

	const options = useMemo( () => {
		const known = [ ...fixed, ...found ];
		return known.some( ( choice ) => choice.value === value )
			? known
			: [
					...known,
					{ value, label: chosen || __( '(unknown)', 'copydesk' ) },
				];
	}, [ fixed, found, value, chosen ] );

	return (
		<div className="copydesk-filters__choice">
			<ComboboxControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ label }
				help={ error }
				allowReset={ false }
				options={ options }
				value={ value }
				onFilterValueChange={ setSearch }
				onChange={ ( next ) => onChange( next ?? '' ) }
			/>
		</div>
	);
}
