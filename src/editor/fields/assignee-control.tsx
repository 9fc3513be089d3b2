import { ComboboxControl } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useMemo, useState } from '@wordpress/element';
import type { ReactNode } from 'react';
import { useAssignees, type Assignee } from './use-assignees';

interface Props {
	postId: number;
	label: string;
	/** 0 for nobody. */
	value: number;
	onChange: ( value: number ) => void;
	/** The post's author, where that may be an unsaved edit. */
	author?: number;
	/** Draws what follows the picker. */
	children?: ( chosen: Assignee ) => ReactNode;
}

/** Picks a post's assignee, and says when they could not open it. It needs no editor store. */
export function AssigneeControl( {
	postId,
	label,
	value,
	onChange,
	author,
	children,
}: Props ): ReactNode {
	const [ search, setSearch ] = useState( '' );
	const { found, chosen } = useAssignees( postId, search, value );
	const options = useMemo(
		() =>
			[
				...( chosen ? [ chosen ] : [] ),
				...found.filter( ( { id } ) => id !== chosen?.id ),
			].map( ( { id, name } ) => ( {
				value: String( id ),
				label: name,
			} ) ),
		[ found, chosen ]
	);
	const warning =
		chosen?.can_write && author === value ? null : chosen?.warning;

	return (
		<>
			<ComboboxControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ label }
				help={ <span aria-live="polite">{ warning }</span> }
				options={ options }
				value={ value ? String( value ) : null }
				onFilterValueChange={ useDebounce( setSearch, 300 ) }
				onChange={ ( id ) => onChange( Number( id ?? 0 ) ) }
			/>
			{ chosen && children?.( chosen ) }
		</>
	);
}
