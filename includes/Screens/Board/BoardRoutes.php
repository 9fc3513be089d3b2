<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\PostAccess;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Platform\Services;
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
		private readonly CardFields $card_fields,
		private readonly CardTargets $card_targets,
		private readonly ChangeUnscheduler $change_unscheduler,
		private readonly FilterChoices $filter_choices,
		private readonly MoveErrors $move_errors,
		private readonly Pitches $pitches,
		private readonly PostScheduler $post_scheduler,
		private readonly ScheduledChanges $scheduled_changes,
		private readonly Workflows $workflows,
	) {}

	/** Static, so that requests for other routes build none of the above. */
	public static function register( Services $services ): void {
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
			'calendar' => array( 'type' => 'boolean' ),
		);
		$dating   = array(
			'from' => $required,
			'date' => $required,
		) + wp_array_slice_assoc( Intent::rest_args(), array( 'note', 'seen' ) );
		$undating = array(
			'to'   => $required,
			'note' => $dating['note'],
		);

		$card      = '/board' . PostAccess::ROUTE;
		$own       = static fn ( string $method ) => $services->call( self::class, $method );
		$has_board = $services->call( Boards::class, 'permit' );
		$can_edit  = $services->call( PostAccess::class, 'can_edit' );

		self::add( 'GET', '/board', $has_board, $own( 'board' ), $filters + $paging );
		self::add( 'GET', '/board/choices', $has_board, $own( 'choices' ), $choosing );
		self::add( 'POST', '/board/posts', $has_board, $own( 'add_pitch' ), Pitches::rest_args() );
		self::add( 'GET', "$card/moves", $own( 'sees_card' ), $own( 'moves' ), array( 'from' => $required ) );
		self::add( 'POST', "$card/fields", $can_edit, $own( 'set_fields' ), CardFields::rest_args() );
		self::add( 'POST', "$card/schedule", $can_edit, $own( 'schedule' ), $dating );
		self::add( 'POST', "$card/unschedule", $can_edit, $own( 'unschedule' ), $undating );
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

	/**
	 * @param Request $request
	 */
	public function sees_card( WP_REST_Request $request ): bool|WP_Error {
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

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function board( WP_REST_Request $request ): array|WP_Error {
		$filters = $this->board_filter_reader->from( $request->get_params() );
		return $filters
			? $this->board_snapshot->of( $filters, $request['pages'] ?? array(), $request['keep'] ?? 0 )
			: Boards::forbidden();
	}

	/**
	 * @param Request $request
	 * @return list<array<string, string>>|WP_Error
	 */
	public function choices( WP_REST_Request $request ): array|WP_Error {
		$filters = $this->board_filter_reader->from( $request->get_params() );
		$is_wide = (bool) $request['calendar'];
		return $filters
			? $this->filter_choices->search( $filters->board, $request['filter'], $filters->search, $is_wide )
			: Boards::forbidden();
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function moves( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		if ( null === $post ) {
			return MoveErrors::no_workflow();
		}
		$status = $this->scheduled_changes->status( $post );
		return $request['from'] === $status
			? $this->card_targets->of( $post )
			: $this->move_errors->conflict( $status );
	}

	/**
	 * @param Request $request
	 * @return array{id: int}|WP_Error
	 */
	public function add_pitch( WP_REST_Request $request ): array|WP_Error {
		return $this->pitches->add( $request->get_params() );
	}

	/**
	 * @param Request $request
	 * @return array{id: int}|WP_Error
	 */
	public function set_fields( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		return $post
			? $this->card_fields->set( $post, $request->get_params() ) ?? array( 'id' => $post->ID )
			: MoveErrors::no_workflow();
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function schedule( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		$move = $post
			? $this->post_scheduler->schedule(
				$post,
				$request['date'],
				new Intent( 'rest', $request['from'], $request['note'] ?? '', seen: $request['seen'] )
			)
			: MoveErrors::no_workflow();
		return $move instanceof WP_Error ? $move : array(
			'id'     => $move->post_id,
			'from'   => $move->from,
			'status' => $move->to,
		);
	}

	/**
	 * @param Request $request
	 * @return array{id: int}|WP_Error
	 */
	public function unschedule( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		if ( null === $post ) {
			return MoveErrors::no_workflow();
		}
		$error = $this->change_unscheduler->move( $post, $request['to'], $request['note'] ?? '' );
		return $error ?? array( 'id' => $post->ID );
	}
}
