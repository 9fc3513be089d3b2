<?php

namespace Copydesk\Guard\Drafts;

use Copydesk\Settings\Statuses;
use WP_Query;

/**
 * Lets the screens that ask for `draft` by name find posts in our statuses too.
 *
 * @internal
 */
final class DraftFinders {
	/** How wp_get_recent_posts(), the site editor and the command palette say "everything but the trash". */
	private const EVERYTHING = array( 'draft', 'future', 'pending', 'private', 'publish' );

	public function __construct( private readonly DraftLike $draft_like, private readonly Statuses $statuses ) {}

	/** An app's own drafts start at the first step, and it has no way to learn that step's name. */
	public function any_query( WP_Query $query ): void {
		$types = (array) ( empty( $query->query_vars['post_type'] ) ? 'post' : $query->query_vars['post_type'] );
		foreach ( array( 'any' ) === $types ? get_post_types() : array_filter( $types, 'is_string' ) as $type ) {
			if ( current_user_can( get_post_type_object( $type )->cap->edit_posts ?? 'do_not_allow' ) ) {
				$args = array( 'post_type' => $type ) + $query->query_vars;
				$args = $this->widen( $args, did_action( 'xmlrpc_call' ) ? array( 'draft' ) : self::EVERYTHING );
				$query->set( 'post_status', $args['post_status'] );
			}
		}
	}

	public function dashboard( mixed $args ): mixed {
		$widened = $this->widen( $args, array( 'draft' ) );
		if ( $widened !== $args ) {
			add_filter( 'admin_url', array( self::class, 'all_drafts_link' ), 10, 2 );
		}
		return $widened;
	}

	/** "View all drafts" would open the Draft step alone, and so show fewer posts than the widget. */
	public static function all_drafts_link( mixed $url, mixed $path ): mixed {
		if ( 'edit.php?post_status=draft' !== $path ) {
			return $url;
		}
		remove_filter( 'admin_url', array( self::class, 'all_drafts_link' ) );
		return admin_url( 'edit.php?post_type=post&author=' . get_current_user_id() );
	}

	/** The page picker of Settings > Privacy. */
	public function privacy_screen(): void {
		add_action(
			'pre_get_posts',
			function ( WP_Query $query ): void {
				$query->query_vars = $this->widen( $query->query_vars, array( 'draft', 'publish' ) );
			}
		);
		add_filter(
			'list_pages',
			fn ( mixed $title, mixed $page = null ): mixed => $this->draft_like->post( $page )
				? sprintf(
					/* translators: 1: A page's title. 2: Its status. */
					__( '%1$s (%2$s)', 'copydesk' ),
					$title,
					htmlspecialchars( $this->statuses->label( $page->post_status ) )
				)
				: $title,
			10,
			2
		);
	}

	/** The media library's "Attach" dialog has no name for other statuses, and raises a PHP warning. */
	public function attach_dialog(): void {
		add_action( 'pre_get_posts', static fn ( WP_Query $query ) => $query->set( 'suppress_filters', false ) );
		add_filter(
			'the_posts',
			fn ( array $posts ): array => array_map(
				fn ( mixed $post ): mixed => $this->draft_like->post( $post ) ? DraftLike::disguise( $post ) : $post,
				$posts
			)
		);
	}

	/** Like the Drafts tab, a status's tab puts the latest work first and has no column for comments. */
	public function status_tab(): void {
		// phpcs:disable WordPress.Security -- Only compared, to arrange a list.
		$post_type = get_current_screen()?->post_type;
		if ( $this->draft_like->status( $_GET['post_status'] ?? null, $post_type ) ) {
			$_GET['orderby'] ??= 'modified';
			add_filter(
				"manage_{$post_type}_posts_columns",
				static fn ( mixed $columns ): array => array_diff_key( (array) $columns, array( 'comments' => true ) ),
				0
			);
		}
		// phpcs:enable
	}

	/**
	 * @param list<string> $asked The statuses that a query must all name to be widened.
	 */
	private function widen( mixed $args, array $asked ): mixed {
		if ( ! is_array( $args ) || ! is_string( $args['post_type'] ?? null ) ) {
			return $args;
		}
		$statuses = wp_parse_list( $args['post_status'] ?? array() );
		$ours     = $this->draft_like->statuses( $args['post_type'] );
		if ( array() !== $ours && array() === array_diff( $asked, $statuses ) ) {
			$args['post_status'] = array_values( array_unique( array_merge( $statuses, $ours ) ) );
		}
		return $args;
	}
}
