<?php

namespace Copydesk\Moves;

use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * What a route knows about a save and WordPress's post array cannot carry.
 *
 * @phpstan-import-type Changes from Move
 *
 * @internal
 */
final class Intent {
	public const MAX_NOTE_LENGTH = 2000;

	/** @var array<int, self> By post ID, with 0 for a post about to be created. */
	private static array $waiting = array();

	/** The move that the route has already had checked. */
	public ?Move $allowed = null;

	/**
	 * @param string|null $from    The status that the user saw. Giving it also says that a target of
	 *                             `draft` is meant, and is not just WordPress's default for a new post.
	 * @param Changes     $changes
	 * @param string|null $to      The status that the user means, where WordPress would write another.
	 */
	public function __construct(
		public readonly string $route,
		public readonly ?string $from = null,
		public readonly string $note = '',
		public readonly bool $skip = false,
		public readonly bool $undo = false,
		public readonly array $changes = array(),
		public readonly ?string $to = null,
	) {}

	/** Hands this to the next write of a post. */
	public function attach( int $post_id ): void {
		self::$waiting[ $post_id ] = $this;
	}

	public static function take( int $post_id ): ?self {
		$intent = self::$waiting[ $post_id ] ?? null;
		unset( self::$waiting[ $post_id ] );
		return $intent;
	}

	/** The intent of a write that no route has claimed. */
	public static function of_code(): self {
		return new self( wp_doing_cron() ? 'cron' : ( defined( 'WP_CLI' ) ? 'cli' : 'php' ) );
	}

	/** The current user's move that asking for a status amounts to. Its ends are equal for a plain save. */
	public function move( ?WP_Post $post, string $post_type, string $status ): Move {
		return new Move(
			$post->ID ?? 0,
			$post_type,
			Standing::of( $post, $post_type ),
			Standing::landing( $post, $post_type, $status, null !== $this->from ),
			get_current_user_id(),
			$this->route,
			trim( $this->note ),
			$this->skip,
			$this->undo,
			$this->changes
		);
	}

	/** Whether the post has moved since the user saw it. */
	public function is_stale( ?WP_Post $post, string $post_type ): bool {
		// An autosave may have put a new post at the first step since.
		$from = 'auto-draft' === $this->from ? Standing::of( null, $post_type ) : $this->from;
		return null !== $from && Standing::of( $post, $post_type ) !== $from;
	}

	/**
	 * Why the move cannot be made as asked: the one check, unless the note is too long to keep.
	 *
	 * @return list<Blocker>
	 */
	public function blockers( Move $move ): array {
		if ( mb_strlen( $move->note ) <= self::MAX_NOTE_LENGTH ) {
			return Check::blockers( $move );
		}
		/* translators: %s: A number of characters. */
		return array( new Blocker( 'note_too_long', sprintf( __( 'Shorten the note to at most %s characters.', 'copydesk' ), number_format_i18n( self::MAX_NOTE_LENGTH ) ) ) );
	}

	/**
	 * The REST arguments that describe an intent.
	 *
	 * @return array<string, array<string, mixed>>
	 */
	public static function rest_args(): array {
		return array(
			'from' => array(
				'description' => __( 'The status that the post is expected to have.', 'copydesk' ),
				'type'        => 'string',
			),
			'note' => array(
				'description' => __( 'A note or reason for the history, in plain text.', 'copydesk' ),
				'type'        => 'string',
				'maxLength'   => self::MAX_NOTE_LENGTH,
			),
			'skip' => array(
				'description' => __( 'Whether to skip steps and rules for breaking news.', 'copydesk' ),
				'type'        => 'boolean',
			),
			'undo' => array(
				'description' => __( 'Whether this takes back your latest move.', 'copydesk' ),
				'type'        => 'boolean',
			),
		);
	}

	/**
	 * @param array<mixed> $args    Valid by rest_args().
	 * @param Changes      $changes
	 */
	public static function from_rest( array $args, array $changes = array() ): self {
		return new self( 'rest', $args['from'] ?? null, $args['note'] ?? '', wp_validate_boolean( $args['skip'] ?? false ), wp_validate_boolean( $args['undo'] ?? false ), $changes );
	}
}
