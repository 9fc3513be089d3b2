<?php

namespace Copydesk\Features\Preview;

use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\PostAccess;
use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Lists, makes and revokes links at /copydesk/v1/posts/{id}/preview-links.
 *
 * @internal
 */
final class PreviewLinksRoute {
	public const MOST_PER_POST = 100;

	public function __construct(
		private readonly PostAccess $post_access,
		private readonly PreviewLinks $preview_links,
		private readonly PreviewSharing $preview_sharing,
	) {}

	public function register(): void {
		$can_edit = array( $this->post_access, 'can_edit' );
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/preview-links',
			array(
				array(
					'methods'             => 'GET',
					'permission_callback' => $can_edit,
					'callback'            => array( $this, 'index' ),
				),
				array(
					'methods'             => 'POST',
					'permission_callback' => $can_edit,
					'callback'            => array( $this, 'create' ),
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
				'callback'            => array( $this, 'revoke' ),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function index( WP_REST_Request $request ): WP_REST_Response {
		$links = $this->preview_links->of_post( PostAccess::post_id( $request ) );
		cache_users( array_filter( array_unique( array_column( $links, 'user_id' ) ) ) );
		return new WP_REST_Response( array_map( static fn ( PreviewLink $link ): array => $link->to_array(), $links ) );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function create( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		if ( ! $post instanceof WP_Post ) {
			return MoveErrors::no_workflow();
		}
		$lifetime = $request['expires_in'] ?? LinkLifetimes::usual();
		$refusal  = $this->refusal( $post, $lifetime );
		if ( $refusal ) {
			return $refusal;
		}
		$token = PreviewToken::make();
		$link  = $this->preview_links->add( $post->ID, $token, $lifetime, (bool) $request['single_use'] );
		return $link
			? new WP_REST_Response(
				array( 'url' => PreviewSharing::url( $post, $token ) ) + $link->to_array(),
				201,
				PreviewHeaders::ALL
			)
			: self::not_stored();
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function revoke( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		return match ( $this->preview_links->delete(
			PostAccess::post_id( $request ),
			(int) $request->get_url_params()['link']
		) ) {
			false => self::not_stored(),
			0 => self::error(
				'copydesk_no_preview_link',
				404,
				__( 'This post has no such preview link.', 'copydesk' )
			),
			default => new WP_REST_Response( array( 'deleted' => true ) ),
		};
	}

	private function refusal( WP_Post $post, int $lifetime ): ?WP_Error {
		$longest = max( LinkLifetimes::all() );
		return match ( true ) {
			! $this->preview_sharing->is_on() => self::error(
				'copydesk_sharing_off',
				403,
				__( 'An administrator has turned preview links off.', 'copydesk' )
			),
			! $this->preview_sharing->covers( $post->post_type ) => self::error(
				'copydesk_not_shareable',
				400,
				__( 'This kind of content has no page to preview.', 'copydesk' )
			),
			'auto-draft' === $post->post_status => self::error(
				'copydesk_not_shareable',
				400,
				__( 'Save the post before you share it.', 'copydesk' )
			),
			! PreviewSharing::is_upcoming( $post->post_status ) => self::error(
				'copydesk_not_shareable',
				400,
				__( 'A published, private or trashed post cannot be shared as a preview.', 'copydesk' )
			),
			$lifetime > $longest => self::error(
				'rest_invalid_param',
				400,
				/* translators: %s: a length of time, such as "30 days". */
				sprintf( __( 'A preview link can last %s at most.', 'copydesk' ), LinkLifetimes::label( $longest ) )
			),
			count( $this->preview_links->of_post( $post->ID ) ) >= self::MOST_PER_POST => self::error(
				'copydesk_too_many_links',
				400,
				__( 'This post has too many preview links. Revoke one first.', 'copydesk' )
			),
			default => null,
		};
	}

	private static function not_stored(): WP_Error {
		return self::error(
			'copydesk_not_stored',
			500,
			__( 'The database did not store the change. Please try again.', 'copydesk' )
		);
	}

	private static function error( string $code, int $status, string $message ): WP_Error {
		return new WP_Error( $code, $message, array( 'status' => $status ) );
	}
}
