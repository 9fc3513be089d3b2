import { Button, Spinner } from '@wordpress/components';
import { dateI18n, getSettings } from '@wordpress/date';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { HistoryEntry } from '../types';
import { useHistory } from './use-history';

function describe( {
	kind,
	from_label: from,
	to_label: to,
}: HistoryEntry ): string {
	switch ( kind ) {
		case 'back':
			return sprintf(
				/* translators: 1: The earlier status. 2: The new status. */
				__( 'Sent back from %1$s to %2$s', 'copydesk' ),
				from,
				to
			);
		case 'skip':
			return sprintf(
				/* translators: 1: The earlier status. 2: The new status. */
				__( 'Skipped from %1$s to %2$s', 'copydesk' ),
				from,
				to
			);
		case 'undo':
			return sprintf(
				/* translators: 1: The earlier status. 2: The new status. */
				__( 'Undone, from %1$s to %2$s', 'copydesk' ),
				from,
				to
			);
		default:
			return sprintf(
				/* translators: 1: The earlier status. 2: The new status. */
				__( 'From %1$s to %2$s', 'copydesk' ),
				from,
				to
			);
	}
}

function who( entry: HistoryEntry ): string {
	return (
		entry.user_name ||
		( entry.user
			? __( 'A deleted user', 'copydesk' )
			: __( 'The site', 'copydesk' ) )
	);
}

export function History(): ReactNode {
	const { entries, error, loadMore } = useHistory();
	if ( ! entries ) {
		return <Spinner />;
	}
	return (
		<>
			{ ! entries.length && ! error && (
				<p className="copydesk-muted">
					{ __( 'This post has not moved yet.', 'copydesk' ) }
				</p>
			) }
			{ entries.length > 0 && (
				<ol
					className="copydesk-history"
					aria-label={ __( 'History', 'copydesk' ) }
				>
					{ entries.map( ( entry ) => (
						<li key={ entry.id }>
							{ describe( entry ) }
							<span className="copydesk-muted">
								<bdi>{ who( entry ) }</bdi> ·{ ' ' }
								<time dateTime={ `${ entry.date_gmt }Z` }>
									{ dateI18n(
										getSettings().formats
											.datetimeAbbreviated,
										`${ entry.date_gmt }Z`
									) }
								</time>
							</span>
							{ entry.note && (
								<blockquote dir="auto">
									{ entry.note }
								</blockquote>
							) }
						</li>
					) ) }
				</ol>
			) }
			{ error && <p role="alert">{ error }</p> }
			{ loadMore && (
				<Button size="compact" variant="link" onClick={ loadMore }>
					{ error
						? __( 'Try again', 'copydesk' )
						: __( 'Show older moves', 'copydesk' ) }
				</Button>
			) }
		</>
	);
}
