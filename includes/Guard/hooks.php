<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Standing;

defined( 'ABSPATH' ) || exit;

// Last, so that no other filter can change the status after it was judged.
add_filter( 'wp_insert_post_data', array( PostWrite::class, 'filter' ), PHP_INT_MAX, 3 );

add_action( 'registered_post_type', static fn ( string $post_type ) => add_filter( "rest_pre_insert_$post_type", array( Rest::class, 'check' ), PHP_INT_MAX, 2 ) );

add_action( 'untrash_post', array( Standing::class, 'start_restoring' ), 10, 2 );
add_action( 'untrashed_post', array( Standing::class, 'stop_restoring' ) );
