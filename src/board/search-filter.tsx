import { SearchControl } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

interface Props {
	label: string;
	value: string;
	onChange: ( changes: { search: string } ) => void;
}

/** Searches once typing pauses. */
export function SearchFilter( { label, value, onChange }: Props ) {
	const [ typed, setTyped ] = useState< string >();

	useEffect( () => {
		if ( typed === undefined ) {
			return;
		}
		const timer = setTimeout( () => {
			onChange( { search: typed } );
			setTyped( undefined );
		}, 300 );
		return () => clearTimeout( timer );
	}, [ typed, onChange ] );

	return (
		<SearchControl
			__nextHasNoMarginBottom
			className="copydesk-filters__search"
			label={ label }
			placeholder={ __( 'Search', 'copydesk' ) }
			maxLength={ 200 }
			value={ typed ?? value }
			onChange={ setTyped }
		/>
	);
}
