<?php

namespace Copydesk\Guard;

use Copydesk\Support\PostTypes;

defined( 'ABSPATH' ) || exit;

// Last, so that no other filter can change the status after it was judged.
add_filter( 'wp_insert_post_data', array( PostWrite::class, 'filter' ), PHP_INT_MAX, 3 );
add_filter( 'wp_insert_attachment_data', array( PostWrite::class, 'filter_attachment' ), PHP_INT_MAX, 3 );
PostTypes::each( static fn ( $type ) => add_filter( "rest_pre_insert_$type", array( Rest::class, 'check' ), PHP_INT_MAX, 2 ) );
add_filter( 'xmlrpc_methods', array( XmlRpc::class, 'wrap' ), PHP_INT_MAX );
add_action( 'transition_post_status', array( PublishPost::class, 'on_transition' ), PHP_INT_MIN, 3 );
// An action, so that our listeners can tell this from a real unpublishing.
add_action( 'copydesk_internal_take_back', 'wp_transition_post_status', 10, 3 );

add_filter( 'wp_untrash_post_status', array( Trash::class, 'restored_status' ), PHP_INT_MAX, 2 );
add_action( 'untrashed_post', array( Trash::class, 'on_restored' ) );

add_action( 'transition_post_status', array( Customizer::class, 'on_transition' ), 19, 3 );
add_filter( 'customize_save_response', array( Customizer::class, 'add_to_response' ) );
add_action( 'customize_controls_enqueue_scripts', array( Customizer::class, 'enqueue' ) );

add_action( 'admin_notices', array( Notices::class, 'show' ) );
