<?php

namespace Copydesk\Board;

use Copydesk\Moves\Errors;
use Copydesk\Moves\Intent;
use Copydesk\Moves\PostAccess;
use Copydesk\Settings\Workflows;
use WP_Error;
use WP_REST_Request;

/**
 * The board's own REST routes. They are not public API.
 *
 * @phpstan-type Request WP_REST_Request<array<string, mixed>>
 *
 * @internal
 */
final class Routes {
	public static function register(): void {
		$filters  = Filters::rest_args();
		$required = array(
			'type'     => 'string',
			'required' => true,
		);
		$number   = array(
			'type'    => 'integer',
			'minimum' => 1,
			'maximum' => PHP_INT_MAX >> 1,
		);
		$paging   = array(
			'pages' => array(
				'type'                 => 'object',
				'additionalProperties' => $number,
			),
			'keep'  => $number,
		);
		$choosing = array(
			'filter'   => $required + array( 'enum' => Choices::FILTERS ),
			'workflow' => $filters['workflow'],
			'search'   => $filters['search'],
		);
		$dating   = array(
			'from' => $required,
			'date' => $required,
			'note' => Intent::rest_args()['note'],
		);

		self::add( 'GET', '/board', self::has_board( ... ), self::board( ... ), $filters + $paging );
		self::add( 'GET', '/board/choices', self::has_board( ... ), self::choices( ... ), $choosing );
		self::add( 'GET', '/board' . PostAccess::ROUTE . '/moves', self::sees_card( ... ), self::moves( ... ), array( 'from' => $required ) );
		self::add( 'POST', '/board' . PostAccess::ROUTE . '/schedule', PostAccess::can_edit( ... ), self::schedule( ... ), $dating );
	}

	/**
	 * @param non-falsy-string     $route
	 * @param array<string, mixed> $args
	 */
	private static function add( string $method, string $route, callable $permission, callable $callback, array $args ): void {
		register_rest_route(
			'copydesk/v1',
			$route,
			array(
				'methods'             => $method,
				'permission_callback' => $permission,
				'callback'            => $callback,
				'args'                => $args,
			)
		);
	}

	private static function has_board(): bool|WP_Error {
		return array() !== Board::all() ? true : self::forbidden();
	}

	/**
	 * @param Request $request
	 */
	private static function sees_card( WP_REST_Request $request ): bool|WP_Error {
		$post_id = PostAccess::post_id( $request );
		$type    = $post_id ? (string) get_post_type( $post_id ) : '';
		if ( is_user_logged_in() && ! Workflows::covers( $type ) ) {
			return Errors::no_workflow();
		}
		return Readable::can( $type, 'edit_posts' ) && current_user_can( 'read_post', $post_id )
			? true
			: new WP_Error( 'rest_forbidden', __( 'Sorry, you are not allowed to see this post.', 'copydesk' ), array( 'status' => rest_authorization_required_code() ) );
	}

	private static function forbidden(): WP_Error {
		return new WP_Error( 'rest_forbidden', __( 'Sorry, you are not allowed to see the board.', 'copydesk' ), array( 'status' => rest_authorization_required_code() ) );
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	private static function board( WP_REST_Request $request ): array|WP_Error {
		$filters = Filters::from( $request->get_params() );
		return $filters ? Snapshot::of( $filters, $request['pages'] ?? array(), $request['keep'] ?? 0 ) : self::forbidden();
	}

	/**
	 * @param Request $request
	 * @return list<array<string, string>>|WP_Error
	 */
	private static function choices( WP_REST_Request $request ): array|WP_Error {
		$filters = Filters::from( $request->get_params() );
		return $filters ? Choices::search( $filters->board, $request['filter'], $filters->search ) : self::forbidden();
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	private static function moves( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		if ( null === $post ) {
			return Errors::no_workflow();
		}
		return $request['from'] === $post->post_status ? Targets::of( $post ) : Errors::conflict( $post->post_status );
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	private static function schedule( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		$move = $post ? Scheduler::schedule( $post, $request['date'], new Intent( 'rest', $request['from'], $request['note'] ?? '' ) ) : Errors::no_workflow();
		return $move instanceof WP_Error ? $move : array(
			'id'     => $move->post_id,
			'from'   => $move->from,
			'status' => $move->to,
		);
	}
}
