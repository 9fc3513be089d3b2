<?php

namespace Copydesk\Moves;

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
	 */
	public function __construct(
		public readonly string $route,
		public readonly ?string $from = null,
		public readonly string $note = '',
		public readonly bool $skip = false,
		public readonly bool $undo = false,
		public readonly array $changes = array(),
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
		return new self( defined( 'WP_CLI' ) ? 'cli' : ( wp_doing_cron() ? 'cron' : 'php' ) );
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
