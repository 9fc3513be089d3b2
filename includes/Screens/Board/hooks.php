<?php

namespace Copydesk\Screens\Board;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'admin_menu', $services->call( BoardPage::class, 'add' ) );
add_action( 'wp_dashboard_setup', $services->call( WaitingWidget::class, 'add' ) );
add_action( 'copydesk_internal_rest_init', $services->call( BoardRoutes::class, 'register' ) );

// Not on `load-edit.php`, which Quick Edit's redraw of a row does not fire.
add_filter( 'manage_posts_columns', $services->call( ListColumns::class, 'add' ), 10, 2 );
add_filter(
	'manage_pages_columns',
	static fn ( $columns ) => $services->get( ListColumns::class )->add( $columns, 'page' )
);
add_action( 'manage_posts_custom_column', $services->call( ListColumns::class, 'print_cell' ), 10, 2 );
add_action( 'manage_pages_custom_column', $services->call( ListColumns::class, 'print_cell' ), 10, 2 );
add_action( 'load-edit.php', $services->call( ListColumns::class, 'on_load' ) );
