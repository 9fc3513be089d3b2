import { dateI18n, getSettings } from '@wordpress/date';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { Item, Part } from './types';

function draw( { type, text }: Part, index: number ): ReactNode {
	switch ( type ) {
		case 'link':
			return (
				<a
					key={ index }
					href={ text }
					dir="ltr"
					target="_blank"
					rel="noreferrer noopener"
				>
					{ text }
					<span className="screen-reader-text">
						{ __( '(opens in a new tab)', 'copydesk' ) }
					</span>
				</a>
			);
		case 'mention':
			return (
				<bdi key={ index } className="copydesk-timeline__mention">
					{ text }
				</bdi>
			);
		default:
			return text;
	}
}

/** What happened, who did it and when. */
export function EntryHead( { item }: { item: Item } ): ReactNode {
	const date = `${ item.date_gmt }Z`;
	const isComment = item.type === 'comment';
	return (
		<>
			{ isComment ? (
				<strong>
					<bdi>{ item.who }</bdi>
				</strong>
			) : (
				item.summary
			) }
			<span className="copydesk-timeline__muted">
				{ ! isComment && (
					<>
						<bdi>{ item.who }</bdi> ·{ ' ' }
					</>
				) }
				<time dateTime={ date }>
					{ dateI18n(
						getSettings().formats.datetimeAbbreviated,
						date
					) }
				</time>
				{ item.remarks.map( ( remark ) => ` · ${ remark }` ) }
			</span>
		</>
	);
}

/** A comment's text, or the note of a move or an approval. */
export function EntryText( { item }: { item: Item } ): ReactNode {
	const Tag = item.type === 'comment' ? 'p' : 'blockquote';
	return (
		item.parts.length > 0 && (
			<Tag className="copydesk-timeline__text" dir="auto">
				{ item.parts.map( draw ) }
			</Tag>
		)
	);
}
