<?php

namespace Copydesk\Platform;

use WP_REST_Request;

/**
 * @internal
 */
final class RestRequest {
	/**
	 * Core's autosave route runs a post's `rest_pre_insert_` filters too. Routes match in any case.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function is_autosave( WP_REST_Request $request ): bool {
		return 1 === preg_match( '#/autosaves/?$#i', $request->get_route() );
	}
}
