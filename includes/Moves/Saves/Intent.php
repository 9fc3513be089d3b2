<?php

namespace Copydesk\Moves\Saves;

use Copydesk\Workflow\Move;

/**
 * What a route knows about a save and WordPress's post array cannot carry.
 *
 * @phpstan-import-type Changes from Move
 *
 * @internal
 */
final class Intent {
	public const MAX_NOTE_LENGTH = 2000;

	public readonly string $route;

	/**
	 * @param string|null $from    The status that the user saw. Giving it also says that a target of
	 *                             `draft` is meant, and is not just WordPress's default for a new post.
	 * @param Changes     $changes
	 * @param string|null $to      The status that the user means, where WordPress would write another.
	 * @param string|null $seen    The fingerprint of the text that the user saw.
	 */
	public function __construct(
		string $route,
		public readonly ?string $from = null,
		public readonly string $note = '',
		public readonly bool $skip = false,
		public readonly bool $undo = false,
		public readonly array $changes = array(),
		public readonly ?string $to = null,
		public readonly ?string $seen = null,
		public readonly bool $is_unclaimed = false,
	) {
		$this->route = (string) apply_filters( 'copydesk_internal_route', $route );
	}

	/** The intent of a write that no route has claimed. */
	public static function of_code(): self {
		return new self( wp_doing_cron() ? 'cron' : ( defined( 'WP_CLI' ) ? 'cli' : 'php' ), is_unclaimed: true );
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
			'seen' => array(
				'description' => __( 'The fingerprint of the text that you read.', 'copydesk' ),
				'type'        => 'string',
			),
		);
	}

	/**
	 * @param array<mixed> $args    Valid by rest_args().
	 * @param Changes      $changes
	 */
	public static function from_rest( array $args, array $changes = array() ): self {
		return new self(
			'rest',
			$args['from'] ?? null,
			$args['note'] ?? '',
			wp_validate_boolean( $args['skip'] ?? false ),
			wp_validate_boolean( $args['undo'] ?? false ),
			$changes,
			seen: $args['seen'] ?? null
		);
	}
}
