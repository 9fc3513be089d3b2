<?php

namespace Copydesk\Features\Notifications;

use WP_Post;

/**
 * Something to tell people of, with its post as it is now.
 *
 * @internal
 */
abstract class Notice {
	/**
	 * @param WP_Post $post    For a change, its copy while there is one, and then the live post.
	 * @param int     $live_id The live post, if this is about a change to it.
	 * @param string  $words   What the person wrote, such as a note.
	 */
	public function __construct(
		public readonly string $uid,
		public readonly int $time,
		public readonly WP_Post $post,
		public readonly int $live_id,
		public readonly int $user_id,
		public readonly string $words,
	) {}

	/** Which of a webhook's `events` it is among. */
	abstract public function topic(): string;

	/** Its `type` in a JSON webhook. */
	abstract public function type(): string;

	/**
	 * What a JSON webhook gets, besides the post and the user.
	 *
	 * @return array<string, mixed>
	 */
	abstract public function details(): array;

	/** What happened, as plain text in the current language. */
	abstract public function headline( string $title ): string;

	/** A sentence to follow the headline, or none. */
	public function remark(): string {
		return '';
	}

	/** Who did it. Empty for nobody, as when a scheduled post comes due. */
	public function byline(): string {
		$name = MessageText::name( $this->user_id );
		/* translators: %s: A person's name. */
		return '' === $name ? '' : sprintf( __( 'By %s.', 'copydesk' ), $name );
	}

	/** The change's copy, while there is one. */
	public function copy(): ?WP_Post {
		return $this->live_id && $this->live_id !== $this->post->ID ? $this->post : null;
	}

	/** The post that readers know, which for a change is the live one. */
	public function original(): WP_Post {
		return ( $this->live_id ? get_post( $this->live_id ) : null ) ?? $this->post;
	}

	/** Where a link should lead. */
	public function target(): WP_Post {
		return 'trash' === $this->post->post_status ? $this->original() : $this->post;
	}
}
