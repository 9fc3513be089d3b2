<?php

namespace Copydesk\Features\Preview;

use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/**
 * POST /copydesk/v1/preview, where another front end trades a token for its post. It is a POST to
 * keep the token out of access logs and the answer out of caches.
 *
 * @internal
 */
final class PreviewContentRoute {
	public function __construct( private readonly Admissions $admissions ) {}

	public function register(): void {
		register_rest_route(
			'copydesk/v1',
			'/preview',
			array(
				'methods'             => 'POST',
				// The token is the credential.
				'permission_callback' => '__return_true',
				'callback'            => array( $this, 'handle' ),
				'args'                => array(
					'token'  => array(
						'description' => __( 'The token of a preview link.', 'copydesk' ),
						'type'        => 'string',
						'required'    => true,
					),
					'reader' => array(
						'description' => __( 'A random secret that identifies the visitor. A single-use link goes to the first one sent.', 'copydesk' ),
						'type'        => 'string',
						'pattern'     => PreviewToken::PATTERN,
					),
				),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function handle( WP_REST_Request $request ): WP_REST_Response {
		$admission = $this->admissions->request( $request['token'], $request['reader'], true );
		$response  = $admission instanceof WP_Error
			? rest_convert_error_to_response( $admission )
			: new WP_REST_Response(
				self::render( $admission->shown() ) + array( 'expires_gmt' => $admission->link->expires_gmt() )
			);
		$response->set_headers( PreviewHeaders::ALL );
		return $response;
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function render( WP_Post $post ): array {
		// phpcs:disable WordPress.WP.GlobalVariablesOverride -- Blocks and shortcodes read the global post.
		$previous        = $GLOBALS['post'] ?? null;
		$GLOBALS['post'] = $post;
		setup_postdata( $post );
		$close = PreviewContents::open( $post );
		try {
			return self::fields( $post, $GLOBALS['pages'] );
		} finally {
			$close();
			$GLOBALS['post'] = $previous;
			if ( $previous ) {
				setup_postdata( $previous );
			}
		}
		// phpcs:enable
	}

	/**
	 * @param array<string> $sources The content, split at its page breaks.
	 * @return array<string, mixed>
	 */
	private static function fields( WP_Post $post, array $sources ): array {
		$pages = array_map(
			static fn ( string $source ): string => (string) apply_filters( 'the_content', $source ),
			array_values( $sources )
		);
		return array(
			'id'             => $post->ID,
			'type'           => $post->post_type,
			// Not get_the_title(), which marks a post that has a password.
			'title'          => apply_filters( 'the_title', $post->post_title, $post->ID ),
			'content'        => implode( "\n", $pages ),
			'pages'          => $pages,
			'excerpt'        => apply_filters( 'the_excerpt', get_the_excerpt( $post ) ),
			'featured_image' => get_the_post_thumbnail( $post, 'full' ),
		);
	}
}
