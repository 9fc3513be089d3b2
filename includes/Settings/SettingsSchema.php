<?php

namespace Copydesk\Settings;

use Copydesk\Workflow\Step;

/**
 * The JSON schema of the settings document, which REST, import and WP-CLI share.
 *
 * @phpstan-import-type Requirement from Step
 * @phpstan-type StatusData array{slug: string, label: string, description: string, color: string}
 * @phpstan-type StepData array{
 *     status: string,
 *     approvers: array{roles: list<string>, users: list<int>},
 *     not_author: bool,
 *     only_approvers_edit: bool,
 *     requirements: list<Requirement>,
 *     approvals_needed: int,
 *     recheck_before_live: bool,
 * }
 * @phpstan-type WorkflowData array{
 *     id: string,
 *     name: string,
 *     post_types: list<string>,
 *     steps: non-empty-list<StepData>,
 *     review_live_edits: bool,
 *     live_edit_roles: list<string>,
 *     change_starts_at: string,
 * }
 * @phpstan-type FieldData array{key: string, label: string, type: string, description: string, options: list<string>}
 * @phpstan-type Document array{
 *     version: int,
 *     publish_guard: bool,
 *     statuses: list<StatusData>,
 *     workflows: list<WorkflowData>,
 *     skip_roles: list<string>,
 *     fields: list<FieldData>,
 *     preview_links: bool,
 *     delete_data_on_uninstall: bool,
 *     assignment_grants_access: bool,
 *     guard_inserts: bool,
 *     revision: string,
 * }
 *
 * @internal
 */
final class SettingsSchema {
	public const VERSION = 1;

	/** For a request, a file, and the document as JSON. */
	public const MAX_BYTES = 1024 * 1024;

	public static function max_approvals(): int {
		$workflow = self::get()['properties']['workflows']['items']['properties'];
		return $workflow['steps']['items']['properties']['approvals_needed']['maximum'];
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function get(): array {
		static $schema   = null;
		return $schema ??= (array) wp_json_file_decode( __DIR__ . '/schema.json', array( 'associative' => true ) );
	}
}
