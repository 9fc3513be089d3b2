<?php

namespace Copydesk\Features\Preview;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

// After the REST API has answered its own requests, for which a token opens nothing.
add_action(
	'parse_request',
	static fn ( $wp ) =>
		// phpcs:ignore WordPress.Security.NonceVerification -- The token is the credential.
		isset( $_GET['copydesk_preview'] ) ? $services->get( PreviewVisit::class )->start( $wp ) : null,
	11
);

add_action( 'copydesk_internal_install', array( PreviewLinksTable::class, 'install' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( PreviewLinksRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( PreviewContentRoute::class, 'register' ) );
add_filter( 'copydesk_internal_state', $services->call( PreviewEditorData::class, 'add_to_state' ), 10, 2 );
add_filter( 'copydesk_internal_editor_config', array( PreviewEditorData::class, 'add_to_config' ) );

add_action( 'transition_post_status', $services->call( LinkCleanup::class, 'on_transition' ), 10, 3 );
add_action( 'copydesk_internal_change_merged', $services->call( PreviewLinks::class, 'hand_over' ), 10, 2 );
add_action( 'deleted_post', $services->call( LinkCleanup::class, 'on_deleted' ), 10, 2 );
add_action( 'update_option_copydesk_settings', $services->call( LinkCleanup::class, 'on_settings' ), 10, 0 );
add_action( 'copydesk_internal_hourly', $services->call( PreviewLinks::class, 'delete_expired' ), 10, 0 );
