import { __, sprintf } from '@wordpress/i18n';
import { Icon, calendar, people } from '@wordpress/icons';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { EditField, Editing } from './fields-dialog';
import type { Card, Person } from './types';

interface Props {
	card: Card;
	onEdit?: EditField;
}

/** The assignee and the due date, as buttons for those who may change them. */
export function CardFields( { card, onEdit }: Props ) {
	const { assignee, due, title } = card;
	const edit = card.edit_url && card.stayed !== null ? onEdit : undefined;
	if ( ! edit && ! assignee && ! due ) {
		return null;
	}

	const field = (
		name: Editing[ 'field' ],
		content: ReactNode,
		emptyLabel?: string
	) =>
		edit ? (
			<button
				type="button"
				className="copydesk-card__field"
				aria-haspopup="dialog"
				aria-label={ emptyLabel }
				title={ emptyLabel }
				onClick={ () => edit( { card, field: name } ) }
			>
				{ content }
			</button>
		) : (
			! emptyLabel && (
				<span className="copydesk-card__field">{ content }</span>
			)
		);

	return (
		<div className="copydesk-card__fields">
			{ assignee
				? field( 'assignee', <Assignee { ...assignee } /> )
				: field(
						'assignee',
						<>
							<Icon icon={ people } size={ 18 } />
							{ __( 'Assign', 'copydesk' ) }
						</>,
						/* translators: %s: A post's title. */
						sprintf( __( 'Assign “%s”', 'copydesk' ), title )
					) }
			{ due
				? field(
						'due',
						<time
							dateTime={ due.date }
							className={ clsx( 'copydesk-card__due', {
								'is-overdue': due.overdue,
							} ) }
						>
							{ due.label }
						</time>
					)
				: field(
						'due',
						<Icon icon={ calendar } size={ 18 } />,
						sprintf(
							/* translators: %s: A post's title. */
							__( 'Set a due date for “%s”', 'copydesk' ),
							title
						)
					) }
		</div>
	);
}

function Assignee( { name, avatar }: Person ) {
	return (
		<>
			<span
				className="copydesk-avatar"
				data-initial={ [ ...name ][ 0 ] }
				aria-hidden
			>
				{ avatar && (
					<img
						src={ avatar }
						alt=""
						loading="lazy"
						draggable={ false }
					/>
				) }
			</span>
			<bdi aria-hidden>{ name }</bdi>
			<span className="screen-reader-text">
				{ sprintf(
					/* translators: %s: A person's name. */
					__( 'Assigned to %s', 'copydesk' ),
					name
				) }
			</span>
		</>
	);
}
