import {
	assignType,
	deleteField,
	deleteStatus,
	newStep,
} from '../../src/designer/edits';
import { answerKey, settle } from '../../src/designer/store/state';
import type { Question, Settings } from '../../src/designer/types';

const settings: Settings = {
	version: 1,
	publish_guard: true,
	skip_roles: [],
	preview_links: true,
	delete_data_on_uninstall: false,
	assignment_grants_access: true,
	guard_inserts: false,
	statuses: [
		{ slug: 'pitch', label: 'Pitch', description: '', color: '#000000' },
	],
	fields: [
		{
			key: 'desk',
			label: 'Desk',
			type: 'text',
			description: '',
			options: [],
		},
	],
	workflows: [
		{
			id: 'news',
			review_live_edits: false,
			live_edit_roles: [],
			change_starts_at: '',
			name: 'News',
			post_types: [ 'post', 'page' ],
			steps: [
				newStep( 'pitch' ),
				{
					...newStep( 'pending' ),
					requirements: [
						{ type: 'field', key: 'desk' },
						{ type: 'meta', key: 'desk' },
					],
				},
			],
		},
		{
			id: 'pages',
			review_live_edits: false,
			live_edit_roles: [],
			change_starts_at: '',
			name: 'Pages',
			post_types: [],
			steps: [ newStep( 'pitch' ) ],
		},
	],
};

test( 'deleting a status removes its steps and leaves no workflow empty', () => {
	const { workflows } = deleteStatus( 'pitch' )( settings );
	expect(
		workflows.map( ( { steps } ) => steps.map( ( { status } ) => status ) )
	).toEqual( [ [ 'pending' ], [ 'draft' ] ] );
} );

test( 'deleting a field removes its requirement, and not meta of the same name', () => {
	expect(
		deleteField( 'desk' )( settings ).workflows[ 0 ]?.steps[ 1 ]
			?.requirements
	).toEqual( [ { type: 'meta', key: 'desk' } ] );
} );

test( 'a post type leaves one workflow when it joins another', () => {
	expect(
		assignType(
			'page',
			'pages'
		)( settings ).workflows.map( ( workflow ) => workflow.post_types )
	).toEqual( [ [ 'post' ], [ 'page' ] ] );
} );

test( 'where posts go is asked again when the answer no longer fits', () => {
	const question: Question = {
		key: 'page/pitch',
		post_type: 'page',
		post_type_label: 'Pages',
		from_label: 'Pitch',
		count: 1,
		to: 'pending',
		choices: [ { value: 'pending', label: 'Pending' } ],
	};
	const answers = { [ answerKey( settings, question ) ]: 'pending' };

	expect( settle( settings, [ question ], answers ) ).toEqual( {
		relocate: { 'page/pitch': 'pending' },
		open: [],
	} );
	expect(
		settle( settings, [ { ...question, choices: [] } ], answers ).open
	).toHaveLength( 1 );
	expect(
		settle(
			assignType( 'page', 'pages' )( settings ),
			[ question ],
			answers
		).open
	).toHaveLength( 1 );
} );
