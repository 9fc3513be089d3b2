<?php

namespace Copydesk\Settings\Relocation;

use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Status;

/**
 * The statuses and steps that a document would put in effect, with the filters applied.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class StepLayout {
	/**
	 * @param array<string, Status>                 $statuses By slug.
	 * @param array<string, non-empty-list<string>> $steps    By post type.
	 */
	public function __construct(
		private readonly Statuses $known_statuses,
		public readonly array $statuses,
		public readonly array $steps,
	) {}

	/**
	 * Where unpublished posts of a type belong: its steps, or WordPress's own statuses.
	 *
	 * @return non-empty-list<string>
	 */
	public function places( string $post_type ): array {
		return $this->steps[ $post_type ] ?? Status::CORE_STEPS;
	}

	public function label( string $slug ): string {
		return $this->statuses[ $slug ]->label ?? $this->known_statuses->label( $slug );
	}
}
