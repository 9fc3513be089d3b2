<?php

namespace Copydesk\Screens\Board;

use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Workflow;

/**
 * The post types of a workflow that share one order of steps. A workflow has several boards only
 * when `copydesk_status_order` makes its types differ.
 *
 * @internal
 */
final class Board {
	/**
	 * @param non-empty-list<string> $types
	 */
	public function __construct(
		public readonly string $key,
		public readonly string $name,
		public readonly Workflow $workflow,
		public readonly array $types,
	) {}

	/**
	 * The unpublished statuses that are no step here.
	 *
	 * @return list<string>
	 */
	public function outside(): array {
		$listed = array_map( 'strval', array_keys( get_post_stati( array( 'show_in_admin_all_list' => true ) ) ) );
		return array_values(
			array_filter(
				array_diff( $listed, $this->workflow->slugs() ),
				static fn ( string $slug ): bool => ! Statuses::is_live( $slug )
			)
		);
	}

	public function has_categories(): bool {
		return array() !== array_filter(
			$this->types,
			static fn ( string $type ): bool => is_object_in_taxonomy( $type, 'category' )
		);
	}

	/** SQL for this board's posts that are not published yet, whoever may read them. */
	public function unpublished(): string {
		// Naming the types and statuses keeps the database on its index, and away from published posts.
		return BoardSql::all(
			BoardSql::in( 'p.post_type', $this->types ),
			BoardSql::in( 'p.post_status', array( ...$this->outside(), ...$this->workflow->slugs(), 'future' ) )
		);
	}

	/** SQL for its posts of the last week, whoever may read them. */
	public function lately_published(): string {
		return BoardSql::all(
			BoardSql::in( 'p.post_type', $this->types ),
			"p.post_status = 'publish'",
			BoardSql::since( WEEK_IN_SECONDS )
		);
	}
}
