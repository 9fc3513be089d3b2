<?php

namespace Copydesk\Moves\Fields;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

// Not on `init`, when post types are still being registered.
add_action( 'admin_init', $services->call( FieldMeta::class, 'register' ), 0 );
add_action( 'cli_init', static fn () => add_action( 'wp_loaded', $services->call( FieldMeta::class, 'register' ) ) );
add_action( 'copydesk_internal_rest_init', $services->call( FieldMeta::class, 'register' ) );

add_filter( 'wp_import_post_meta', $services->call( ImportedUsers::class, 'map' ) );
