<?php

namespace Copydesk\Platform;

use WP_REST_Request;

/**
 * Fires `copydesk_internal_rest_init` for fields and filters, and `copydesk_internal_rest_routes` for
 * routes. A save, or an editor that preloads core's routes, loads ours only if it goes on to call another.
 *
 * @internal
 */
final class RestWiring {
	private bool $owes_routes = false;

	public function init(): void {
		do_action( 'copydesk_internal_rest_init' );
		$this->owes_routes = true;
		if (
			self::is_core( $GLOBALS['wp']->query_vars['rest_route'] ?? null )
			|| in_array( $GLOBALS['pagenow'] ?? '', array( 'post.php', 'post-new.php' ), true )
		) {
			add_filter( 'rest_pre_dispatch', array( $this, 'before_dispatch' ), 0, 3 );
		} else {
			$this->add_routes();
		}
	}

	public function before_dispatch( mixed $result, mixed $server = null, mixed $request = null ): mixed {
		if ( $this->owes_routes && $request instanceof WP_REST_Request && self::may_need_ours( $request ) ) {
			$this->add_routes();
		}
		return $result;
	}

	private function add_routes(): void {
		$this->owes_routes = false;
		do_action( 'copydesk_internal_rest_routes' );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	private static function may_need_ours( WP_REST_Request $request ): bool {
		$fields = '/' === $request->get_route() ? wp_parse_list( $request['_fields'] ?? array() ) : array();
		return array() === $fields
			? ! self::is_core( $request->get_route() )
			: array() !== preg_grep( '/^(routes|namespaces)/', $fields );
	}

	private static function is_core( mixed $route ): bool {
		return is_string( $route ) && str_starts_with( $route, '/wp/v2/' );
	}
}
