<?php

namespace Copydesk\Features\Assignment;

use Copydesk\Platform\PostTypeHooks;
use Copydesk\Platform\Services;
use Copydesk\Platform\Users;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

// Before a step's lock, which binds guests too.
add_filter(
	'map_meta_cap',
	static fn ( $caps, $cap, $user_id, $args ) => match ( true ) {
		! $user_id || ! is_array( $caps ) || ! is_string( $cap ) => $caps,
		! isset( $args[0] ) => str_contains( $cap, 'other' ) && ! Users::holds( (int) $user_id, $caps )
			? $services->get( AuthorChecks::class )->map( $caps, $cap, (int) $user_id )
			: $caps,
		'edit_post' === $cap || 'edit_page' === $cap => Users::holds( (int) $user_id, $caps )
			? $caps
			: $services->get( Grants::class )->map( $caps, (int) $user_id, $args[0] ),
		'publish_post' === $cap => $services->get( GuestLimits::class )->map_publish( $caps, (int) $user_id, $args[0] ),
		default => $caps,
	},
	9,
	4
);
add_action( 'copydesk_internal_save_opened', $services->call( Grants::class, 'on_save_opened' ) );
add_filter(
	'rest_request_before_callbacks',
	static fn ( $response, $handler, $request ) => isset( $request['author'], $request['id'] )
		? $services->get( AuthorChecks::class )->drop_same_author( $response, $request )
		: $response,
	10,
	3
);

// Before the guard judges the save.
add_filter( 'wp_insert_post_data', $services->call( GuestLimits::class, 'hold' ), 1000, 2 );
PostTypeHooks::each(
	static fn ( $type ) =>
		add_filter( "rest_pre_insert_$type", $services->call( GuestLimits::class, 'check_rest' ), 10, 2 )
);
add_filter( 'copydesk_internal_blockers', $services->call( GuestLimits::class, 'add_blocker' ), 10, 3 );

add_action( 'copydesk_internal_rest_routes', $services->call( AssigneesRoute::class, 'register' ) );
add_action( 'admin_action_editpost', $services->call( AssigneeSelect::class, 'on_submit' ), 0, 0 );
add_filter( 'copydesk_internal_state', $services->call( GuestScreens::class, 'add_to_state' ), 20, 2 );
add_action( 'load-edit.php', $services->call( GuestScreens::class, 'watch_list' ), 10, 0 );
