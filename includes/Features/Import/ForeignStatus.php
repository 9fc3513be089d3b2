<?php

namespace Copydesk\Features\Import;

/**
 * Another plugin's status.
 *
 * @internal
 */
final class ForeignStatus {
	/** As posts hold it: WordPress drops the percent signs of a non-Latin slug, and has room for 20 characters. */
	public string $slug;

	public readonly string $label;

	/**
	 * @param bool              $is_step         False for one that stands beside the workflow.
	 * @param bool              $is_off          Whether it was switched off. It matters only while posts hold it.
	 * @param list<string>      $post_types      Empty for all.
	 * @param list<string>      $required_users  The IDs of those who may move a post out of it.
	 * @param list<string>      $required_fields The term IDs of the fields to fill before that.
	 * @param list<string>|null $entry_roles     Who may move a post into it. Null for everyone.
	 * @param bool $lacks_description Whether its description is only in that plugin's code.
	 */
	public function __construct(
		public readonly string $term_slug,
		string $label,
		public readonly string $description = '',
		public readonly string $color = '',
		public readonly bool $is_step = true,
		public readonly bool $is_off = false,
		public readonly array $post_types = array(),
		public readonly array $required_users = array(),
		public readonly array $required_fields = array(),
		public readonly ?array $entry_roles = null,
		public readonly bool $lacks_description = false,
	) {
		$this->slug  = substr( sanitize_key( $term_slug ), 0, 20 );
		$this->label = '' === $label ? $this->slug : $label;
	}

	public function is_step_of( string $post_type ): bool {
		return $this->is_step
			&& ! $this->is_off
			&& ( array() === $this->post_types || in_array( $post_type, $this->post_types, true ) );
	}
}
