import type { Card, Column, Targets } from './types';

/** The columns with a card at the top of another, ahead of the server's word. */
export function place( columns: Column[], card: Card, to: string ): Column[] {
	return columns.map( ( column ) => {
		const others = column.cards.filter( ( { id } ) => id !== card.id );
		const isHere = others.length < column.cards.length;
		if ( column.slug !== to ) {
			return isHere
				? { ...column, count: column.count - 1, cards: others }
				: column;
		}
		const moved = {
			...card,
			status: to,
			status_label: column.label,
			publishes: null,
		};
		return isHere
			? column
			: {
					...column,
					count: column.count + 1,
					cards: [ moved, ...others ],
				};
	} );
}

/** Whether cards can be moved to a column at all. */
export function takesCards( { kind }: Column ): boolean {
	return kind === 'step' || kind === 'scheduled';
}

/** The step with the longest median, if there is one that stands out from the others. */
export function slowest( columns: Column[] ): Column | undefined {
	const seconds = ( column: Column ) => column.median?.seconds ?? 0;
	const [ first, second ] = columns
		.filter( ( column ) => column.kind === 'step' && column.median )
		.sort( ( a, b ) => seconds( b ) - seconds( a ) );
	return first && second && seconds( first ) > seconds( second )
		? first
		: undefined;
}

/** Why a card may not go to a column. Empty if it may, or if that is not known yet. */
export function refusal( targets: Targets | undefined, to: string ): string {
	const blockers =
		targets?.moves.find( ( move ) => move.to === to )?.blockers ?? [];
	return blockers.map( ( { message } ) => message ).join( ' ' );
}
