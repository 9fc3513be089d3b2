import { ComboboxControl } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import type { ReactNode } from 'react';
import { typed } from '../core-stores';

interface Props {
	label: string;
	help: string;
	/** 0 for nobody. */
	value: number;
	onChange: ( value: number ) => void;
}

// The query of core's own author picker, which anyone who can edit posts may make.
const WRITERS = {
	who: 'authors',
	context: 'view',
	_fields: 'id,name',
	per_page: 50,
};

export function UserControl( {
	value,
	onChange,
	...labels
}: Props ): ReactNode {
	const [ search, setSearch ] = useState( '' );
	const { found, chosen } = useSelect(
		( select ) => {
			const { getUsers } = typed( select )( 'core' );
			return {
				found: getUsers( search ? { ...WRITERS, search } : WRITERS ),
				chosen: value
					? getUsers( { ...WRITERS, include: [ value ] } )
					: null,
			};
		},
		[ search, value ]
	);
	const options = useMemo( () => {
		const names = new Map(
			[ ...( chosen ?? [] ), ...( found ?? [] ) ].map( ( user ) => [
				user.id,
				user.name,
			] )
		);
		return [ ...names ].map( ( [ id, name ] ) => ( {
			value: String( id ),
			label: decodeEntities( name ),
		} ) );
	}, [ found, chosen ] );

	return (
		<ComboboxControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			{ ...labels }
			options={ options }
			value={ value ? String( value ) : null }
			onFilterValueChange={ useDebounce( setSearch, 300 ) }
			onChange={ ( id ) => onChange( Number( id ?? 0 ) ) }
		/>
	);
}
