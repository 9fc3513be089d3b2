import { speak } from '@wordpress/a11y';
import { __ } from '@wordpress/i18n';
import { api, toFailure } from '../api';
import type { Edit } from '../edits';
import { replaceNotices } from '../migrate/notices';
import type { Answers, User } from '../types';
import { answerKey, fresh, isDirty, settle, update, type State } from './state';

export { update };

interface Thunk {
	select: { getState: () => State };
	dispatch: ( action: unknown ) => Promise< void >;
}

export const edit =
	( change: Edit ) =>
	( { select, dispatch }: Thunk ) =>
		dispatch(
			update( {
				draft: change( select.getState().draft ),
				isSaved: false,
			} )
		);

/** Makes an edit that may displace posts, after asking where they go. */
export const editAndAsk =
	( change: Edit ) =>
	async ( { select, dispatch }: Thunk ) => {
		// Should this fail, saving asks.
		const review = await api
			.review( {
				...change( select.getState().draft ),
				revision: undefined,
			} )
			.catch( () => null );
		const draft = change( select.getState().draft );
		const { open } = settle(
			draft,
			review?.displaced ?? [],
			select.getState().answers
		);
		await dispatch(
			open.length
				? update( {
						asking: { questions: open, draft, thenSave: false },
					} )
				: edit( change )
		);
	};

export const answer =
	( given: Answers ) =>
	async ( { select, dispatch }: Thunk ) => {
		const { asking, answers } = select.getState();
		if ( ! asking ) {
			return;
		}
		const added = asking.questions.map( ( question ) => [
			answerKey( asking.draft, question ),
			given[ question.key ] ?? question.to,
		] );
		await dispatch(
			update( {
				asking: null,
				draft: asking.draft,
				isSaved: false,
				answers: { ...answers, ...Object.fromEntries( added ) },
			} )
		);
		if ( asking.thenSave ) {
			await dispatch( save() );
		}
	};

export const addUsers =
	( found: User[] ) =>
	( { select, dispatch }: Thunk ) => {
		const { users } = select.getState();
		return dispatch(
			update( {
				users: [
					...users,
					...found.filter(
						( { id } ) => ! users.some( ( user ) => user.id === id )
					),
				],
			} )
		);
	};

/** Brings the warnings, and what code overrides, up to date with the draft. */
export const refreshReview =
	() =>
	async ( { select, dispatch }: Thunk ) => {
		const { draft } = select.getState();
		const review = await api
			.review( { ...draft, revision: undefined } )
			.catch( () => null );
		if ( review && draft === select.getState().draft ) {
			await dispatch( update( { review } ) );
			await dispatch( addUsers( review.users ) );
		}
	};

/** Loads the stored settings. Edits are kept unless `discard` is set, and saving them may then conflict. */
export const reload =
	( discard = false ) =>
	async ( { select, dispatch }: Thunk ) => {
		try {
			const screen = await api.screen();
			const { site, remaining } = screen;
			replaceNotices( screen.notices ?? '' );
			await dispatch(
				update(
					discard || ! isDirty( select.getState() )
						? fresh( screen )
						: { site, remaining }
				)
			);
		} catch ( error ) {
			await dispatch( update( { failure: toFailure( error ) } ) );
		}
	};

export const discard =
	() =>
	async ( { select, dispatch }: Thunk ) => {
		await dispatch(
			update( {
				draft: select.getState().settings,
				answers: {},
				failure: null,
			} )
		);
		speak( __( 'Changes discarded.', 'copydesk' ) );
		await dispatch( reload() );
	};

export const save =
	() =>
	async ( { select, dispatch }: Thunk ) => {
		const { draft, answers, isSaving } = select.getState();
		if ( isSaving ) {
			return;
		}
		await dispatch(
			update( { isSaving: true, isSaved: false, failure: null } )
		);
		try {
			// Posts may have reached a removed step since it was removed.
			const { open, relocate } = settle(
				draft,
				( await api.review( draft ) ).displaced,
				answers
			);
			if ( open.length ) {
				await dispatch(
					update( {
						asking: {
							questions: open,
							draft: select.getState().draft,
							thenSave: true,
						},
					} )
				);
				return;
			}
			const settings = await api.save( draft, relocate );
			// Edits made while the request was out stay, on top of what it stored.
			const latest = select.getState().draft;
			await dispatch(
				update( {
					settings,
					draft:
						latest === draft
							? settings
							: { ...latest, revision: settings.revision },
					answers: {},
				} )
			);
			await dispatch( reload() );
			await dispatch( update( { isSaved: true } ) );
			speak( __( 'Settings saved.', 'copydesk' ) );
		} catch ( error ) {
			await dispatch( update( { failure: toFailure( error ) } ) );
		} finally {
			await dispatch( update( { isSaving: false } ) );
		}
	};

/** Saves over what someone else has stored. */
export const overwrite =
	() =>
	async ( { dispatch }: Thunk ) => {
		await dispatch(
			edit( ( draft ) => ( { ...draft, revision: undefined } ) )
		);
		await dispatch( save() );
	};
