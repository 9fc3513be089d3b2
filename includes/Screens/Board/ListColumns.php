<?php

namespace Copydesk\Screens\Board;

use Copydesk\Settings\Workflows;
use WP_Post;
use WP_Query;

/**
 * The assignee and due-date columns of post lists.
 *
 * @internal
 */
final class ListColumns {
	private const ASSIGNEE = 'copydesk_assignee';
	private const DUE_DATE = 'copydesk_due_date';

	/** Categories and tags give up some width, so that titles do not pay for both columns. */
	private const CSS = '.fixed .column-copydesk_assignee { width: 8%; } '
		. '.fixed .column-copydesk_due_date { width: 7em; } '
		. '.fixed.posts .column-categories, .fixed.posts .column-tags { width: 9%; }';

	/** The most rows that Screen Options allows. A longer list is every page of a tree, not only those shown. */
	private const MAX_ROWS = 999;

	/** @var array<mixed> The list that `$names` was loaded for. */
	private array $listed = array();

	/** @var array<int, string> */
	private array $names = array();

	public function __construct( private readonly PeopleNames $people_names, private readonly Workflows $workflows ) {}

	public function add( mixed $columns, mixed $post_type = '' ): mixed {
		if ( ! is_array( $columns ) || ! is_string( $post_type ) || ! $this->workflows->covers( $post_type ) ) {
			return $columns;
		}
		$ours  = array(
			self::ASSIGNEE => esc_html__( 'Assignee', 'copydesk' ),
			self::DUE_DATE => esc_html__( 'Due date', 'copydesk' ),
		);
		$keys  = array_flip( array_keys( $columns ) );
		$after = $keys['author'] ?? $keys['title'] ?? count( $columns );
		return array_slice( $columns, 0, $after + 1, true ) + $ours + $columns;
	}

	public function on_load(): void {
		$screen = get_current_screen();
		if ( $screen && $this->workflows->covers( $screen->post_type ) ) {
			add_filter(
				"manage_{$screen->id}_sortable_columns",
				static fn ( mixed $columns ): array => (array) $columns + array( self::DUE_DATE => self::DUE_DATE )
			);
			add_filter( 'posts_orderby', array( $this, 'sort' ), 10, 2 );
			wp_add_inline_style( 'list-tables', self::CSS . DueDate::OVERDUE_CSS );
		}
	}

	/** Posts without a due date come last either way, where a meta query would drop them. */
	public function sort( mixed $order_by, mixed $query = null ): mixed {
		global $wpdb;
		if ( ! $query instanceof WP_Query || self::DUE_DATE !== $query->get( 'orderby' ) ) {
			return $order_by;
		}
		$due  = BoardSql::due_date( $wpdb->posts );
		$type = $query->get( 'post_type' );
		if ( ! is_string( $type ) || ! ReadablePosts::can( $type, 'edit_others_posts' ) ) {
			// The order would give away the dates that the cells hide.
			$due = "CASE WHEN $wpdb->posts.post_author = " . get_current_user_id() . " THEN $due END";
		}
		return (
			'ASC' === strtoupper( $query->get( 'order' ) )
				? "COALESCE( $due, '9999-99-99' ) ASC"
				: "COALESCE( $due, '' ) DESC"
		)
			. ", $wpdb->posts.ID DESC";
	}

	public function print_cell( mixed $column, mixed $post_id = 0 ): void {
		$post = in_array( $column, array( self::ASSIGNEE, self::DUE_DATE ), true ) && is_numeric( $post_id )
			? get_post( (int) $post_id )
			: null;
		// Lists have rows for colleagues' posts too. Being published does not make a post's fields public.
		if (
			null === $post
			|| ! current_user_can(
				is_post_status_viewable( $post->post_status ) ? 'edit_post' : 'read_post',
				$post->ID
			)
		) {
			return;
		}
		if ( self::ASSIGNEE === $column ) {
			$this->print_assignee( $post );
		} else {
			self::print_due_date( $post );
		}
	}

	private function print_assignee( WP_Post $post ): void {
		$user_id = BoardCards::assignee( $post->ID );
		$name    = $user_id ? $this->names( $post )[ $user_id ] ?? null : null;
		if ( null === $name ) {
			self::print_none( __( 'No assignee', 'copydesk' ) );
			return;
		}
		echo esc_html( $name );
	}

	private static function print_due_date( WP_Post $post ): void {
		$due = DueDate::of( $post );
		if ( null === $due ) {
			self::print_none( __( 'No due date', 'copydesk' ) );
			return;
		}
		printf( '<time datetime="%s">%s</time>', esc_attr( $due->date ), esc_html( $due->day ) );
		if ( $due->overdue ) {
			printf( ' <div class="copydesk-overdue">%s</div>', esc_html__( 'Overdue', 'copydesk' ) );
		}
	}

	private static function print_none( string $label ): void {
		printf(
			'<span aria-hidden="true">&#8212;</span><span class="screen-reader-text">%s</span>',
			esc_html( $label )
		);
	}

	/**
	 * The names of the whole list's assignees, loaded once.
	 *
	 * @return array<int, string>
	 */
	private function names( WP_Post $post ): array {
		$listed = $GLOBALS['wp_query']->posts ?? array();
		if ( array() === $listed ) {
			// Quick Edit redraws one row, and has no list.
			return $this->people_names->names( array( BoardCards::assignee( $post->ID ) ) );
		}
		if ( $listed !== $this->listed ) {
			$ids          = array_map( static fn ( mixed $row ): int => (int) ( $row->ID ?? $row ), $listed );
			$this->listed = $listed;
			$this->names  = $this->people_names->of_posts(
				'assignee',
				count( $ids ) > self::MAX_ROWS
					? BoardSql::in( 'p.post_type', array( $post->post_type ) )
					: BoardSql::in( 'p.ID', $ids )
			);
		}
		return $this->names;
	}
}
