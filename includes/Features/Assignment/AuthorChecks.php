<?php

namespace Copydesk\Features\Assignment;

use WP_Post;
use WP_REST_Request;

/**
 * Core asks for `edit_others_posts`, with no post, whenever a save names another user as the author.
 * This gets a guest, or someone who works on a colleague's change, past those checks when that user is
 * the author already.
 *
 * @internal
 */
final class AuthorChecks {
	/**
	 * The functions that ask, each with the save as its second argument. The first serves the classic
	 * editor, meta boxes, autosaves, previews, Quick Edit and Bulk Edit; the second, XML-RPC.
	 */
	private const ASKERS = array( '_wp_translate_postdata', '_insert_post' );

	/** From here up to whatever called current_user_can(). */
	private const FRAMES = 14;

	public function __construct( private readonly Grants $grants ) {}

	/**
	 * Those functions have no hook, and lending the capability for the whole request would open every
	 * other post to whatever else runs in it. So this looks at who is asking.
	 *
	 * @param array<string> $caps
	 * @return array<string>
	 */
	public function map( array $caps, string $cap, int $user_id ): array {
		if ( get_current_user_id() !== $user_id ) {
			return $caps;
		}
		$save = self::asking_save();
		$post = empty( $save['ID'] ) ? null : get_post( (int) $save['ID'] );
		$type = $post ? get_post_type_object( $post->post_type ) : null;
		if ( null === $post || $cap !== $type?->cap->edit_others_posts ) {
			return $caps;
		}
		$keeps_author = (int) ( $save['post_author'] ?? 0 ) === (int) $post->post_author;
		return $keeps_author && $this->is_let_in( $user_id, $post ) ? array( $type->cap->edit_posts ) : $caps;
	}

	/**
	 * REST asks only when the request has an `author`, so one that changes nothing is left out.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function drop_same_author( mixed $response, WP_REST_Request $request ): mixed {
		$post = self::target( $request );
		if ( $post && is_numeric( $request['author'] ) && (int) $request['author'] === (int) $post->post_author ) {
			if ( $this->is_let_in( get_current_user_id(), $post ) ) {
				unset( $request['author'] );
			}
		}
		return $response;
	}

	private function is_let_in( int $user_id, WP_Post $post ): bool {
		return apply_filters( 'copydesk_internal_change_of', 0, $post )
			? user_can( $user_id, 'edit_post', $post->ID )
			: $this->grants->is_guest( $user_id, $post );
	}

	/**
	 * The post that a request to its own route, or to its autosaves, is about.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	private static function target( WP_REST_Request $request ): ?WP_Post {
		$post  = is_numeric( $request['id'] ) && $request['id'] > 0 ? get_post( (int) $request['id'] ) : null;
		$route = $post ? rest_get_route_for_post( $post ) : '';
		return in_array( untrailingslashit( $request->get_route() ), array( $route, "$route/autosaves" ), true )
			? $post
			: null;
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function asking_save(): array {
		// phpcs:disable WordPress.PHP.DevelopmentFunctions -- See map().
		$callers = array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS, self::FRAMES ), 'function' );
		$asked   = array_search( 'current_user_can', $callers, true );
		return false !== $asked && in_array( $callers[ $asked + 1 ] ?? '', self::ASKERS, true )
			? (array) ( debug_backtrace( 0, self::FRAMES )[ $asked + 1 ]['args'][1] ?? array() )
			: array();
		// phpcs:enable
	}
}
