<?php

namespace Copydesk\Screens\Editor;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'enqueue_block_editor_assets', $services->call( EditorScript::class, 'enqueue' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( CheckRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( CompareRoute::class, 'register' ) );
add_filter( 'copydesk_internal_state', $services->call( EditorHints::class, 'add_to_state' ), 10, 3 );
// Last, as it words what the others have found.
add_filter( 'copydesk_internal_state', array( StandingNotices::class, 'add_to_state' ), 100, 2 );
add_action( 'load-post.php', $services->call( EditorHints::class, 'explain_lock' ) );
