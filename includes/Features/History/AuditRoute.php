<?php

namespace Copydesk\Features\History;

use Copydesk\Moves\Access\PostAccess;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/**
 * GET /copydesk/v1/posts/{id}/audit: a post's audit trail, as a download.
 *
 * @internal
 */
final class AuditRoute {
	public function __construct( private readonly AuditTrail $audit_trail, private readonly PostAccess $post_access ) {}

	public function register(): void {
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/audit',
			array(
				'methods'             => 'GET',
				'permission_callback' => array( $this->post_access, 'can_edit' ),
				'callback'            => array( $this, 'handle' ),
				'args'                => array(
					'format' => array(
						'type'    => 'string',
						'enum'    => array( 'json', 'csv' ),
						'default' => 'json',
					),
				),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function handle( WP_REST_Request $request ): WP_REST_Response {
		$post_id = PostAccess::post_id( $request );
		$lines   = $this->audit_trail->lines( $post_id );
		$headers = array(
			'Content-Disposition' => "attachment; filename=\"audit-trail-$post_id.{$request['format']}\"",
		);
		if ( 'json' === $request['format'] ) {
			return new WP_REST_Response(
				iterator_to_array( $this->audit_trail->with_texts( $lines ), false ),
				200,
				$headers
			);
		}

		// Without the byte order mark, Excel reads the file in a Windows charset.
		$response = new WP_REST_Response(
			"\u{FEFF}" . implode( iterator_to_array( AuditFile::csv( $lines ), false ) ),
			200,
			$headers + array( 'Content-Type' => 'text/csv; charset=utf-8' )
		);
		$serve    = static function ( mixed $served, mixed $result ) use ( $response ): mixed {
			if ( ! $served && $result === $response ) {
				echo $response->get_data(); // phpcs:ignore WordPress.Security.EscapeOutput -- CSV, sent as a file.
				return true;
			}
			return $served;
		};
		add_filter( 'rest_pre_serve_request', $serve, 10, 2 );
		return $response;
	}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public static function add_to_state( array $state, WP_Post $post ): array {
		// A link cannot send the nonce in a header.
		$state['audit_url'] = $state['can_edit']
			? add_query_arg( '_wpnonce', wp_create_nonce( 'wp_rest' ), rest_url( "copydesk/v1/posts/$post->ID/audit" ) )
			: null;
		return $state;
	}
}
