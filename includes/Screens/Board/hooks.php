<?php

namespace Copydesk\Screens\Board;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'admin_menu', static fn () => BoardPage::add( $services->get( BoardScreen::class ) ) );
add_action( 'load-toplevel_page_copydesk-board', $services->call( BoardPage::class, 'load' ) );
add_action( 'wp_dashboard_setup', $services->call( WaitingWidget::class, 'add' ) );
add_action( 'copydesk_internal_rest_routes', static fn () => BoardRoutes::register( $services ) );

add_filter(
	'heartbeat_received',
	static fn ( $response, $data ) => isset( $data['copydesk_pulse'] )
		? $services->get( BoardPulse::class )->answer( (array) $response )
		: $response,
	10,
	2
);
$touch = $services->call( BoardPulse::class, 'touch' );
add_action( 'copydesk_approved', $touch, 10, 0 );
add_action( 'copydesk_internal_card_changed', $touch, 10, 0 );
add_action( 'copydesk_internal_change_proposed', $touch, 10, 0 );
add_action( 'copydesk_internal_change_gone', $touch, 10, 0 );
add_action(
	'post_updated',
	static fn ( $id, $post, $before ) =>
		$post->post_status === $before->post_status && $post->post_date_gmt !== $before->post_date_gmt
			? $services->get( BoardPulse::class )->on_redated( $post )
			: null,
	10,
	3
);
foreach ( array( 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' ) as $hook ) {
	add_action(
		$hook,
		static function ( $meta_id, $post_id, $key ) use ( $services ): void {
			// Spelled out, so that no class loads for other meta.
			$on_cards = array( '_copydesk_assignee', '_copydesk_due_date', '_copydesk_planned_date' );
			if ( in_array( $key, $on_cards, true ) ) {
				$services->get( BoardPulse::class )->touch();
			}
		},
		10,
		3
	);
}

// Not on `load-edit.php`, which Quick Edit's redraw of a row does not fire.
add_filter( 'manage_posts_columns', $services->call( ListColumns::class, 'add' ), 10, 2 );
add_filter(
	'manage_pages_columns',
	static fn ( $columns ) => $services->get( ListColumns::class )->add( $columns, 'page' )
);
add_action( 'manage_posts_custom_column', $services->call( ListColumns::class, 'print_cell' ), 10, 2 );
add_action( 'manage_pages_custom_column', $services->call( ListColumns::class, 'print_cell' ), 10, 2 );
add_action( 'load-edit.php', $services->call( ListColumns::class, 'on_load' ) );
