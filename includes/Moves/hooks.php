<?php

namespace Copydesk\Moves;

defined( 'ABSPATH' ) || exit;

add_action( 'transition_post_status', array( Announcer::class, 'on_written' ), PHP_INT_MIN, 3 );
add_action( 'wp_after_insert_post', array( Announcer::class, 'on_stored' ), 1000, 4 );
add_action( 'copydesk_moved', array( RecentMoves::class, 'remember' ), 0 );

add_action( 'copydesk_internal_rest_init', array( MoveRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_init', array( StateField::class, 'register' ) );
