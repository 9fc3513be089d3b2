<?php

namespace Copydesk\Features\Notifications;

use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * A move to tell people of.
 *
 * @internal
 */
final class MoveNotice extends Notice {
	/** `move`, `back`, `live`, `undo`, `trash` or `restore`. */
	public readonly string $kind;

	/** For a change, whoever proposed it. */
	public readonly int $author_id;

	/** @var list<int> Who must hear that a scheduled post was returned, be it by their own edit. */
	public readonly array $concerned;

	/**
	 * @param array{live_id?: int, author_id?: int, concerned?: list<int>} $context
	 */
	public function __construct(
		private readonly Statuses $statuses,
		Workflows $workflows,
		string $uid,
		public readonly Move $move,
		WP_Post $post,
		int $time,
		array $context,
	) {
		parent::__construct( $uid, $time, $post, $context['live_id'] ?? 0, $move->user_id, $move->note );
		$this->author_id = $context['author_id'] ?? (int) $post->post_author;
		$this->concerned = $context['concerned'] ?? array();

		$workflow = $workflows->for_type( $move->post_type );
		$to       = $workflow?->position( $move->to );
		$was_live = Statuses::is_live( $move->from );

		$this->kind = match ( true ) {
			'trash' === $move->to => 'trash',
			'trash' === $move->from => 'restore',
			Statuses::is_live( $move->to ) => ! $was_live || 'future' === $move->from ? 'live' : 'move',
			$was_live => 'back',
			$move->undo => 'undo',
			null !== $to && $to < ( $workflow->position( $move->from ) ?? -1 ) => 'back',
			default => 'move',
		};
	}

	public function topic(): string {
		return $this->live_id ? 'changes' : 'moves';
	}

	public function type(): string {
		return match ( true ) {
			0 === $this->live_id => 'post.moved',
			$this->is_applied() => 'change.applied',
			'trash' === $this->kind => 'change.discarded',
			default => 'change.moved',
		};
	}

	public function details(): array {
		return array(
			'from'          => $this->move->from,
			'from_label'    => $this->statuses->label( $this->move->from ),
			'to'            => $this->move->to,
			'to_label'      => $this->statuses->label( $this->move->to ),
			'kind'          => $this->kind,
			'skip'          => $this->move->skip,
			'returned'      => $this->move->returned,
			'scheduled_for' => $this->scheduled_for() ? gmdate( 'Y-m-d\TH:i:s\Z', $this->scheduled_for() ) : null,
			'note'          => $this->move->note,
		);
	}

	/** Whether the post is still where the move put it. */
	public function is_current(): bool {
		if ( 0 === $this->live_id ) {
			return $this->post->post_status === $this->move->to;
		}
		// A change never has a live status: it is scheduled where it stands.
		$status = 'future' === $this->move->to ? $this->move->from : $this->move->to;
		return $this->is_applied() || $this->copy()?->post_status === $status;
	}

	/** Whether the author should hear of it, which holds even if the post has moved on since. */
	public function concerns_author(): bool {
		return match ( $this->kind ) {
			'back' => 'trash' !== $this->post->post_status,
			'live' => $this->is_current()
				|| ( 'future' !== $this->move->to && Statuses::is_live( $this->post->post_status ) ),
			'trash' => 0 !== $this->live_id && $this->is_current(),
			default => false,
		};
	}

	public function headline( string $title ): string {
		$format = $this->live_id ? $this->change_format() : $this->post_format();
		return sprintf( $format, $title, MessageText::line( $this->statuses->label( $this->move->to ) ) );
	}

	public function remark(): string {
		$time = $this->scheduled_for();
		return null === $time ? '' : sprintf(
			/* translators: 1: A date. 2: A time. 3: A time zone, such as "Europe/Paris" or "UTC+02:00". */
			__( 'It goes live on %1$s at %2$s (%3$s).', 'copydesk' ),
			wp_date( _x( 'F j, Y', 'date format in emails', 'copydesk' ), $time ),
			wp_date( (string) get_option( 'time_format' ), $time ),
			preg_replace(
				array( '/^[+-]00:00$/', '/^(?=[+-])/', '/_/' ),
				array( 'UTC', 'UTC', ' ' ),
				wp_timezone_string()
			)
		);
	}

	public function byline(): string {
		$name = MessageText::name( $this->user_id );
		return match ( true ) {
			/* translators: %s: A person's name. */
			'' !== $name && $this->move->returned => sprintf( __( 'After an edit by %s.', 'copydesk' ), $name ),
			'' !== $name && $this->move->skip => sprintf(
				/* translators: %s: A person's name. */
				__( 'By %s, who skipped steps or rules for breaking news.', 'copydesk' ),
				$name
			),
			default => parent::byline(),
		};
	}

	private function is_applied(): bool {
		return 'live' === $this->kind && 'future' !== $this->move->to;
	}

	private function scheduled_for(): ?int {
		$time = 'future' === $this->move->to && $this->is_current() ? get_post_timestamp( $this->post ) : false;
		return false === $time ? null : $time;
	}

	private function post_format(): string {
		return match ( true ) {
			/* translators: 1: A post's title. */
			'trash' === $this->kind => __( '“%1$s” was moved to the trash', 'copydesk' ),
			/* translators: 1: A post's title. */
			'restore' === $this->kind => __( '“%1$s” was restored from the trash', 'copydesk' ),
			/* translators: 1: A post's title. */
			'publish' === $this->move->to => __( '“%1$s” was published', 'copydesk' ),
			/* translators: 1: A post's title. */
			'private' === $this->move->to => __( '“%1$s” was published privately', 'copydesk' ),
			/* translators: 1: A post's title. */
			'future' === $this->move->to => __( '“%1$s” was scheduled', 'copydesk' ),
			/* translators: 1: A post's title. 2: A status. */
			$this->move->returned => __( '“%1$s” is no longer scheduled, and is back at %2$s', 'copydesk' ),
			/* translators: 1: A post's title. 2: A status. */
			'back' === $this->kind => __( '“%1$s” was sent back to %2$s', 'copydesk' ),
			/* translators: 1: A post's title. 2: A status. */
			'undo' === $this->kind => __( '“%1$s” is at %2$s again, as a move was undone', 'copydesk' ),
			/* translators: 1: A post's title. 2: A status. */
			default => __( '“%1$s” was moved to %2$s', 'copydesk' ),
		};
	}

	private function change_format(): string {
		return match ( true ) {
			/* translators: 1: A post's title. */
			'trash' === $this->kind => __( 'The change to “%1$s” was discarded', 'copydesk' ),
			/* translators: 1: A post's title. */
			'restore' === $this->kind => __( 'The change to “%1$s” was restored', 'copydesk' ),
			/* translators: 1: A post's title. */
			$this->is_applied() => __( 'The change to “%1$s” was published', 'copydesk' ),
			/* translators: 1: A post's title. */
			'future' === $this->move->to => __( 'The change to “%1$s” was scheduled', 'copydesk' ),
			/* translators: 1: A post's title. */
			'future' === $this->move->from => __( 'The change to “%1$s” is no longer scheduled', 'copydesk' ),
			/* translators: 1: A post's title. 2: A status. */
			'back' === $this->kind => __( 'The change to “%1$s” was sent back to %2$s', 'copydesk' ),
			/* translators: 1: A post's title. 2: A status. */
			default => __( 'The change to “%1$s” was moved to %2$s', 'copydesk' ),
		};
	}
}
