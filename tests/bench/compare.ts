export function median( values: number[] ) {
	const sorted = values.toSorted( ( a, b ) => a - b );
	return (
		( sorted[ Math.floor( ( sorted.length - 1 ) / 2 ) ] +
			sorted[ Math.floor( sorted.length / 2 ) ] ) /
		2
	);
}

/** The median of the rounds' ratios, with its 95% confidence interval by order statistics. */
export function ratio( samples, baseline ) {
	const ratios = samples
		.map( ( sample, round ) => sample.ms / baseline[ round ].ms )
		.sort( ( a, b ) => a - b );
	const rank = Math.max(
		0,
		Math.floor( ratios.length / 2 - 0.98 * Math.sqrt( ratios.length ) )
	);
	return {
		median: median( ratios ),
		low: ratios[ rank ],
		high: ratios.at( -1 - rank ),
	};
}

export const WARM_UP = 5;

/** Runs each request once a round, in an order that rotates, so that drift falls on all alike. */
export async function interleave(
	rounds: number,
	requests: ( () => Promise< object > )[]
) {
	const samples = requests.map( () => [] );
	for ( let round = 0; round < rounds + WARM_UP; round++ ) {
		for ( let turn = 0; turn < requests.length; turn++ ) {
			const index = ( round + turn ) % requests.length;
			samples[ index ].push( await requests[ index ]() );
		}
	}
	return samples.map( ( each ) => each.slice( WARM_UP ) );
}
