<?php

namespace Copydesk\Moves;

use Copydesk\Moves\Access\StepLock;
use Copydesk\Moves\Saves\RecentMoves;
use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_moved', $services->call( RecentMoves::class, 'remember' ), 0 );

add_filter(
	'map_meta_cap',
	static fn ( $caps, $cap, $user_id, $args ) => $user_id && isset( $args[0] ) && StepLock::is_about_post( $cap )
		? $services->get( StepLock::class )->map( (array) $caps, $cap, (int) $user_id, $args[0] )
		: $caps,
	10,
	4
);

add_action( 'copydesk_internal_rest_routes', $services->call( MoveRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_init', $services->call( StateField::class, 'register' ) );
