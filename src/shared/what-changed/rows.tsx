import { Button } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { Row, Run } from './compare';
import { Runs } from './runs';
import { plain, wordsOf } from './words';

/** How many words stay on each side of a change in markup. */
const MARKUP_CONTEXT = 12;

function shorten( run: Run ): Run {
	return run.fate === 'same' && run.words.length > 3 * MARKUP_CONTEXT
		? {
				...run,
				words: [
					...run.words.slice( 0, MARKUP_CONTEXT ),
					{ space: ' ', value: '… ' },
					...run.words.slice( -MARKUP_CONTEXT ),
				],
			}
		: run;
}

function markupOf( row: Row ): Run[] | undefined {
	if ( row.fate === 'edited' ) {
		return row.markup?.map( shorten );
	}
	const { fate, passage } = row;
	return fate === 'same' || passage.text
		? undefined
		: [ { fate, words: wordsOf( plain( passage.markup ) ) } ];
}

export function Line( {
	row,
	showsLinks,
}: {
	row: Row;
	showsLinks?: boolean;
} ): ReactNode {
	const { style, text } = row.passage;
	const markup = markupOf( row );
	const runs =
		row.fate === 'edited'
			? row.runs
			: [ { fate: row.fate, words: wordsOf( text ) } ];
	return (
		<div className={ `copydesk-diff__row is-${ row.fate }` }>
			{ runs.some( ( { words } ) => words.length ) && (
				<p className={ `is-${ style }` } dir={ directionOf( text ) }>
					<Runs runs={ runs } showsLinks={ showsLinks } />
				</p>
			) }
			{ markup && (
				<details>
					<summary>
						{ __( 'Formatting or settings changed', 'copydesk' ) }
					</summary>
					<p className="is-code" dir="ltr">
						<Runs runs={ markup } />
					</p>
				</details>
			) }
		</div>
	);
}

/** Like `dir="auto"`, which would go by the labels that we put among the words. */
function directionOf( text: string ): 'ltr' | 'rtl' | undefined {
	const letter = /\p{L}/u.exec( text.replace( /\0[^\0]*\0/g, '' ) )?.[ 0 ];
	if ( letter ) {
		return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test( letter )
			? 'rtl'
			: 'ltr';
	}
}

function Unchanged( { rows }: { rows: Row[] } ): ReactNode {
	const [ isOpen, setIsOpen ] = useState( false );
	// The button goes, and would take the keyboard's place with it.
	const ref = useRef< HTMLDivElement >( null );
	useEffect(
		() => ref.current?.focus( { preventScroll: true } ),
		[ isOpen ]
	);

	return isOpen ? (
		<div ref={ ref } tabIndex={ -1 }>
			{ rows.map( ( row, index ) => (
				<Line key={ index } row={ row } />
			) ) }
		</div>
	) : (
		<Button
			className="copydesk-diff__fold"
			size="compact"
			variant="tertiary"
			onClick={ () => setIsOpen( true ) }
		>
			{ sprintf(
				/* translators: %d: A number of paragraphs. */
				_n(
					'Show %d unchanged paragraph',
					'Show %d unchanged paragraphs',
					rows.length,
					'copydesk'
				),
				rows.length
			) }
		</Button>
	);
}

/** The changes, each with a paragraph on either side. The rest is folded. */
export function Rows( { rows }: { rows: Row[] } ): ReactNode {
	const groups: Row[][] = [];
	let fold: Row[] | undefined;
	rows.forEach( ( row, index ) => {
		const isFar = rows
			.slice( Math.max( index - 1, 0 ), index + 2 )
			.every( ( { fate } ) => fate === 'same' );
		if ( isFar && fold ) {
			fold.push( row );
		} else {
			groups.push( [ row ] );
			fold = isFar ? groups.at( -1 ) : undefined;
		}
	} );
	return groups.map( ( group, index ) =>
		group.length === 1 && group[ 0 ] ? (
			<Line key={ index } row={ group[ 0 ] } />
		) : (
			<Unchanged key={ index } rows={ group } />
		)
	);
}
