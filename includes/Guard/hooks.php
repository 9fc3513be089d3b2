<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Saves\PostLock;
use Copydesk\Platform\Package;
use Copydesk\Platform\PostTypeHooks;
use Copydesk\Platform\Primary;
use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

// What an editor is shown, and what a write is allowed by, must not come from a replica that lags.
add_action( 'load-post.php', static fn () => Primary::read() );
add_filter( 'rest_pre_dispatch', array( RestAdapter::class, 'read_fresh' ), 0, 3 );
add_action( 'copydesk_internal_hourly', $services->call( PostLock::class, 'sweep' ), 5, 0 );

// Code may switch to a site of the network where Copydesk is inactive.
if ( is_multisite() ) {
	add_filter( 'copydesk_internal_paused', static fn ( $paused ) => $paused || ! Package::is_active_here(), 20 );
}

// Last, so that no other filter can change the status after it was judged.
add_filter( 'wp_insert_post_data', $services->call( SavePipeline::class, 'filter' ), PHP_INT_MAX, 3 );
add_filter( 'wp_insert_attachment_data', $services->call( SavePipeline::class, 'filter_attachment' ), PHP_INT_MAX, 3 );
// Plugin::boot() wires the stage in between, `on_written`.
add_action( 'wp_after_insert_post', $services->call( SavePipeline::class, 'on_stored' ), 1000 );
// Last, as some plugins store their fields on this hook.
add_action( 'wp_after_insert_post', $services->call( SavePipeline::class, 'on_ended' ), PHP_INT_MAX );

// Last, so that the status is judged as other filters left it.
PostTypeHooks::each(
	static fn ( $type ) =>
		add_filter( "rest_pre_insert_$type", $services->call( RestAdapter::class, 'check' ), PHP_INT_MAX, 2 )
);
// Last, so that other plugins' versions of the methods are wrapped too.
add_filter( 'xmlrpc_methods', $services->call( XmlRpcAdapter::class, 'wrap' ), PHP_INT_MAX );
// An action, so that our listeners can tell this from a real unpublishing.
add_action( 'copydesk_internal_take_back', 'wp_transition_post_status', 10, 3 );

// Last, so that no other filter can restore a post to a later step.
add_filter( 'wp_untrash_post_status', $services->call( TrashAdapter::class, 'restored_status' ), PHP_INT_MAX, 2 );
add_action( 'untrashed_post', $services->call( TrashAdapter::class, 'on_restored' ) );

add_action( 'transition_post_status', $services->call( CustomizerAdapter::class, 'on_transition' ), 19, 3 );
add_filter( 'customize_save_response', $services->call( CustomizerAdapter::class, 'add_to_response' ) );
add_action( 'customize_controls_enqueue_scripts', array( CustomizerAdapter::class, 'enqueue' ) );

add_action( 'admin_notices', $services->call( AdminNotices::class, 'show' ) );
