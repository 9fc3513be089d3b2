<?php

namespace Copydesk\Settings;

defined( 'ABSPATH' ) || exit;

add_action( 'init', array( Statuses::class, 'register' ), 5 );
// Again, for filters that were added during `init`, and for new settings.
add_action( 'wp_loaded', static fn () => has_filter( 'copydesk_statuses' ) ? Statuses::register() : null, 0 );
add_action( 'add_option_copydesk_settings', array( Statuses::class, 'register' ), 10, 0 );
add_action( 'update_option_copydesk_settings', array( Statuses::class, 'register' ), 10, 0 );

add_action( 'copydesk_internal_install', array( Writer::class, 'install' ) );
