import { Button, ComboboxControl, Notice } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import { api, toFailure } from '../api';
import { toggled } from '../edits';
import { useActions } from '../store';
import { useNames } from '../store/use-names';
import type { User } from '../types';

export function UserPicker( {
	chosen,
	onChange,
}: {
	chosen: number[];
	onChange: ( chosen: number[] ) => void;
} ) {
	const { addUsers } = useActions();
	const names = useNames();
	const root = useRef< HTMLDivElement >( null );
	const [ search, setSearch ] = useState( '' );
	const [ found, setFound ] = useState< User[] >( [] );
	const [ error, setError ] = useState( '' );

	useEffect( () => {
		let isCurrent = true;
		const timer = setTimeout( async () => {
			try {
				const users = await api.users( search );
				if ( isCurrent ) {
					setFound( users );
					setError( '' );
				}
			} catch ( thrown ) {
				setError( toFailure( thrown ).message );
			}
		}, 200 );
		return () => {
			isCurrent = false;
			clearTimeout( timer );
		};
	}, [ search ] );

	function add( value?: string | null ) {
		const user = found.find( ( { id } ) => String( id ) === value );
		if ( user ) {
			addUsers( [ user ] );
			onChange( toggled( chosen, user.id, true ) );
		}
	}

	function remove( id: number ) {
		root.current?.focus();
		onChange( toggled( chosen, id, false ) );
	}

	return (
		<div ref={ root } className="copydesk-users" tabIndex={ -1 }>
			<ComboboxControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Users', 'copydesk' ) }
				help={ __( 'Search by name or login.', 'copydesk' ) }
				allowReset={ false }
				value={ null }
				onFilterValueChange={ setSearch }
				onChange={ add }
				options={ found
					.filter( ( { id } ) => ! chosen.includes( id ) )
					.map( ( { id, name, login } ) => ( {
						value: String( id ),
						label: name === login ? name : `${ name } (${ login })`,
					} ) ) }
			/>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			{ chosen.length > 0 && (
				<ul>
					{ chosen.map( ( id ) => (
						<li key={ id }>
							<bdi>{ names.user( id ) }</bdi>
							<Button
								size="small"
								icon={ closeSmall }
								onClick={ () => remove( id ) }
								label={ sprintf(
									/* translators: %s: A user's name. */
									__( 'Remove %s', 'copydesk' ),
									names.user( id )
								) }
							/>
						</li>
					) ) }
				</ul>
			) }
		</div>
	);
}
