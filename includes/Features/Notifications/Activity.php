<?php

namespace Copydesk\Features\Notifications;

use WP_Post;

/**
 * Something to tell people of that is not a move: a comment, an approval, or news of a change.
 *
 * @internal
 */
final class Activity extends Notice {
	public const COMMENTED = 'comment.added';

	/** An edit added mentions to a comment. It is for email alone. */
	public const MENTIONED = 'comment.mentioned';

	public const APPROVED  = 'approval.given';
	public const WITHDRAWN = 'approval.withdrawn';
	public const OUTDATED  = 'approval.outdated';
	public const PROPOSED  = 'change.proposed';
	public const HELD      = 'change.held';

	/**
	 * @param array<string, mixed> $details
	 * @param list<int>            $people  Those whom it names: the mentioned, the approvers or the scheduler.
	 */
	public function __construct(
		private readonly string $type,
		string $uid,
		int $time,
		WP_Post $post,
		int $live_id,
		int $user_id,
		string $words = '',
		private readonly array $details = array(),
		public readonly array $people = array(),
	) {
		parent::__construct( $uid, $time, $post, $live_id, $user_id, $words );
	}

	public function topic(): string {
		return strtok( $this->type, '.' ) . 's';
	}

	public function type(): string {
		return $this->type;
	}

	public function details(): array {
		return $this->details;
	}

	/** Whether it is an approval that a move's own message tells of. */
	public function is_part_of_move(): bool {
		return self::APPROVED === $this->type && ! empty( $this->details['with_move'] );
	}

	/**
	 * @param int $reader The recipient of an email.
	 */
	public function headline( string $title, int $reader = 0 ): string {
		$is_named = in_array( $reader, $this->people, true );
		$subject  = sprintf(
			$this->live_id
				/* translators: %s: A post's title. This completes sentences such as "New comment on %s". */
				? __( 'the change to “%s”', 'copydesk' )
				/* translators: %s: A post's title. This completes sentences such as "New comment on %s". */
				: __( '“%s”', 'copydesk' ),
			$title
		);
		$format = match ( $this->type ) {
			self::COMMENTED, self::MENTIONED => $is_named
				/* translators: 1: A post, or the change to one. */
				? __( 'You were mentioned in a comment on %1$s', 'copydesk' )
				/* translators: 1: A post, or the change to one. */
				: __( 'New comment on %1$s', 'copydesk' ),
			/* translators: 1: A post, or the change to one. 2: A status. */
			self::APPROVED => __( 'An approval of %1$s was given at %2$s', 'copydesk' ),
			/* translators: 1: A post, or the change to one. 2: A status. */
			self::WITHDRAWN => __( 'An approval of %1$s was withdrawn at %2$s', 'copydesk' ),
			self::OUTDATED => $is_named
				/* translators: 1: A post, or the change to one. */
				? __( 'Your approval of %1$s is out of date', 'copydesk' )
				/* translators: 1: A post, or the change to one. */
				: __( 'An approval of %1$s is out of date', 'copydesk' ),
			/* translators: 3: A post's title. */
			self::PROPOSED => __( 'A change to “%3$s” was proposed', 'copydesk' ),
			/* translators: 3: A post's title. */
			default => __( 'The scheduled change to “%3$s” is on hold', 'copydesk' ),
		};
		return sprintf( $format, $subject, MessageText::line( $this->details['step_label'] ?? '' ), $title );
	}

	public function remark(): string {
		return self::OUTDATED === $this->type
			? __( 'It was edited since, and needs approving again.', 'copydesk' )
			: '';
	}

	public function byline(): string {
		$name = MessageText::name( $this->user_id );
		return match ( true ) {
			self::HELD === $this->type => '',
			'' !== $name && self::OUTDATED === $this->type => sprintf(
				/* translators: %s: A person's name. */
				__( 'After an edit by %s.', 'copydesk' ),
				$name
			),
			default => parent::byline(),
		};
	}
}
