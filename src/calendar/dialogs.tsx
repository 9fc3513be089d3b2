import { TextControl } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { FormDialog } from '../board/form-dialog';
import type { Filters } from '../board/types';
import { sendPitch } from './api';
import { config } from './config';
import type { Day, Entry } from './types';
import type { Plans } from './use-plans';

interface PitchProps {
	day: Day;
	filters: Filters;
	onAdded: ( postId: number ) => Promise< void >;
	onClose: () => void;
}

/** Adds a post at the first step, planned for a day. */
export function PitchDialog( { day, filters, onAdded, onClose }: PitchProps ) {
	const [ title, setTitle ] = useState( '' );
	const { createSuccessNotice } = useDispatch( noticesStore );

	const add = async () => {
		const { id } = await sendPitch( filters, title, day.date );
		await onAdded( id );
		createSuccessNotice(
			sprintf(
				/* translators: 1: A post's title. 2: A day. */
				__( '“%1$s” is planned for %2$s.', 'copydesk' ),
				title.trim(),
				day.label
			),
			{ id: 'copydesk-added', type: 'snackbar' }
		);
	};

	return (
		<FormDialog
			title={ __( 'Add a pitch', 'copydesk' ) }
			subject={ day.label }
			action={ __( 'Add', 'copydesk' ) }
			onSubmit={ add }
			onClose={ onClose }
		>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				required
				label={ __( 'Title', 'copydesk' ) }
				value={ title }
				onChange={ setTitle }
			/>
		</FormDialog>
	);
}

interface DayProps {
	entry: Entry;
	today: string;
	plans: Plans;
	onClose: () => void;
}

function effect( { kind, time }: Entry ): string | undefined {
	if ( kind === 'scheduled' ) {
		return sprintf(
			/* translators: 1: A time of day. 2: A time zone. */
			__(
				'It goes live on that day at %1$s, in the site’s time zone, %2$s.',
				'copydesk'
			),
			time ?? '',
			config.timeZone
		);
	}
	return kind === 'due'
		? __( 'This changes its due date.', 'copydesk' )
		: __(
				'This is only a plan. It does not schedule the post.',
				'copydesk'
			);
}

/** Asks for the day to move an entry to. */
export function DayDialog( { entry, today, plans, onClose }: DayProps ) {
	const [ date, setDate ] = useState( entry.date || today );
	return (
		<FormDialog
			title={ __( 'Choose a day', 'copydesk' ) }
			subject={ entry.title }
			action={ __( 'Move', 'copydesk' ) }
			onSubmit={ () => plans.send( entry, { date } ) }
			onClose={ () => {
				onClose();
				plans.follow( entry );
			} }
		>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				required
				type="date"
				label={ __( 'Day', 'copydesk' ) }
				help={ effect( entry ) }
				value={ date }
				onChange={ setDate }
			/>
		</FormDialog>
	);
}
