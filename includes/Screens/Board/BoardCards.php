<?php

namespace Copydesk\Screens\Board;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Discussion\Comments;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Describes posts as cards, in a fixed number of queries. All text is plain.
 *
 * @phpstan-import-type Approvals from CardApprovals
 * @phpstan-type Person array{id: int, name: string, avatar: string|null}
 * @phpstan-type Due array{date: string, label: string, overdue: bool}
 * @phpstan-type Card array{
 *     id: int,
 *     title: string,
 *     type: string,
 *     type_label: string|null,
 *     status: string,
 *     status_label: string,
 *     color: string,
 *     edit_url: string|null,
 *     view_url: string|null,
 *     is_change: bool,
 *     author: string,
 *     author_id: int,
 *     offers_author: bool,
 *     assignee: Person|null,
 *     due: Due|null,
 *     stayed: string|null,
 *     publishes: string|null,
 *     approvals: Approvals|null,
 *     comments: int,
 *     fingerprint: string|null,
 * }
 *
 * @internal
 */
final class BoardCards {
	/** Of the statuses that no workflow gives a colour. */
	public const COLORS = array(
		'future'  => '#1d2327',
		'publish' => '#a7aaad',
	);

	/** Twice the size at which it is shown. */
	private const AVATAR_SIZE = 40;

	public function __construct(
		private readonly Arrivals $arrivals,
		private readonly Boards $boards,
		private readonly CardApprovals $card_approvals,
		private readonly Changes $changes,
		private readonly Comments $comments,
		private readonly ScheduledChanges $scheduled_changes,
		private readonly Statuses $statuses,
	) {}

	/**
	 * Leaves out the posts that the current user may not read.
	 *
	 * @param list<int> $post_ids
	 * @param bool      $for_moves Whether the cards can be moved, for which some need their text's fingerprint.
	 * @return array<int, Card> By post ID, in the order given.
	 */
	public function of( array $post_ids, bool $for_moves = false ): array {
		$posts = $this->readable( $post_ids );
		$open  = array_filter( $posts, static fn ( WP_Post $post ): bool => ! self::is_published( $post ) );
		$links = array_map( static fn ( WP_Post $post ): ?string => get_edit_post_link( $post, 'raw' ), $posts );
		// Anyone may read a published post, but what the desk noted about it is for those who can open it.
		$ours      = $open + array_intersect_key( $posts, array_filter( $links ) );
		$assignees = array_map( static fn ( WP_Post $post ): int => self::assignee( $post->ID ), $ours );
		cache_users(
			array_filter( wp_parse_id_list( array( ...array_column( $posts, 'post_author' ), ...$assignees ) ) )
		);

		$people       = array_map( self::person( ... ), array_combine( $assignees, $assignees ) );
		$arrivals     = $this->arrivals->of( $open );
		$approvals    = $this->card_approvals->of( $open );
		$fingerprints = $for_moves ? $this->card_approvals->fingerprints( $open ) : array();
		$comments     = $this->comments->counts( array_keys( $ours ) );
		$statuses     = $this->statuses->all();
		$first_types  = array_map( static fn ( Board $board ): string => $board->types[0], $this->boards->all() );

		$cards = array();
		foreach ( $posts as $id => $post ) {
			$status       = $this->scheduled_changes->status( $post );
			$cards[ $id ] = array(
				'id'            => $id,
				'title'         => PlainText::title( $post->post_title ),
				'type'          => $post->post_type,
				'type_label'    => in_array( $post->post_type, $first_types, true ) ? null : self::type_label( $post ),
				'status'        => $status,
				'status_label'  => $statuses[ $status ]->label ?? $this->statuses->label( $status ),
				'color'         => $statuses[ $status ]->color ?? self::COLORS[ $status ] ?? self::COLORS['publish'],
				'edit_url'      => $links[ $id ],
				'view_url'      => isset( $open[ $id ] ) ? null : self::view_url( $post ),
				'is_change'     => null !== $this->changes->of_copy( $post ),
				'author'        => PlainText::user_name( (int) $post->post_author ) ?? '',
				'author_id'     => (int) $post->post_author,
				'offers_author' => isset( $open[ $id ] ) && ReadablePosts::can( $post->post_type, 'edit_others_posts' ),
				'assignee'      => $people[ $assignees[ $id ] ?? 0 ] ?? null,
				'due'           => isset( $open[ $id ] ) ? self::due( $post, $status ) : null,
				'stayed'        => isset( $open[ $id ] ) ? TimeText::duration( time() - $arrivals[ $id ] ) : null,
				'publishes'     => Statuses::is_live( $status ) ? self::publishes( $post ) : null,
				'approvals'     => $approvals[ $id ] ?? null,
				'comments'      => $comments[ $id ] ?? 0,
				'fingerprint'   => $fingerprints[ $id ] ?? null,
			);
		}
		return $cards;
	}

	/** The ID of a post's assignee, or 0. */
	public static function assignee( int $post_id ): int {
		$value = get_post_meta( $post_id, EditorialFields::ASSIGNEE, true );
		return is_numeric( $value ) ? (int) $value : 0;
	}

	/**
	 * @param list<int> $post_ids
	 * @return array<int, WP_Post> By ID.
	 */
	private function readable( array $post_ids ): array {
		// Plugins that give a post several authors keep them in terms, which the capability then reads.
		_prime_post_caches( $post_ids, has_filter( 'copydesk_post_authors' ) );
		$posts = array_column( array_filter( array_map( 'get_post', $post_ids ) ), null, 'ID' );
		$this->changes->prime( array_filter( $posts, Changes::may_be_copy( ... ) ) );
		$this->card_approvals->prime( $posts );
		return array_filter( $posts, static fn ( WP_Post $post ): bool => current_user_can( 'read_post', $post->ID ) );
	}

	private static function is_published( WP_Post $post ): bool {
		return 'future' !== $post->post_status && Statuses::is_live( $post->post_status );
	}

	/**
	 * @return Person|null
	 */
	private static function person( int $id ): ?array {
		$name = PlainText::user_name( $id );
		if ( null === $name ) {
			return null;
		}
		$avatar = get_option( 'show_avatars' ) ? get_avatar_url( $id, array( 'size' => self::AVATAR_SIZE ) ) : false;
		return array(
			'id'     => $id,
			'name'   => $name,
			'avatar' => $avatar ? $avatar : null,
		);
	}

	private static function type_label( WP_Post $post ): string {
		return PlainText::text( get_post_type_object( $post->post_type )->labels->singular_name ?? $post->post_type );
	}

	/** A permalink could cost queries for the post's terms and parents. */
	private static function view_url( WP_Post $post ): ?string {
		return is_post_type_viewable( $post->post_type ) ? home_url( "/?p=$post->ID" ) : null;
	}

	/**
	 * @return Due|null
	 */
	private static function due( WP_Post $post, string $status ): ?array {
		$due = DueDate::of( $post, $status );
		return $due ? array(
			'date'    => $due->date,
			'label'   => $due->label(),
			'overdue' => $due->overdue,
		) : null;
	}

	private static function publishes( WP_Post $post ): string {
		$timestamp = (int) get_post_timestamp( $post );
		/* translators: 1: A date. 2: A time. */
		return sprintf( __( '%1$s at %2$s', 'copydesk' ), TimeText::day( $timestamp ), TimeText::time( $timestamp ) );
	}
}
