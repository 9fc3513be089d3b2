<?php

namespace Copydesk\Workflow;

/**
 * A post status. The label and description are plain text.
 *
 * @internal
 */
final class Status {
	/** WordPress's own statuses that can be steps. */
	public const CORE_STEPS = array( 'draft', 'pending' );

	public const SLUG_PATTERN = '^[a-z0-9_-]{1,20}$';

	public const DEFAULT_COLOR = '#50575e';

	public function __construct(
		public readonly string $slug,
		public readonly string $label,
		public readonly string $description = '',
		public readonly string $color = self::DEFAULT_COLOR,
	) {}

	public function is_custom(): bool {
		return ! in_array( $this->slug, self::CORE_STEPS, true );
	}

	/**
	 * @return array{slug: string, label: string, description: string, color: string}
	 */
	public function to_array(): array {
		return array(
			'slug'        => $this->slug,
			'label'       => $this->label,
			'description' => $this->description,
			'color'       => $this->color,
		);
	}
}
