<?php

namespace Copydesk\Features\Notifications;

use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * A move to tell people of, with its post as it is now.
 *
 * @internal
 */
final class MoveNotice {
	/** `move`, `back`, `live`, `undo`, `trash` or `restore`. */
	public readonly string $kind;

	public function __construct(
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
		public readonly string $uid,
		public readonly Move $move,
		public readonly WP_Post $post,
		public readonly int $time,
	) {
		$workflow = $this->workflows->for_type( $move->post_type );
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

	/** Whether the post is still where the move put it. */
	public function is_current(): bool {
		return $this->post->post_status === $this->move->to;
	}

	/** Whether the author should hear of it, which holds even if the post has moved on since. */
	public function concerns_author(): bool {
		return match ( $this->kind ) {
			'back' => 'trash' !== $this->post->post_status,
			'live' => $this->is_current()
				|| ( 'future' !== $this->move->to && Statuses::is_live( $this->post->post_status ) ),
			default => false,
		};
	}

	/** What happened, as plain text in the current language. */
	public function headline( string $title ): string {
		$format = match ( true ) {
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
			'back' === $this->kind => __( '“%1$s” was sent back to %2$s', 'copydesk' ),
			/* translators: 1: A post's title. 2: A status. */
			'undo' === $this->kind => __( '“%1$s” is at %2$s again, as a move was undone', 'copydesk' ),
			/* translators: 1: A post's title. 2: A status. */
			default => __( '“%1$s” was moved to %2$s', 'copydesk' ),
		};
		return sprintf( $format, $title, MessageText::line( $this->statuses->label( $this->move->to ) ) );
	}

	/** Who did it. Empty for nobody, as when a scheduled post comes due. */
	public function byline(): string {
		$name = MessageText::name( $this->move->user_id );
		if ( '' === $name ) {
			return '';
		}
		return sprintf(
			$this->move->skip
				/* translators: %s: A person's name. */
				? __( 'By %s, who skipped steps or rules for breaking news.', 'copydesk' )
				/* translators: %s: A person's name. */
				: __( 'By %s.', 'copydesk' ),
			$name
		);
	}
}
