<?php

namespace Copydesk\Screens\Editor;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'enqueue_block_editor_assets', $services->call( EditorScript::class, 'enqueue' ) );
add_action( 'copydesk_internal_rest_init', $services->call( CheckRoute::class, 'register' ) );
add_filter( 'copydesk_internal_state', $services->call( EditorHints::class, 'add_to_state' ), 10, 3 );
add_action( 'load-post.php', $services->call( EditorHints::class, 'explain_lock' ) );
