/** The settings document of includes/Settings/schema.json, and what includes/Designer sends with it. */

export interface Status {
	slug: string;
	label: string;
	description: string;
	color: string;
}

export interface Requirement {
	type: string;
	taxonomy?: string;
	min?: number;
	key?: string;
}

export interface Step {
	status: string;
	approvers: { roles: string[]; users: number[] };
	not_author: boolean;
	only_approvers_edit: boolean;
	requirements: Requirement[];
	approvals_needed: number;
	recheck_before_live: boolean;
}

export interface Workflow {
	id: string;
	name: string;
	post_types: string[];
	steps: Step[];
	review_live_edits: boolean;
	live_edit_roles: string[];
	/** A step's slug, or empty for the first. */
	change_starts_at: string;
}

export type FieldType =
	'text' | 'paragraph' | 'checkbox' | 'date' | 'select' | 'user';

export interface Field {
	key: string;
	label: string;
	type: FieldType;
	description: string;
	options: string[];
}

export interface Settings {
	version: number;
	publish_guard: boolean;
	statuses: Status[];
	workflows: Workflow[];
	skip_roles: string[];
	fields: Field[];
	preview_links: boolean;
	delete_data_on_uninstall: boolean;
	assignment_grants_access: boolean;
	guard_inserts: boolean;
	revision?: string;
}

export interface Choice {
	value: string;
	label: string;
}

export interface User {
	id: number;
	name: string;
	login: string;
}

/** Posts that a change leaves without a place. */
export interface Question {
	key: string;
	post_type: string;
	post_type_label: string;
	from_label: string;
	count: number;
	to: string;
	choices: Choice[];
}

/** Destinations, by the key of their question. */
export type Answers = Record< string, string >;

/** What the server makes of a document. */
export interface Review {
	/** A warning about a whole workflow has no `status`. */
	warnings: { workflow: string; status: string; message: string }[];
	displaced: Question[];
	users: User[];
	in_code: {
		guard: { post_type: string; on: boolean }[];
		order: { post_type: string; steps: string[] }[];
		statuses: Status[];
		removed: string[];
	};
}

/** Settings to start from, as the server describes them. */
export interface Template {
	id: string;
	name: string;
	summary: string;
	steps: { label: string; color: string; rule: string }[];
}

export interface Site {
	corrupt: boolean;
	post_types: ( Choice & {
		taxonomies: Choice[];
		meta_keys: string[];
		/** The roles that may edit posts of the type. */
		writers: string[];
	} )[];
	roles: Choice[];
	counts: Record< string, Record< string, number > >;
	core_statuses: Status[];
	built_in_fields: Field[];
	default_texts: Choice[];
	has_notes: boolean;
	templates: Template[];
	limits: Record<
		'bytes' | 'statuses' | 'workflows' | 'fields' | 'approvals',
		number
	>;
}

export interface Screen {
	settings: Settings;
	review: Review;
	/** Posts that are yet to be moved. */
	remaining: number;
	/** The HTML of the notices about other workflow plugins. On the first load the page has printed them. */
	notices?: string;
	site: Site;
}

export interface ImportPreview {
	changes: string[];
	warnings: string[];
	displaced: Question[];
	revision: string;
}
