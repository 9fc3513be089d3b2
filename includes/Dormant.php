<?php

namespace Copydesk;

use WP_REST_Request;

/**
 * All that a visitor's request pays for. It needs the statuses and nothing else, until something in
 * it logs in or changes a post, which wakes the rest of the plugin in time to guard that.
 *
 * @internal
 */
final class Dormant {
	/** What register_post_status() needs for a status of ours, labels aside. */
	private const STATUS_FLAGS = array(
		'protected'     => true,
		'date_floating' => true,
		'copydesk'      => true,
	);

	/** Each fires ahead of the hooks that the features need for the same operation. */
	private const ALARMS = array(
		'wp_insert_post_empty_content', // The first hook that every save fires.
		'clean_post_cache', // The first hook of wp_publish_post().
		'pre_untrash_post',
		'before_delete_post',
		'pre_unschedule_event', // ALTERNATE_WP_CRON runs events inside a visitor's request.
		'pre_update_option_copydesk_settings',
		'deactivate_plugin',
	);

	public static function suits_request(): bool {
		return in_array( $_SERVER['REQUEST_METHOD'] ?? '', array( 'GET', 'HEAD' ), true )
			// phpcs:ignore WordPress.Security -- Only compared.
			&& ! isset( $_GET['copydesk_preview'] )
			&& 'cli' !== PHP_SAPI
			&& ! is_admin()
			&& ! wp_doing_cron()
			&& ! did_action( 'plugins_loaded' )
			&& empty( $GLOBALS['current_user']->ID );
	}

	public static function listen(): void {
		$wake = static function ( mixed $value = null ): mixed {
			Plugin::wake();
			return $value;
		};
		// These and the next two are first, so that the features' listeners to the same hook still get their turn.
		foreach ( self::ALARMS as $hook ) {
			add_filter( $hook, $wake, PHP_INT_MIN );
		}
		add_action(
			'set_current_user',
			static fn () => empty( $GLOBALS['current_user']->ID ) ? null : Plugin::wake(),
			PHP_INT_MIN
		);
		add_filter(
			'rest_pre_dispatch',
			static fn ( $result, $server, $request ) => self::is_public_read( $request ) ? $result : $wake( $result ),
			PHP_INT_MIN,
			3
		);
		add_action( 'wp_loaded', static fn () => has_filter( 'copydesk_statuses' ) ? Plugin::wake() : null, -1 );
	}

	/** Without labels, which would load the translations. Statuses does it in full on waking. */
	public static function register_statuses(): void {
		$settings = get_option( 'copydesk_settings' );
		$statuses = is_array( $settings ) ? $settings['statuses'] ?? null : null;
		if ( ! is_array( $statuses ) ) {
			Plugin::wake();
			return;
		}
		foreach ( array_filter( array_column( $statuses, 'slug' ), 'is_string' ) as $slug ) {
			if ( ! get_post_status_object( $slug ) ) {
				register_post_status( $slug, self::STATUS_FLAGS );
			}
		}
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	private static function is_public_read( WP_REST_Request $request ): bool {
		$route = trim( $request->get_route(), '/' );
		return in_array( $request->get_method(), array( 'GET', 'HEAD' ), true )
			&& '' !== $route
			&& 0 !== stripos( $route, 'copydesk' );
	}
}
