<?php

namespace Copydesk\Fields;

defined( 'ABSPATH' ) || exit;

// Not on `init`, when post types are still being registered.
add_action( 'admin_init', array( Meta::class, 'register' ), 0 );
add_action( 'cli_init', static fn () => add_action( 'wp_loaded', array( Meta::class, 'register' ) ) );
add_action( 'copydesk_internal_rest_init', array( Meta::class, 'register' ) );
