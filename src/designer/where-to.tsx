import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Destinations } from './parts/destinations';
import { Dialog } from './parts/dialog';
import { useActions } from './store';
import type { State } from './store/state';
import type { Answers } from './types';

export function WhereTo( {
	questions,
	thenSave,
}: NonNullable< State[ 'asking' ] > ) {
	const { answer, update } = useActions();
	const [ answers, setAnswers ] = useState< Answers >( {} );
	return (
		<Dialog
			title={ __( 'Where should these posts go?', 'copydesk' ) }
			submitLabel={
				thenSave
					? __( 'Save Changes', 'copydesk' )
					: __( 'Continue', 'copydesk' )
			}
			onSubmit={ () => void answer( answers ) }
			onClose={ () => update( { asking: null } ) }
		>
			<p>
				{ __(
					'This change takes their step away. They move when you save, and nobody is notified.',
					'copydesk'
				) }
			</p>
			<Destinations
				questions={ questions }
				answers={ answers }
				onChange={ setAnswers }
			/>
		</Dialog>
	);
}
