import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { plus } from '@wordpress/icons';
import clsx from 'clsx';
import { useActions } from './actions';
import { focusNeighbour } from './focus';
import { Entries, usePlace } from './place';
import { weeksOf } from './places';
import type { Calendar, Day } from './types';

/** A month or a week, as a table. */
export function Grid( { calendar }: { calendar: Calendar } ) {
	const isWeek = calendar.span.week !== '';
	return (
		<table className={ clsx( 'copydesk-grid', { 'is-week': isWeek } ) }>
			<caption className="screen-reader-text">{ calendar.title }</caption>
			<thead>
				<tr>
					{ calendar.weekdays.map( ( { short, long } ) => (
						<th key={ long } scope="col" abbr={ long }>
							{ short }
						</th>
					) ) }
				</tr>
			</thead>
			<tbody>
				{ weeksOf( calendar.days ).map( ( week ) => (
					<tr key={ week[ 0 ]?.date }>
						{ week.map( ( day ) => (
							<DayBox
								key={ day.date }
								tag="td"
								day={ day }
								isRoomy={ isWeek }
							/>
						) ) }
					</tr>
				) ) }
			</tbody>
		</table>
	);
}

/** The same days one below another, for a phone. */
export function Agenda( { days, isRoomy }: { days: Day[]; isRoomy: boolean } ) {
	return days.length ? (
		<ol className="copydesk-agenda">
			{ days.map( ( day ) => (
				<DayBox
					key={ day.date }
					tag="li"
					day={ day }
					isRoomy={ isRoomy }
				/>
			) ) }
		</ol>
	) : (
		<p className="copydesk-agenda">{ __( 'No posts', 'copydesk' ) }</p>
	);
}

interface Props {
	tag: 'td' | 'li';
	day: Day;
	isRoomy: boolean;
}

function DayBox( { tag: Tag, day, isRoomy }: Props ) {
	const { today, add } = useActions();
	const isToday = day.date === today;
	const props = usePlace(
		day,
		clsx( 'copydesk-day', {
			'is-outside': day.outside,
			'is-today': isToday,
			'can-add': add,
		} )
	);

	return (
		// The button inside is the keyboard's way to add.
		<Tag
			{ ...props }
			aria-current={ isToday ? 'date' : undefined }
			onClick={ ( { target, currentTarget } ) => {
				if (
					currentTarget.contains( target as Node ) &&
					! ( target as Element ).closest(
						'.copydesk-entries, button'
					)
				) {
					add?.( day );
				}
			} }
		>
			<div className="copydesk-day__head">
				{ Tag === 'td' ? (
					<time dateTime={ day.date }>
						<span aria-hidden>{ day.number }</span>
						<span className="screen-reader-text">
							{ day.label }
						</span>
					</time>
				) : (
					<h3>
						<time dateTime={ day.date }>{ day.label }</time>
					</h3>
				) }
				{ add && (
					<Button
						className="copydesk-day__add"
						size="small"
						icon={ plus }
						aria-label={ sprintf(
							/* translators: %s: A day. */
							__( 'Add a pitch for %s', 'copydesk' ),
							day.label
						) }
						onClick={ () => add( day ) }
						onKeyDown={ focusNeighbour }
					/>
				) }
			</div>
			<Entries place={ day } isRoomy={ isRoomy } />
		</Tag>
	);
}
