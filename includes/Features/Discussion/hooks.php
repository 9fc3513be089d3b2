<?php

namespace Copydesk\Features\Discussion;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_install', array( CommentTable::class, 'install' ) );
add_action( 'copydesk_internal_install', array( FollowerTable::class, 'install' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( DiscussionRoutes::class, 'register' ) );

add_action( 'copydesk_internal_change_merged', $services->call( Discussion::class, 'hand_over' ), 10, 2 );
add_filter( 'copydesk_internal_change_in_use', $services->call( Discussion::class, 'keeps_change' ), 10, 2 );
add_action( 'deleted_post', $services->call( Discussion::class, 'on_post_deleted' ), 10, 2 );
add_action( 'deleted_user', $services->call( Discussion::class, 'on_user_deleted' ) );

add_filter( 'wp_privacy_personal_data_exporters', $services->call( DiscussionPrivacy::class, 'add_exporter' ) );
add_filter( 'wp_privacy_personal_data_erasers', $services->call( DiscussionPrivacy::class, 'add_eraser' ) );
