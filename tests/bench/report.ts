import { median, ratio } from './compare';

/** The median of one figure. */
export const of = ( samples, figure: string ) =>
	median( samples.map( ( sample ) => sample[ figure ] ) );

export const ms = ( samples ) => `${ of( samples, 'ms' ).toFixed( 1 ) } ms`;
export const kb = ( bytes: number ) => `${ ( bytes / 1000 ).toFixed( 1 ) } KB`;
export const times = ( value: number ) => value.toFixed( 2 );
export const percent = ( value: number ) =>
	`${ ( ( value - 1 ) * 100 ).toFixed( 1 ) }%`;
export const cost = ( samples ) =>
	`${ ms( samples ) }, ${ of( samples, 'queries' ) } queries`;

/** How the samples' time compares with the baseline's, with the confidence interval. */
export function against( samples, baseline, format = times ) {
	const { median: middle, low, high } = ratio( samples, baseline );
	return `${ format( middle ) } (${ format( low ) } to ${ format( high ) })`;
}

/** Prints Markdown, for docs/performance.md. */
export function table( head: string[], rows: unknown[][] ) {
	const lines = [ head, head.map( () => '---' ), ...rows ].map(
		( row ) => `| ${ row.join( ' | ' ) } |`
	);
	console.log( `${ lines.join( '\n' ) }\n` );
}
