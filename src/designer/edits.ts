/** Changes to the settings document. Each keeps the document valid. */
import type { Field, Settings, Status, Step, Workflow } from './types';

export type Edit = ( settings: Settings ) => Settings;

export const newStep = ( status: string ): Step => ( {
	status,
	approvers: { roles: [], users: [] },
	not_author: false,
	only_approvers_edit: false,
	requirements: [],
	approvals_needed: 1,
	recheck_before_live: false,
} );

export const hasApprovers = ( { approvers }: Step ) =>
	approvers.roles.length + approvers.users.length > 0;

/** A step's first approvers turn on the second check, which can then be turned off. */
export function withApprovers( step: Step, approvers: Step[ 'approvers' ] ) {
	const changed = { ...step, approvers };
	return hasApprovers( changed ) && ! hasApprovers( step )
		? { ...changed, recheck_before_live: true }
		: changed;
}

/** Clears the rules that would have no effect. */
export const tidied = ( step: Step ): Step =>
	hasApprovers( step )
		? step
		: {
				...step,
				only_approvers_edit: false,
				approvals_needed: 1,
				recheck_before_live:
					step.recheck_before_live && step.requirements.length > 0,
			};

/** The latest step at which a change skips no rule, and its writer can still edit it. */
export function latestStart( steps: Step[] ) {
	const ruled = steps.findIndex(
		( step ) =>
			hasApprovers( step ) ||
			step.not_author ||
			step.requirements.length > 0
	);
	const index = steps[ ruled ]?.only_approvers_edit
		? Math.max( 0, ruled - 1 )
		: ruled;
	return steps.at( index )?.status ?? '';
}

export const toggled = < Item >( items: Item[], item: Item, on: boolean ) =>
	on
		? [ ...new Set( [ ...items, item ] ) ]
		: items.filter( ( other ) => other !== item );

function upsert< Row >( rows: Row[], key: keyof Row, row: Row ) {
	return rows.some( ( other ) => other[ key ] === row[ key ] )
		? rows.map( ( other ) => ( other[ key ] === row[ key ] ? row : other ) )
		: [ ...rows, row ];
}

export const set =
	( values: Partial< Settings > ): Edit =>
	( settings ) => ( { ...settings, ...values } );

const mapWorkflows =
	( change: ( workflow: Workflow ) => Workflow ): Edit =>
	( settings ) => ( {
		...settings,
		workflows: settings.workflows.map( change ),
	} );

function withSteps( workflow: Workflow, steps: Step[] ): Workflow {
	const start = steps.find(
		( { status } ) => status === workflow.change_starts_at
	);
	return { ...workflow, steps, change_starts_at: start?.status ?? '' };
}

const mapSteps = ( id: string, change: ( steps: Step[] ) => Step[] ): Edit =>
	mapWorkflows( ( workflow ) =>
		workflow.id === id
			? withSteps( workflow, change( workflow.steps ) )
			: workflow
	);

function without( steps: Step[], status: string ) {
	const rest = steps.filter( ( step ) => step.status !== status );
	return rest.length ? rest : [ newStep( 'draft' ) ];
}

export const putStatus =
	( status: Status ): Edit =>
	( settings ) => ( {
		...settings,
		statuses: upsert( settings.statuses, 'slug', status ),
	} );

export const deleteStatus =
	( slug: string ): Edit =>
	( settings ) => ( {
		...settings,
		statuses: settings.statuses.filter(
			( status ) => status.slug !== slug
		),
		workflows: settings.workflows.map( ( workflow ) =>
			withSteps( workflow, without( workflow.steps, slug ) )
		),
	} );

export const putWorkflow =
	( workflow: Workflow ): Edit =>
	( settings ) => ( {
		...settings,
		workflows: upsert( settings.workflows, 'id', workflow ),
	} );

export const deleteWorkflow =
	( id: string ): Edit =>
	( settings ) => ( {
		...settings,
		workflows: settings.workflows.filter(
			( workflow ) => workflow.id !== id
		),
	} );

/** Gives a post type to one workflow, or to none. */
export const assignType = ( type: string, id: string | null ): Edit =>
	mapWorkflows( ( workflow ) => ( {
		...workflow,
		post_types: toggled( workflow.post_types, type, workflow.id === id ),
	} ) );

export const putStep = ( id: string, step: Step ): Edit =>
	mapSteps( id, ( steps ) => upsert( steps, 'status', step ) );

export const removeStep = ( id: string, status: string ): Edit =>
	mapSteps( id, ( steps ) => without( steps, status ) );

export const moveStep = ( id: string, from: number, to: number ): Edit =>
	mapSteps( id, ( steps ) => {
		const moved = [ ...steps ];
		moved.splice( to, 0, ...moved.splice( from, 1 ) );
		return moved;
	} );

export const putField =
	( field: Field ): Edit =>
	( settings ) => ( {
		...settings,
		fields: upsert( settings.fields, 'key', field ),
	} );

export const deleteField =
	( key: string ): Edit =>
	( settings ) => ( {
		...settings,
		fields: settings.fields.filter( ( field ) => field.key !== key ),
		workflows: settings.workflows.map( ( workflow ) => ( {
			...workflow,
			steps: workflow.steps.map( ( step ) => ( {
				...step,
				requirements: step.requirements.filter(
					( required ) =>
						required.type !== 'field' || required.key !== key
				),
			} ) ),
		} ) ),
	} );
