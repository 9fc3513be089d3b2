<?php

namespace Copydesk\Features\Preview;

use WP_Post;

/**
 * What the block editor needs for previews.
 *
 * @internal
 */
final class PreviewEditorData {
	public function __construct( private readonly PreviewSharing $preview_sharing ) {}

	/**
	 * @param array<string, mixed> $config
	 * @return array<string, mixed>
	 */
	public static function add_to_config( array $config ): array {
		return $config + array(
			'lifetimes' => array_map(
				static fn ( int $seconds ): array => array(
					'value' => (string) $seconds,
					'label' => LinkLifetimes::label( $seconds ),
				),
				LinkLifetimes::all()
			),
			'lifetime'  => (string) LinkLifetimes::usual(),
		);
	}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public function add_to_state( array $state, WP_Post $post ): array {
		// The answer to a move may go to someone who can no longer edit the post.
		$can_edit = ! empty( $state['can_edit'] );
		$link     = $can_edit ? get_preview_post_link( $post ) : null;

		$state['preview_link'] = is_string( $link ) && '' !== $link ? $link : null;
		$state['can_share']    = $can_edit
			&& $this->preview_sharing->covers( $post->post_type )
			&& PreviewSharing::is_upcoming( $post->post_status );
		return $state;
	}
}
