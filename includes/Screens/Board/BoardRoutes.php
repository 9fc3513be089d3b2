<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\PostAccess;
use Copydesk\Moves\Saves\Intent;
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
final class BoardRoutes {
	public function __construct(
		private readonly BoardFilterReader $board_filter_reader,
		private readonly BoardSnapshot $board_snapshot,
		private readonly Boards $boards,
		private readonly CardTargets $card_targets,
		private readonly FilterChoices $filter_choices,
		private readonly MoveErrors $move_errors,
		private readonly PostAccess $post_access,
		private readonly PostScheduler $post_scheduler,
		private readonly Workflows $workflows,
	) {}

	public function register(): void {
		$filters  = BoardFilters::rest_args();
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
			'filter'   => $required + array( 'enum' => FilterChoices::FILTERS ),
			'workflow' => $filters['workflow'],
			'search'   => $filters['search'],
		);
		$dating   = array(
			'from' => $required,
			'date' => $required,
			'note' => Intent::rest_args()['note'],
		);

		self::add( 'GET', '/board', $this->has_board( ... ), $this->board( ... ), $filters + $paging );
		self::add( 'GET', '/board/choices', $this->has_board( ... ), $this->choices( ... ), $choosing );
		self::add(
			'GET',
			'/board' . PostAccess::ROUTE . '/moves',
			$this->sees_card( ... ),
			$this->moves( ... ),
			array( 'from' => $required )
		);
		self::add(
			'POST',
			'/board' . PostAccess::ROUTE . '/schedule',
			$this->post_access->can_edit( ... ),
			$this->schedule( ... ),
			$dating
		);
	}

	/**
	 * @param non-falsy-string     $route
	 * @param array<string, mixed> $args
	 */
	private static function add(
		string $method,
		string $route,
		callable $permission,
		callable $callback,
		array $args
	): void {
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

	private function has_board(): bool|WP_Error {
		return array() !== $this->boards->all() ? true : self::forbidden();
	}

	/**
	 * @param Request $request
	 */
	private function sees_card( WP_REST_Request $request ): bool|WP_Error {
		$post_id = PostAccess::post_id( $request );
		$type    = $post_id ? (string) get_post_type( $post_id ) : '';
		if ( is_user_logged_in() && ! $this->workflows->covers( $type ) ) {
			return MoveErrors::no_workflow();
		}
		return ReadablePosts::can( $type, 'edit_posts' ) && current_user_can( 'read_post', $post_id )
			? true
			: new WP_Error(
				'rest_forbidden',
				__( 'Sorry, you are not allowed to see this post.', 'copydesk' ),
				array( 'status' => rest_authorization_required_code() )
			);
	}

	private static function forbidden(): WP_Error {
		return new WP_Error(
			'rest_forbidden',
			__( 'Sorry, you are not allowed to see the board.', 'copydesk' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	private function board( WP_REST_Request $request ): array|WP_Error {
		$filters = $this->board_filter_reader->from( $request->get_params() );
		return $filters
			? $this->board_snapshot->of( $filters, $request['pages'] ?? array(), $request['keep'] ?? 0 )
			: self::forbidden();
	}

	/**
	 * @param Request $request
	 * @return list<array<string, string>>|WP_Error
	 */
	private function choices( WP_REST_Request $request ): array|WP_Error {
		$filters = $this->board_filter_reader->from( $request->get_params() );
		return $filters
			? $this->filter_choices->search( $filters->board, $request['filter'], $filters->search )
			: self::forbidden();
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	private function moves( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		if ( null === $post ) {
			return MoveErrors::no_workflow();
		}
		return $request['from'] === $post->post_status
			? $this->card_targets->of( $post )
			: $this->move_errors->conflict( $post->post_status );
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	private function schedule( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		$move = $post
			? $this->post_scheduler->schedule(
				$post,
				$request['date'],
				new Intent( 'rest', $request['from'], $request['note'] ?? '' )
			)
			: MoveErrors::no_workflow();
		return $move instanceof WP_Error ? $move : array(
			'id'     => $move->post_id,
			'from'   => $move->from,
			'status' => $move->to,
		);
	}
}
