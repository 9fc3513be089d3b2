<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Platform\Services;
use Copydesk\Screens\Cli\ChangeCommand;
use WP_CLI;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_rest_routes', $services->call( ChangeRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( ConflictsRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( KeptEditsRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( ScheduleRoute::class, 'register' ) );
add_filter( 'copydesk_internal_state', $services->call( ChangeState::class, 'add' ), 20, 3 );

add_action( 'admin_enqueue_scripts', $services->call( ChangeEditors::class, 'enqueue' ), 5, 0 );
add_action( 'post_submitbox_start', $services->call( ChangeEditors::class, 'print_controls' ) );
add_action( 'admin_action_editpost', array( ChangeEditors::class, 'keep_standing' ) );
add_filter(
	'copydesk_internal_classic_publish_label',
	$services->call( ChangeEditors::class, 'publish_label' ),
	10,
	2
);
add_filter( 'redirect_post_location', $services->call( ChangeEditors::class, 'redirect' ), 20, 2 );
add_filter(
	'removable_query_args',
	static fn ( $args ) => array_merge( (array) $args, array( 'copydesk-applied', 'copydesk-discarded' ) )
);

add_filter( 'get_edit_post_link', $services->call( ChangeLinks::class, 'edit_link' ), 10, 3 );
add_action( 'load-post.php', $services->call( ChangeLinks::class, 'follow_old_address' ), 0, 0 );

add_action(
	'current_screen',
	static fn ( $screen ) =>
		'edit' === ( $screen->base ?? '' ) ? $services->get( ChangeRows::class )->load( $screen ) : null
);
// These also run when Quick Edit redraws a row.
add_filter( 'display_post_states', $services->call( ChangeRows::class, 'add_state' ), 11, 2 );
add_filter( 'post_row_actions', $services->call( ChangeRows::class, 'add_action' ), 10, 2 );
add_filter( 'page_row_actions', $services->call( ChangeRows::class, 'add_action' ), 10, 2 );

add_action(
	'cli_init',
	static fn () => WP_CLI::add_command( 'copydesk change', $services->get( ChangeCommand::class ) ),
	11
);

add_action( 'admin_bar_menu', $services->call( ProposeLink::class, 'add_to_bar' ), 81 );
add_action( 'admin_post_copydesk_propose_change', $services->call( ProposeLink::class, 'handle' ), 10, 0 );
