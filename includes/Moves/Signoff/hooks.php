<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_filter( 'copydesk_internal_rest_save', $services->call( StaleSaves::class, 'on_rest_save' ), 5, 3 );
add_action( 'admin_action_editpost', $services->call( StaleSaves::class, 'on_form' ) );
add_filter( 'copydesk_internal_blockers', $services->call( StaleSaves::class, 'add_blocker' ), 10, 2 );
add_filter( 'copydesk_internal_blockers', $services->call( ScheduledPosts::class, 'add_blockers' ), 10, 2 );

add_action( 'copydesk_internal_save_opened', $services->call( StaleSaves::class, 'on_opened' ), 5 );
add_action( 'copydesk_internal_save_opened', $services->call( SignoffStages::class, 'on_opened' ) );
add_action( 'copydesk_internal_save_judged', $services->call( ScheduledPosts::class, 'on_judged' ) );
add_action( 'copydesk_internal_save_stored', $services->call( StaleSaves::class, 'on_stored' ), 5 );
add_action( 'copydesk_internal_save_stored', $services->call( SignoffStages::class, 'on_stored' ) );
// Ahead of the history, which lists a move after the approvals that it gave.
add_action( 'copydesk_moved', $services->call( SignoffStages::class, 'on_moved' ), 0 );
add_action( 'copydesk_internal_move_recovered', $services->call( SignoffStages::class, 'on_recovered' ), 0 );
// Last, as Quick Edit ends the request with what it has to say.
add_action( 'copydesk_moved', $services->call( ScheduledPosts::class, 'on_moved' ), PHP_INT_MAX );
add_action( 'copydesk_move_refused', $services->call( LooseEdits::class, 'on_refused' ) );
// Last, once the save has ended and any move that waited for it is made.
add_action( 'wp_after_insert_post', $services->call( LooseEdits::class, 'review' ), PHP_INT_MAX );

// Just ahead of WordPress, which then finds that the post is no longer scheduled.
add_action( 'publish_future_post', $services->call( ScheduledPosts::class, 'check' ), 9 );

add_action( 'add_post_meta', $services->call( LooseEdits::class, 'before_write' ), 10, 2 );
add_action( 'update_post_meta', $services->call( LooseEdits::class, 'before_meta' ), 10, 3 );
add_action( 'delete_post_meta', $services->call( LooseEdits::class, 'before_meta' ), 10, 3 );
add_action( 'added_post_meta', $services->call( LooseEdits::class, 'after_meta' ), 10, 2 );
add_action( 'updated_post_meta', $services->call( LooseEdits::class, 'after_meta' ), 10, 2 );
add_action( 'deleted_post_meta', $services->call( LooseEdits::class, 'after_meta' ), 10, 2 );
add_action( 'add_term_relationship', $services->call( LooseEdits::class, 'before_write' ) );
add_action( 'added_term_relationship', $services->call( LooseEdits::class, 'after_write' ) );
add_action( 'delete_term_relationships', $services->call( LooseEdits::class, 'before_write' ) );
add_action( 'deleted_term_relationships', $services->call( LooseEdits::class, 'after_write' ) );

add_action( 'copydesk_internal_rest_routes', $services->call( ApprovalsRoute::class, 'register' ) );
