<?php

namespace Copydesk\Preview;

defined( 'ABSPATH' ) || exit;

// After the REST API has answered its own requests, for which a token opens nothing.
// phpcs:ignore WordPress.Security.NonceVerification -- The token is the credential.
add_action( 'parse_request', static fn ( $wp ) => isset( $_GET['copydesk_preview'] ) ? Visit::start( $wp ) : null, 11 );

add_action( 'copydesk_internal_install', array( Table::class, 'install' ) );
add_action( 'copydesk_internal_rest_init', array( LinksRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_init', array( ContentRoute::class, 'register' ) );
add_filter( 'copydesk_internal_state', array( Editor::class, 'add_to_state' ), 10, 2 );
add_filter( 'copydesk_internal_editor_config', array( Editor::class, 'add_to_config' ) );

add_action( 'transition_post_status', array( Cleanup::class, 'on_transition' ), 10, 3 );
add_action( 'deleted_post', array( Cleanup::class, 'on_deleted' ), 10, 2 );
add_action( 'update_option_copydesk_settings', array( Cleanup::class, 'on_settings' ), 10, 0 );
add_action( 'copydesk_internal_hourly', array( Links::class, 'delete_expired' ), 10, 0 );
