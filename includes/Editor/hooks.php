<?php

namespace Copydesk\Editor;

defined( 'ABSPATH' ) || exit;

add_action( 'enqueue_block_editor_assets', array( Script::class, 'enqueue' ) );
add_action( 'copydesk_internal_rest_init', array( CheckRoute::class, 'register' ) );
add_filter( 'copydesk_internal_state', array( Hints::class, 'add_to_state' ), 10, 3 );
add_action( 'load-post.php', array( Hints::class, 'explain_lock' ) );
