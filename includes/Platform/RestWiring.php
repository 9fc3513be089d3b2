<?php

namespace Copydesk\Platform;

use WP_REST_Request;

/**
 * Fires `copydesk_internal_rest_init` for fields and filters, and `copydesk_internal_rest_routes` for
 * routes. A request for one of core's routes, such as a save, loads ours only if it goes on to call another.
 *
 * @internal
 */
final class RestWiring {
	private bool $owes_routes = false;

	public function init(): void {
		do_action( 'copydesk_internal_rest_init' );
		$this->owes_routes = true;
		if ( self::is_core( $GLOBALS['wp']->query_vars['rest_route'] ?? null ) ) {
			add_filter( 'rest_pre_dispatch', array( $this, 'before_dispatch' ), 0, 3 );
		} else {
			$this->add_routes();
		}
	}

	public function before_dispatch( mixed $result, mixed $server = null, mixed $request = null ): mixed {
		if ( $this->owes_routes && $request instanceof WP_REST_Request && ! self::is_core( $request->get_route() ) ) {
			$this->add_routes();
		}
		return $result;
	}

	private function add_routes(): void {
		$this->owes_routes = false;
		do_action( 'copydesk_internal_rest_routes' );
	}

	private static function is_core( mixed $route ): bool {
		return is_string( $route ) && str_starts_with( $route, '/wp/v2/' );
	}
}
