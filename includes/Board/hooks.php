<?php

namespace Copydesk\Board;

defined( 'ABSPATH' ) || exit;

add_action( 'admin_menu', array( Page::class, 'add' ) );
add_action( 'wp_dashboard_setup', array( Widget::class, 'add' ) );
add_action( 'copydesk_internal_rest_init', array( Routes::class, 'register' ) );

// Not on `load-edit.php`, which Quick Edit's redraw of a row does not fire.
add_filter( 'manage_posts_columns', array( ListColumns::class, 'add' ), 10, 2 );
add_filter( 'manage_pages_columns', static fn ( $columns ) => ListColumns::add( $columns, 'page' ) );
add_action( 'manage_posts_custom_column', array( ListColumns::class, 'print_cell' ), 10, 2 );
add_action( 'manage_pages_custom_column', array( ListColumns::class, 'print_cell' ), 10, 2 );
add_action( 'load-edit.php', array( ListColumns::class, 'on_load' ) );
