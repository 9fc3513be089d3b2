import { diffArrays } from 'diff';
import type { Passage } from './passages';
import { wordsOf, type Word } from './words';

export type Fate = 'same' | 'added' | 'removed';

export interface Run {
	fate: Fate;
	words: Word[];
}

export type Row =
	| { fate: Fate; passage: Passage }
	| { fate: 'edited'; passage: Passage; runs: Run[]; markup?: Run[] };

/** Milliseconds for a whole text. Past them, what is left is compared more coarsely. */
const PATIENCE = 400;
/** How far ahead a removed passage looks for its new wording. */
const REACH = 40;
/** The share of words that two passages have in common when one is an edit of the other. */
const ALIKE = 0.4;

function diff< Item >(
	before: Item[],
	after: Item[],
	keyOf: ( item: Item ) => string,
	timeout: number
): { fate: Fate; items: Item[] }[] | undefined {
	const changes = diffArrays( before.map( keyOf ), after.map( keyOf ), {
		timeout: Math.max( timeout, 5 ),
	} );
	let from = 0;
	let to = 0;
	return changes?.map( ( { added, removed, count } ) => {
		from += added ? 0 : count;
		if ( removed ) {
			return {
				fate: 'removed',
				items: before.slice( from - count, from ),
			};
		}
		to += count;
		return {
			fate: added ? 'added' : 'same',
			items: after.slice( to - count, to ),
		};
	} );
}

function keyOfWord( { kind, value }: Word ): string {
	return kind ? `${ kind } ${ value }` : value;
}

function sentencesOf( words: Word[] ): Word[][] {
	const sentences: Word[][] = [ [] ];
	for ( const word of words ) {
		sentences.at( -1 )?.push( word );
		if ( /^[.!?。！？؟।]$/.test( word.value ) ) {
			sentences.push( [] );
		}
	}
	return sentences;
}

/** Word by word if there is time, else sentence by sentence, else as one replacement. */
export function compareWords(
	before: Word[],
	after: Word[],
	deadline = Date.now() + PATIENCE
): Run[] {
	const changes = diff( before, after, keyOfWord, deadline - Date.now() ) ??
		diff(
			sentencesOf( before ),
			sentencesOf( after ),
			( sentence ) => sentence.map( keyOfWord ).join( ' ' ),
			deadline + PATIENCE / 2 - Date.now()
		) ?? [
			{ fate: 'removed', items: before },
			{ fate: 'added', items: after },
		];
	return changes.map( ( { fate, items } ) => ( {
		fate,
		words: items.flat(),
	} ) );
}

interface Reading {
	passage: Passage;
	words: Word[];
	vocabulary: Set< string >;
}

function reading( passage: Passage ): Reading {
	const words = wordsOf( passage.text );
	// By kind, so that an image pairs with the image that replaced it.
	const vocabulary = new Set( words.map( ( w ) => w.kind ?? w.value ) );
	return { passage, words, vocabulary };
}

function likeness( { vocabulary: a }: Reading, { vocabulary: b }: Reading ) {
	let shared = 0;
	a.forEach( ( word ) => ( shared += Number( b.has( word ) ) ) );
	return a.size + b.size ? ( 2 * shared ) / ( a.size + b.size ) : 1;
}

function edited( before: Reading, after: Reading, deadline: number ): Row {
	const [ was, is ] = [ before.passage.markup, after.passage.markup ];
	return {
		fate: 'edited',
		passage: after.passage,
		runs: compareWords( before.words, after.words, deadline ),
		markup:
			was === is
				? undefined
				: compareWords( wordsOf( was ), wordsOf( is ), deadline ),
	};
}

/** Pairs each passage that went with the one that took its place, in order. */
function pair( gone: Passage[], come: Passage[], deadline: number ): Row[] {
	const [ before, after ] = [ gone.map( reading ), come.map( reading ) ];
	const rows: Row[] = [];
	let next = 0;
	const addUpTo = ( end: number ): void =>
		come
			.slice( next, end )
			.forEach( ( passage ) => rows.push( { fate: 'added', passage } ) );

	before.forEach( ( old, place ) => {
		const candidates = after.slice( next, next + REACH );
		const scores = candidates.map( ( each ) => likeness( old, each ) );
		const best = Math.max( ...scores );
		const index = scores.indexOf( best );
		const match = candidates[ index ];
		const rival = before[ place + 1 ];
		if (
			match &&
			best >= ALIKE &&
			! ( rival && likeness( rival, match ) > best )
		) {
			addUpTo( next + index );
			rows.push( edited( old, match, deadline ) );
			next += index + 1;
		} else {
			rows.push( { fate: 'removed', passage: old.passage } );
		}
	} );
	addUpTo( come.length );
	return rows;
}

export function comparePassages( before: Passage[], after: Passage[] ): Row[] {
	const deadline = Date.now() + PATIENCE;
	const changes = diff(
		before,
		after,
		( { text, markup } ) => `${ markup }\n${ text }`,
		PATIENCE / 2
	);
	if ( ! changes ) {
		return pair( before, after, deadline );
	}
	// A replacement comes as a removal and then an addition.
	return changes.flatMap( ( { fate, items }, index ): Row[] => {
		const [ previous, following ] = [
			changes[ index - 1 ],
			changes[ index + 1 ],
		];
		if ( fate === 'removed' && following?.fate === 'added' ) {
			return pair( items, following.items, deadline );
		}
		return fate === 'added' && previous?.fate === 'removed'
			? []
			: items.map( ( passage ) => ( { fate, passage } ) );
	} );
}
