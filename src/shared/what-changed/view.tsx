import { Button, Spinner } from '@wordpress/components';
import { useEffect, useMemo, useRef, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { fetchComparison } from './api';
import { Line, Rows } from './rows';
import { sectionsOf, type Section } from './sections';
import type { Comparison, Source, WhatChangedProps } from './types';
import './what-changed.scss';

/** Counts the changes, as the last of them may be a long scroll away from the button that approves. */
function summaryOf( sections: Section[], hasBefore: boolean ): string {
	if ( ! hasBefore ) {
		return __(
			'There is no earlier text to compare with. This is the post as it is now.',
			'copydesk'
		);
	}
	const count = sections
		.flatMap( ( { rows } ) => rows )
		.filter( ( { fate } ) => fate !== 'same' ).length;
	return count
		? sprintf(
				/* translators: %d: A number of paragraphs and fields. */
				_n(
					'%d place has changed. Added text is underlined, and removed text is struck through.',
					'%d places have changed. Added text is underlined, and removed text is struck through.',
					count,
					'copydesk'
				),
				count
			)
		: __( 'There is no difference to show.', 'copydesk' );
}

function Differences( {
	before,
	after,
}: Pick< Comparison, 'before' | 'after' > ): ReactNode {
	const sections = useMemo(
		() => sectionsOf( before, after ),
		[ before, after ]
	);
	return (
		<div className="copydesk-diff">
			<p className="copydesk-diff__key">
				{ summaryOf( sections, !! before ) }
			</p>
			{ sections.map( ( { key, label, rows } ) => (
				<div key={ key }>
					<h2>{ label }</h2>
					{ before ? (
						<Rows rows={ rows } />
					) : (
						rows.map( ( row, index ) => (
							<Line key={ index } row={ row } showsLinks />
						) )
					) }
				</div>
			) ) }
		</div>
	);
}

function Fetched( {
	postId,
	since,
	shown,
	held,
	onLoad,
}: Source & { onLoad?: ( fingerprint: string ) => void } ): ReactNode {
	const [ attempt, setAttempt ] = useState( 0 );
	const [ result, setResult ] = useState< Comparison | string >();
	const latest = useRef( { shown, onLoad } );
	useEffect( () => void ( latest.current = { shown, onLoad } ) );

	useEffect( () => {
		let isWanted = true;
		setResult( undefined );
		fetchComparison( { postId, since, shown: latest.current.shown } ).then(
			( comparison ) => {
				if ( isWanted ) {
					setResult( comparison );
					latest.current.onLoad?.( comparison.fingerprint );
				}
			},
			( error: Error ) => isWanted && setResult( error.message ?? '' )
		);
		return () => void ( isWanted = false );
	}, [ postId, since, attempt ] );

	if ( typeof result === 'string' ) {
		return (
			<p role="alert">
				{ result }{ ' ' }
				<Button
					variant="link"
					onClick={ () => setAttempt( attempt + 1 ) }
				>
					{ __( 'Try again', 'copydesk' ) }
				</Button>
			</p>
		);
	}
	return result ? (
		<Differences before={ held ?? result.before } after={ result.after } />
	) : (
		<Spinner />
	);
}

export function View( props: WhatChangedProps ): ReactNode {
	return 'postId' in props ? (
		<Fetched { ...props } />
	) : (
		<Differences { ...props } />
	);
}
