<?php

namespace Copydesk\Moves;

defined( 'ABSPATH' ) || exit;

add_action( 'transition_post_status', array( Announcer::class, 'on_written' ), PHP_INT_MIN, 3 );
add_action( 'wp_after_insert_post', array( Announcer::class, 'on_stored' ), 1000, 4 );
add_action( 'copydesk_moved', array( RecentMoves::class, 'remember' ), 0 );

add_filter( 'map_meta_cap', static fn ( $caps, $cap, $user_id, $args ) => $user_id && isset( $args[0] ) && in_array( $cap, array( 'edit_post', 'edit_page', 'delete_post', 'delete_page', 'read_post', 'read_page' ), true ) ? StepLock::map( (array) $caps, $cap, (int) $user_id, $args[0] ) : $caps, 10, 4 );
add_action( 'transition_post_status', array( StepLock::class, 'on_written' ), 0, 3 );
add_action( 'wp_after_insert_post', array( StepLock::class, 'on_stored' ), 999, 4 );

add_action( 'copydesk_internal_rest_init', array( MoveRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_init', array( StateField::class, 'register' ) );
