import { __ } from '@wordpress/i18n';
import { Checkboxes } from '../parts/checkboxes';
import type { Topic } from './types';

interface Props {
	value: Topic[];
	onChange: ( topics: Topic[] ) => void;
}

/** What a webhook hears of. */
export function Topics( { value, onChange }: Props ) {
	const labels: Record< Topic, string > = {
		moves: __( 'Moves', 'copydesk' ),
		approvals: __( 'Approvals', 'copydesk' ),
		changes: __( 'Changes to live posts', 'copydesk' ),
		comments: __( 'Comments in discussions, with their text', 'copydesk' ),
	};
	const topics = Object.keys( labels ) as Topic[];
	return (
		<Checkboxes
			legend={ __( 'Events', 'copydesk' ) }
			values={ topics }
			checked={ value }
			labelOf={ ( topic ) => labels[ topic as Topic ] }
			onChange={ ( changed, on ) =>
				onChange(
					topics.filter( ( topic ) =>
						topic === changed ? on : value.includes( topic )
					)
				)
			}
		/>
	);
}
