import { __ } from '@wordpress/i18n';
import clsx from 'clsx';
import type { Board } from './types';

/** A tab for each workflow, where there are several. */
export function Tabs( {
	boards,
	current,
}: {
	boards: Board[];
	current: Board;
} ) {
	return (
		boards.length > 1 && (
			<nav
				className="nav-tab-wrapper wp-clearfix"
				aria-label={ __( 'Workflows', 'copydesk' ) }
			>
				{ boards.map( ( board ) => (
					<a
						key={ board.key }
						href={ board.url }
						className={ clsx( 'nav-tab', {
							'nav-tab-active': board.key === current.key,
						} ) }
						aria-current={
							board.key === current.key ? 'page' : undefined
						}
					>
						{ board.name }
					</a>
				) ) }
			</nav>
		)
	);
}
