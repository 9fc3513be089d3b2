<?php

namespace Copydesk\Features\Discussion;

use Copydesk\Moves\Access\PostAccess;
use Copydesk\Platform\PlainText;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;
use WP_User;

/**
 * /discussion, /follow and /mentionable, under /copydesk/v1/posts/{id}.
 *
 * @phpstan-type Request WP_REST_Request<array<string, mixed>>
 *
 * @internal
 */
final class DiscussionRoutes {
	public function __construct(
		private readonly PostAccess $access,
		private readonly Discussion $discussion,
		private readonly Comments $comments,
		private readonly Participants $participants,
	) {}

	public function register(): void {
		$text   = array(
			'text' => array(
				'type'     => 'string',
				'required' => true,
			),
		);
		$number = static fn ( int $usual, int $maximum ): array => array(
			'type'    => 'integer',
			'default' => $usual,
			'minimum' => 1,
			'maximum' => $maximum,
		);
		$paging = array(
			'page'     => $number( 1, 1000000 ),
			'per_page' => $number( 100, 100 ),
		);
		$search = array(
			'search' => array(
				'type'      => 'string',
				'default'   => '',
				'maxLength' => 100,
			),
		);
		$this->route( 'GET', '/discussion', $this->read( ... ), $paging );
		$this->route( 'POST', '/discussion', $this->add( ... ), $text );
		$this->route( 'POST, PUT, PATCH', '/discussion/(?P<comment>\d+)', $this->edit( ... ), $text );
		$this->route( 'DELETE', '/discussion/(?P<comment>\d+)', $this->delete( ... ) );
		$this->route( 'POST, PUT, DELETE', '/follow', $this->follow( ... ) );
		$this->route( 'GET', '/mentionable', $this->suggest( ... ), $search );
	}

	/**
	 * @param array<string, mixed> $args
	 */
	private function route( string $methods, string $path, callable $callback, array $args = array() ): void {
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . $path,
			array( 'permission_callback' => $this->access->can_move( ... ) ) + compact( 'methods', 'callback', 'args' )
		);
	}

	/**
	 * @param Request $request
	 */
	private function read( WP_REST_Request $request ): WP_REST_Response {
		$post_id  = PostAccess::post_id( $request );
		$size     = $request['per_page'];
		$comments = $this->comments->of_post( $post_id, $size, ( $request['page'] - 1 ) * $size );
		$total    = $this->comments->counts( array( $post_id ) )[ $post_id ] ?? 0;
		cache_users( array_filter( array_unique( array_column( $comments, 'user_id' ) ) ) );
		return new WP_REST_Response(
			array_map( static fn ( Comment $comment ): array => $comment->to_array(), $comments ),
			200,
			array(
				'X-WP-Total'      => (string) $total,
				'X-WP-TotalPages' => (string) ceil( $total / $size ),
			)
		);
	}

	/**
	 * @param Request $request
	 */
	private function add( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		$comment = $this->discussion->add( PostAccess::post_id( $request ), get_current_user_id(), $request['text'] );
		return self::saved( $comment, 201 );
	}

	/**
	 * @param Request $request
	 */
	private function edit( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		return self::saved( $this->discussion->edit( ...self::target( $request ), text: $request['text'] ), 200 );
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	private function delete( WP_REST_Request $request ): array|WP_Error {
		$comment = $this->discussion->delete( ...self::target( $request ) );
		return $comment instanceof WP_Error ? $comment : array(
			'deleted'  => true,
			'previous' => $comment->to_array(),
		);
	}

	/**
	 * @param Request $request
	 * @return array{following: bool}|WP_Error
	 */
	private function follow( WP_REST_Request $request ): array|WP_Error {
		$following = 'DELETE' !== $request->get_method();
		$result    = $this->discussion->follow( PostAccess::post_id( $request ), get_current_user_id(), $following );
		return $result instanceof WP_Error ? $result : array( 'following' => $following );
	}

	/**
	 * @param Request $request
	 * @return list<array{id: int, name: string, handle: string}>
	 */
	private function suggest( WP_REST_Request $request ): array {
		$post = get_post( PostAccess::post_id( $request ) );
		return array_map(
			static fn ( WP_User $user ): array => array(
				'id'     => $user->ID,
				'name'   => PlainText::text( $user->display_name ),
				'handle' => $user->user_nicename,
			),
			$post ? $this->participants->suggest( $post, $request['search'] ) : array()
		);
	}

	/**
	 * @param Request $request
	 * @return array{int, int, int} The IDs of the post, the comment and the user.
	 */
	private static function target( WP_REST_Request $request ): array {
		$comment_id = (int) $request->get_url_params()['comment'];
		return array( PostAccess::post_id( $request ), $comment_id, get_current_user_id() );
	}

	private static function saved( Comment|WP_Error $comment, int $status ): WP_REST_Response|WP_Error {
		if ( $comment instanceof WP_Error ) {
			return $comment;
		}
		// An unknown handle looks the same as that of someone who cannot open the post.
		$unreached = array_diff( CommentText::handles( $comment->text ), array_keys( $comment->mentions ) );
		return new WP_REST_Response(
			$comment->to_array() + array( 'unreached' => array_values( $unreached ) ),
			$status
		);
	}
}
