import {
	assignType,
	deleteField,
	deleteStatus,
	latestStart,
	newStep,
	removeStep,
	tidied,
	withApprovers,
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

describe( 'approvals and changes', () => {
	const editors = { roles: [ 'editor' ], users: [] };
	const approved = withApprovers( newStep( 'draft' ), editors );

	it( 'turns the second check on with the first approvers only', () => {
		expect( approved.recheck_before_live ).toBe( true );
		expect(
			withApprovers(
				{ ...approved, recheck_before_live: false },
				{ ...editors, users: [ 2 ] }
			).recheck_before_live
		).toBe( false );
	} );

	it( 'clears the rules that need approvers when the last one goes', () => {
		expect(
			tidied(
				withApprovers(
					{ ...approved, approvals_needed: 3 },
					{ roles: [], users: [] }
				)
			)
		).toEqual( newStep( 'draft' ) );
	} );

	it( 'starts changes as late as no rule is skipped and their writer can edit', () => {
		const [ first, last ] = [ newStep( 'pitch' ), newStep( 'pending' ) ];
		expect( latestStart( [ first, last ] ) ).toBe( 'pending' );
		expect( latestStart( [ first, approved, last ] ) ).toBe( 'draft' );
		expect(
			latestStart( [
				first,
				{ ...approved, only_approvers_edit: true },
				last,
			] )
		).toBe( 'pitch' );
	} );

	it( 'forgets a starting step that is removed', () => {
		const workflows = settings.workflows.map( ( workflow ) => ( {
			...workflow,
			change_starts_at: 'pitch',
		} ) );
		for ( const edit of [
			removeStep( 'news', 'pitch' ),
			deleteStatus( 'pitch' ),
		] ) {
			expect(
				edit( { ...settings, workflows } ).workflows[ 0 ]
					?.change_starts_at
			).toBe( '' );
		}
	} );
} );
