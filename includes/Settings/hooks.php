<?php

namespace Copydesk\Settings;

defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_init', array( Statuses::class, 'register' ), 5 );
// Again, for filters that were added during `init`, and for new settings.
add_action( 'wp_loaded', static fn () => has_filter( 'copydesk_statuses' ) ? Statuses::register() : null, 0 );
add_action( 'add_option_copydesk_settings', array( Statuses::class, 'register' ), 10, 0 );
add_action( 'update_option_copydesk_settings', array( Statuses::class, 'register' ), 10, 0 );

// The option exists only while posts are on their way, and get_option() would query for a missing one.
add_action( 'copydesk_internal_init', static fn () => isset( wp_load_alloptions()['copydesk_relocation'] ) ? Relocation::keep_listed() : null, 6 );
add_action( 'copydesk_relocate', array( Relocation::class, 'resume' ) );

add_action( 'copydesk_internal_install', array( Writer::class, 'install' ) );
