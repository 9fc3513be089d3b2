<?php

namespace Copydesk\Features\Preview;

use Copydesk\Platform\Misuse;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * Which posts can be shared, and at what address.
 *
 * @internal
 */
final class PreviewSharing {
	public function __construct( private readonly Settings $settings, private readonly Workflows $workflows ) {}

	public function is_on(): bool {
		return $this->settings->get()['preview_links'];
	}

	public function covers( string $post_type ): bool {
		return $this->is_on() && $this->workflows->covers( $post_type ) && is_post_type_viewable( $post_type );
	}

	/** Whether a post in this status is on its way to readers. A scheduled one is, and a private one is not. */
	public static function is_upcoming( string $status ): bool {
		return 'future' === $status || ( 'trash' !== $status && ! Statuses::is_live( $status ) );
	}

	public static function url( WP_Post $post, string $token ): string {
		// Not from `preview_post_link`, where a headless site puts a secret that opens every draft.
		$default = add_query_arg( PreviewVisit::ARG, $token, (string) get_permalink( $post ) );

		/**
		 * Filters the address of a new preview link, to point it at another front end.
		 *
		 * @since 1.0.0
		 *
		 * @param string  $url   An absolute http or https URL.
		 * @param string  $token The link's token, which `POST /copydesk/v1/preview` trades for the post.
		 * @param WP_Post $post  The post.
		 */
		$url = apply_filters( 'copydesk_preview_link_url', $default, $token, $post );
		if ( $url === $default || ( is_string( $url ) && preg_match( '#^https?://[^\s/]\S*$#iD', $url ) ) ) {
			return $url;
		}
		Misuse::report( 'copydesk_preview_link_url', __( 'Return an absolute http or https URL.', 'copydesk' ) );
		return $default;
	}
}
