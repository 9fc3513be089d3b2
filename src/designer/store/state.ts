import type { Failure } from '../api';
import type { Answers, Question, Screen, Settings, User } from '../types';

export interface State extends Screen {
	/** `settings`, with the edits that are not saved. */
	draft: Settings;
	answers: Answers;
	/** The questions on show, and the edit or the save that waits for them. */
	asking: {
		questions: Question[];
		draft: Settings;
		thenSave: boolean;
	} | null;
	/** Everyone who has been named, so that a chosen approver has a name at once. */
	users: User[];
	isSaving: boolean;
	isSaved: boolean;
	failure: Failure | null;
}

export const fresh = ( screen: Screen ): State => ( {
	...screen,
	draft: screen.settings,
	answers: {},
	asking: null,
	users: screen.review.users,
	isSaving: false,
	isSaved: false,
	failure: null,
} );

export const update = ( values: Partial< State > ) =>
	( { type: 'UPDATE', values } ) as const;

export const isDirty = ( { draft, settings }: State ) =>
	draft !== settings &&
	JSON.stringify( { ...draft, revision: '' } ) !==
		JSON.stringify( { ...settings, revision: '' } );

/** An answer holds only while its post type stays in the workflow for which it was given. */
export function answerKey( draft: Settings, question: Question ) {
	const workflow = draft.workflows.find( ( { post_types: types } ) =>
		types.includes( question.post_type )
	);
	return `${ question.key }/${ workflow?.id ?? '' }`;
}

/** Sorts questions into those that earlier answers still settle, and those to ask. */
export function settle(
	draft: Settings,
	questions: Question[],
	answers: Answers
) {
	const relocate: Answers = {};
	const open: Question[] = [];
	for ( const question of questions ) {
		const answer = answers[ answerKey( draft, question ) ];
		if (
			answer &&
			question.choices.some( ( { value } ) => value === answer )
		) {
			relocate[ question.key ] = answer;
		} else {
			open.push( question );
		}
	}
	return { relocate, open };
}
