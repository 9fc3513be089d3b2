import type { Filters } from './types';

export const NO_FILTERS: Omit< Filters, 'workflow' > = {
	type: '',
	author: '',
	assignee: '',
	category: '',
	search: '',
	waiting: '',
};

const NAMES = Object.keys( NO_FILTERS ) as ( keyof Filters )[];

export function activeFilters( filters: Filters ): Partial< Filters > {
	return Object.fromEntries(
		Object.entries( filters ).filter( ( [ , value ] ) => value !== '' )
	);
}

export function countFilters( filters: Filters ): number {
	return NAMES.filter( ( name ) => filters[ name ] !== '' ).length;
}

/** A URL with these filters in place of its own. */
export function withFilters( url: string, filters: Filters ): string {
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
