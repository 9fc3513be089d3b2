<?php

namespace Copydesk\Screens\Timeline;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_rest_routes', $services->call( TimelineRoute::class, 'register' ) );
add_filter(
	'heartbeat_received',
	static fn ( $response, $data ) => isset( $data['copydesk_timeline'] )
		? $services->get( TimelineRoute::class )->on_heartbeat( (array) $response, $data )
		: $response,
	10,
	2
);
add_action( 'add_meta_boxes', $services->call( TimelineScreen::class, 'add' ) );
