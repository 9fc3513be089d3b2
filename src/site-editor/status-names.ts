import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { steps } from './config';

interface Field {
	id: string;
	elements?: { value: string; label: string }[];
}

interface EditorState {
	dataviews?: { fields?: { postType?: Record< string, Field[] > } };
}

interface Registry {
	subscribe: ( listener: () => void, store: string ) => () => void;
	stores?: Record< string, { store?: { getState: () => EditorState } } >;
}

/**
 * Lets the Pages list show a step by its name, and filter by it. `registerEntityField()` does nothing
 * outside the Gutenberg plugin, so the steps join the Status field's choices where core keeps them.
 * If core moves those, the list shows the slug.
 */
export function StatusNames(): null {
	const registry = useRegistry() as unknown as Registry;
	useEffect( () => {
		const add = () => {
			const choices = registry.stores?.[ 'core/editor' ]?.store
				?.getState()
				.dataviews?.fields?.postType?.page?.find(
					( { id } ) => id === 'status'
				)?.elements;
			choices?.unshift(
				...Object.entries( steps.page ?? {} )
					.map( ( [ value, label ] ) => ( { value, label } ) )
					.filter( ( step ) =>
						choices.every( ( { value } ) => value !== step.value )
					)
			);
		};
		add();
		return registry.subscribe( add, 'core/editor' );
	}, [ registry ] );
	return null;
}
