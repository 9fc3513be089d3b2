import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Dot } from '../dot';
import type { PostState, Step } from '../types';

interface Props {
	state: PostState;
	renderAction?: ( slug: string ) => ReactNode;
}

function rowsOf( { steps, status, label, live, moves }: PostState ): Step[] {
	const here = { slug: status, label, description: '', color: '' };
	if ( live ) {
		return [ ...steps, here ];
	}
	const published = moves
		.filter( ( move ) => move.direction === 'live' )
		.map( ( move ) => ( { ...here, slug: move.to, label: move.label } ) );
	const outside = steps.some( ( step ) => step.slug === status )
		? []
		: [
				{
					...here,
					description: __(
						'This status is not a step of the workflow.',
						'copydesk'
					),
				},
			];
	return [ ...outside, ...steps, ...published ];
}

/** The way to publication, with the post's place on it. */
export function Steps( { state, renderAction }: Props ): ReactNode {
	const rows = rowsOf( state );
	const current = rows.findIndex( ( row ) => row.slug === state.status );
	return (
		<ol className="copydesk-steps" aria-label={ __( 'Steps', 'copydesk' ) }>
			{ rows.map( ( row, index ) => (
				<li
					key={ row.slug }
					className={ clsx( { 'is-ahead': index > current } ) }
					aria-current={ index === current ? 'step' : undefined }
				>
					<Dot color={ row.color } />
					<span className="copydesk-steps__name">
						{ row.label }
						{ index === current && row.description && (
							<span className="copydesk-muted">
								{ row.description }
							</span>
						) }
					</span>
					{ renderAction?.( row.slug ) }
				</li>
			) ) }
		</ol>
	);
}
