<?php

namespace Copydesk\Compat;

use Copydesk\Support\PostTypes;

defined( 'ABSPATH' ) || exit;

add_filter( 'wp_insert_post_data', array( Row::class, 'prepare' ), PHP_INT_MIN, 2 );
add_filter( 'wp_insert_post_data', array( Row::class, 'settle' ), PHP_INT_MAX, 2 );
add_filter( 'wp_insert_attachment_data', array( Row::class, 'settle' ), PHP_INT_MAX, 2 );
add_filter( 'pre_wp_unique_post_slug', array( Slug::class, 'leave_alone' ), PHP_INT_MAX, 5 );
add_action( 'post_updated', array( Autosave::class, 'keep_on_offer' ), 10, 3 );

add_filter( 'get_sample_permalink', array( Links::class, 'sample' ), PHP_INT_MAX, 5 );
add_filter( 'wp_link_pages_link', static fn ( $link, $number = 1 ) => 'publish' === get_post_status() ? $link : Links::page( $link, $number ), PHP_INT_MIN, 2 );

PostTypes::each(
	static function ( string $type ): void {
		add_filter( "rest_pre_insert_$type", array( Slug::class, 'make_unique' ), 1000 );
		add_filter( "rest_{$type}_query", static fn ( $args ) => is_user_logged_in() ? Finders::rest_query( $args ) : $args );
	}
);
add_filter( 'rest_pre_insert_comment', array( Comments::class, 'refuse_rest' ) );
add_action( 'copydesk_internal_rest_init', static fn () => add_filter( 'rest_dispatch_request', array( RestAutosave::class, 'dispatch' ), 100, 4 ) );

add_action( 'admin_init', array( Admin::class, 'wire' ) );
