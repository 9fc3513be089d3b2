import { Button } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { plus } from '@wordpress/icons';
import { store as noticesStore } from '@wordpress/notices';
import type { FormEvent } from 'react';
import { explain, sendPitch } from './api';
import { revealCard } from './focus';
import type { Filters } from './types';

interface Props {
	/** The name of the first step. */
	step: string;
	filters: Filters;
	onAdded: ( postId: number ) => Promise< void >;
}

/** Adds a post to the first step from its title alone, and is then ready for the next. */
export function AddPitch( { step, filters, onAdded }: Props ) {
	const [ title, setTitle ] = useState( '' );
	const [ isBusy, setIsBusy ] = useState( false );
	const [ error, setError ] = useState( '' );
	const { createSuccessNotice } = useDispatch( noticesStore );

	const submit = async ( event: FormEvent ) => {
		event.preventDefault();
		if ( isBusy || ! title.trim() ) {
			return;
		}
		setError( '' );
		setIsBusy( true );
		try {
			const { id } = await sendPitch( filters, title );
			// The user may have begun the next title already.
			setTitle( ( now ) =>
				now.startsWith( title ) ? now.slice( title.length ) : now
			);
			createSuccessNotice(
				sprintf(
					/* translators: 1: A post's title. 2: A status. */
					__( '“%1$s” added to %2$s.', 'copydesk' ),
					title.trim(),
					step
				),
				{ id: 'copydesk-added', type: 'snackbar' }
			);
			onAdded( id ).then( () => revealCard( id ) );
		} catch ( failure ) {
			setError( explain( failure ) );
		}
		setIsBusy( false );
	};

	return (
		<form className="copydesk-column__add" onSubmit={ submit }>
			<input
				type="text"
				aria-label={ sprintf(
					/* translators: %s: A status. */
					__( 'Title of a new post at %s', 'copydesk' ),
					step
				) }
				placeholder={ __( 'Add a pitch…', 'copydesk' ) }
				enterKeyHint="done"
				value={ title }
				onChange={ ( { target } ) => setTitle( target.value ) }
			/>
			{ title && (
				<Button
					type="submit"
					size="compact"
					variant="primary"
					icon={ plus }
					label={ __( 'Add', 'copydesk' ) }
					isBusy={ isBusy }
				/>
			) }
			{ error && <p role="alert">{ error }</p> }
		</form>
	);
}
