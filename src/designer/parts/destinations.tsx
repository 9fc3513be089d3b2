import { SelectControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { Answers, Question } from '../types';
import { formatNumber } from './format';

interface Props {
	questions: Question[];
	answers: Answers;
	onChange: ( answers: Answers ) => void;
}

export function Destinations( { questions, answers, onChange }: Props ) {
	return questions.map( ( question ) => (
		<SelectControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			key={ question.key }
			label={ sprintf(
				/* translators: 1: A post type, in the plural. 2: A status. 3: A number of posts. */
				__( 'Move %1$s at “%2$s” (%3$s) to', 'copydesk' ),
				question.post_type_label,
				question.from_label,
				formatNumber( question.count )
			) }
			options={ question.choices }
			value={ answers[ question.key ] ?? question.to }
			onChange={ ( to ) =>
				onChange( { ...answers, [ question.key ]: to } )
			}
		/>
	) );
}
