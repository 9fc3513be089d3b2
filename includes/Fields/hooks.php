<?php

namespace Copydesk\Fields;

defined( 'ABSPATH' ) || exit;

// Not on `init`: a visitor's request has no use for them.
add_action( 'admin_init', array( Meta::class, 'register' ), 0 );
add_action( 'cli_init', static fn () => add_action( 'wp_loaded', array( Meta::class, 'register' ) ) );
add_action( 'copydesk_internal_rest_init', array( Meta::class, 'register' ) );
