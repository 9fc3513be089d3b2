<?php

namespace Copydesk\Board;

use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Support\Plain;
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
	private function __construct(
		public readonly string $key,
		public readonly string $name,
		public readonly Workflow $workflow,
		public readonly array $types,
	) {}

	/**
	 * The boards of the post types that the current user works on.
	 *
	 * @return list<self>
	 */
	public static function all(): array {
		$groups = array();
		foreach ( Workflows::post_types() as $type ) {
			$workflow = Workflows::for_type( $type );
			if ( $workflow && Readable::can( $type, 'edit_posts' ) ) {
				$groups[ $workflow->id ][ implode( ' ', $workflow->slugs() ) ][ $type ] = $workflow;
			}
		}

		$boards = array();
		foreach ( $groups as $orders ) {
			foreach ( array_values( $orders ) as $index => $workflows ) {
				$types    = array_map( 'strval', array_keys( $workflows ) );
				$workflow = $workflows[ $types[0] ];
				$labels   = implode( wp_get_list_item_separator(), array_map( Plain::post_type( ... ), $types ) );
				/* translators: 1: A workflow's name. 2: Names of post types. */
				$name     = count( $orders ) > 1 ? sprintf( _x( '%1$s (%2$s)', 'workflow and its post types', 'copydesk' ), $workflow->name, $labels ) : $workflow->name;
				$boards[] = new self( 0 === $index ? $workflow->id : "$workflow->id.$types[0]", $name, $workflow, $types );
			}
		}
		return $boards;
	}

	/** The board of a post type, or else the one with a key, or else the first: links outlive settings. */
	public static function find( string $key, string $type ): ?self {
		$boards = self::all();
		foreach ( $boards as $board ) {
			if ( in_array( $type, $board->types, true ) ) {
				return $board;
			}
		}
		return array_column( $boards, null, 'key' )[ $key ] ?? $boards[0] ?? null;
	}

	/**
	 * The unpublished statuses that are no step here.
	 *
	 * @return list<string>
	 */
	public function outside(): array {
		$listed = array_map( 'strval', array_keys( get_post_stati( array( 'show_in_admin_all_list' => true ) ) ) );
		return array_values( array_filter( array_diff( $listed, $this->workflow->slugs() ), static fn ( string $slug ): bool => ! Statuses::is_live( $slug ) ) );
	}

	public function has_categories(): bool {
		return array() !== array_filter( $this->types, static fn ( string $type ): bool => is_object_in_taxonomy( $type, 'category' ) );
	}

	/** SQL for the posts on this board that the current user may read. */
	public function where(): string {
		// Naming the types and statuses keeps the database on its index, and away from published posts.
		return Sql::all(
			Sql::in( 'p.post_type', $this->types ),
			Sql::in( 'p.post_status', array_merge( $this->outside(), $this->workflow->slugs(), array( 'future' ) ) ),
			Readable::where( $this )
		);
	}
}
