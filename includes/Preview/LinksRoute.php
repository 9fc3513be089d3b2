<?php

namespace Copydesk\Preview;

use Copydesk\Moves\Errors;
use Copydesk\Moves\PostAccess;
use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Lists, makes and revokes links at /copydesk/v1/posts/{id}/preview-links.
 *
 * @internal
 */
final class LinksRoute {
	public const MOST_PER_POST = 100;

	public static function register(): void {
		$can_edit = array( PostAccess::class, 'can_edit' );
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/preview-links',
			array(
				array(
					'methods'             => 'GET',
					'permission_callback' => $can_edit,
					'callback'            => array( self::class, 'index' ),
				),
				array(
					'methods'             => 'POST',
					'permission_callback' => $can_edit,
					'callback'            => array( self::class, 'create' ),
					'args'                => array(
						'expires_in' => array(
							'description' => __( 'How long the link lasts, in seconds.', 'copydesk' ),
							'type'        => 'integer',
							'minimum'     => 1,
							'maximum'     => 10 * YEAR_IN_SECONDS,
						),
						'single_use' => array(
							'description' => __( 'Whether only the first browser to open the link may read it.', 'copydesk' ),
							'type'        => 'boolean',
							'default'     => false,
						),
					),
				),
			)
		);
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/preview-links/(?P<link>\d+)',
			array(
				'methods'             => 'DELETE',
				'permission_callback' => $can_edit,
				'callback'            => array( self::class, 'revoke' ),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function index( WP_REST_Request $request ): WP_REST_Response {
		$links = Links::of_post( PostAccess::post_id( $request ) );
		cache_users( array_filter( array_unique( array_column( $links, 'user_id' ) ) ) );
		return new WP_REST_Response( array_map( static fn ( Link $link ): array => $link->to_array(), $links ) );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function create( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		if ( ! $post instanceof WP_Post ) {
			return Errors::no_workflow();
		}
		$lifetime = $request['expires_in'] ?? Lifetimes::usual();
		$refusal  = self::refusal( $post, $lifetime );
		if ( $refusal ) {
			return $refusal;
		}
		$token = Secret::make();
		$link  = Links::add( $post->ID, $token, $lifetime, (bool) $request['single_use'] );
		return $link ? new WP_REST_Response( array( 'url' => Sharing::url( $post, $token ) ) + $link->to_array(), 201, Headers::ALL ) : self::not_stored();
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function revoke( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		return match ( Links::delete( PostAccess::post_id( $request ), (int) $request->get_url_params()['link'] ) ) {
			false => self::not_stored(),
			0 => self::error( 'copydesk_no_preview_link', 404, __( 'This post has no such preview link.', 'copydesk' ) ),
			default => new WP_REST_Response( array( 'deleted' => true ) ),
		};
	}

	private static function refusal( WP_Post $post, int $lifetime ): ?WP_Error {
		$longest = max( Lifetimes::all() );
		return match ( true ) {
			! Sharing::is_on() => self::error( 'copydesk_sharing_off', 403, __( 'An administrator has turned preview links off.', 'copydesk' ) ),
			! Sharing::covers( $post->post_type ) => self::error( 'copydesk_not_shareable', 400, __( 'This kind of content has no page to preview.', 'copydesk' ) ),
			'auto-draft' === $post->post_status => self::error( 'copydesk_not_shareable', 400, __( 'Save the post before you share it.', 'copydesk' ) ),
			! Sharing::is_upcoming( $post->post_status ) => self::error( 'copydesk_not_shareable', 400, __( 'A published, private or trashed post cannot be shared as a preview.', 'copydesk' ) ),
			/* translators: %s: a length of time, such as "30 days". */
			$lifetime > $longest => self::error( 'rest_invalid_param', 400, sprintf( __( 'A preview link can last %s at most.', 'copydesk' ), Lifetimes::label( $longest ) ) ),
			count( Links::of_post( $post->ID ) ) >= self::MOST_PER_POST => self::error( 'copydesk_too_many_links', 400, __( 'This post has too many preview links. Revoke one first.', 'copydesk' ) ),
			default => null,
		};
	}

	private static function not_stored(): WP_Error {
		return self::error( 'copydesk_not_stored', 500, __( 'The database did not store the change. Please try again.', 'copydesk' ) );
	}

	private static function error( string $code, int $status, string $message ): WP_Error {
		return new WP_Error( $code, $message, array( 'status' => $status ) );
	}
}
