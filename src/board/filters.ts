import type { Board, Filters } from './types';

export const NO_FILTERS: Omit< Filters, 'workflow' > = {
	type: '',
	author: '',
	assignee: '',
	category: '',
	search: '',
	waiting: '',
};

const NAMES = Object.keys( NO_FILTERS ) as ( keyof Filters )[];

export function activeFilters(
	filters: Record< string, string >
): Record< string, string > {
	return Object.fromEntries(
		Object.entries( filters ).filter( ( [ , value ] ) => value !== '' )
	);
}

export function countFilters( filters: Filters ): number {
	return NAMES.filter( ( name ) => filters[ name ] !== '' ).length;
}

/** Whether the user may add a post that these filters would show. */
export function canAdd( { creatable }: Board, { type }: Filters ): boolean {
	return type ? creatable.includes( type ) : creatable.length > 0;
}

/** A URL with these parameters in place of its own. */
export function withFilters(
	url: string,
	filters: Record< string, string >
): string {
	const result = new URL( url );
	for ( const [ name, value ] of Object.entries( filters ) ) {
		if ( value === '' ) {
			result.searchParams.delete( name );
		} else {
			result.searchParams.set( name, value );
		}
	}
	return result.href;
}
