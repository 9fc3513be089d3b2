/** Something in a text that is not words, and is compared whole. */
export type ThingKind = 'link' | 'image' | 'alt' | 'embed' | 'block' | 'term';

export interface Word {
	/** The white space before it, which is not compared. */
	space: string;
	value: string;
	kind?: ThingKind;
}

// The HTML parser lets no NUL through, so no text can pose as a thing.
const EDGE = '\0';

export function plain( text: string ): string {
	return text.replaceAll( EDGE, '\uFFFD' );
}

/** Writes a thing into a passage's text. */
export function thing( kind: ThingKind, value: string ): string {
	return `${ EDGE }${ kind }:${ plain( value ) }${ EDGE }`;
}

const UNSPACED =
	'\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}ー\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
const LETTERS = `(?:(?![${ UNSPACED }])[\\p{L}\\p{M}\\p{N}\\u200c])+`;
const EMOJI =
	'\\p{RI}{2}|\\p{ExtPict}(?:[\\p{EMod}\\ufe0f]|\\u200d\\p{ExtPict})*';
const WORD = new RegExp(
	`(\\s*)(?:${ EDGE }(\\w+):([^${ EDGE }]*)${ EDGE }|([${ UNSPACED }]{1,500})|(${ LETTERS }(?:['’.,]${ LETTERS })*|${ EMOJI }|\\S))`,
	'gu'
);

const segmenter =
	Intl.Segmenter && new Intl.Segmenter( undefined, { granularity: 'word' } );

/** Splits a script that has no spaces by the browser's dictionary, or else by character. */
function segment( run: string ): string[] {
	return segmenter
		? Array.from( segmenter.segment( run ), ( part ) => part.segment )
		: [ ...run ];
}

export function wordsOf( text: string ): Word[] {
	const words: Word[] = [];
	for ( const match of text.trim().matchAll( WORD ) ) {
		const [ , space = '', kind, target, run, word = '' ] = match;
		if ( run ) {
			segment( run ).forEach( ( value, index ) =>
				words.push( { space: index ? '' : space, value } )
			);
		} else {
			words.push( {
				space,
				value: target ?? word,
				kind: kind as ThingKind | undefined,
			} );
		}
	}
	return words;
}
