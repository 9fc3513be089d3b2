<?php

namespace Copydesk\Guard\Drafts;

use Copydesk\Platform\PostTypeHooks;
use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

// Core treats drafts specially before any filter runs, and after the last. These stand in at both ends.
add_filter( 'wp_insert_post_data', $services->call( DraftRow::class, 'prepare' ), PHP_INT_MIN, 2 );
add_filter( 'wp_insert_post_data', $services->call( DraftRow::class, 'settle' ), PHP_INT_MAX, 2 );
add_filter( 'wp_insert_attachment_data', $services->call( DraftRow::class, 'settle' ), PHP_INT_MAX, 2 );
// Last, as core asks no filter about a draft's slug.
add_filter( 'pre_wp_unique_post_slug', $services->call( DraftSlug::class, 'leave_alone' ), PHP_INT_MAX, 5 );
add_action( 'post_updated', $services->call( DraftAutosave::class, 'keep_on_offer' ), 10, 3 );

// Last, as it starts again with a draft, and that run passes everyone else's filters.
add_filter( 'get_sample_permalink', $services->call( DraftLinks::class, 'sample' ), PHP_INT_MAX, 5 );
// First, while the link is still as core built it.
add_filter(
	'wp_link_pages_link',
	static fn ( $link, $number = 1 ) =>
		'publish' === get_post_status() ? $link : $services->get( DraftLinks::class )->page( $link, $number ),
	PHP_INT_MIN,
	2
);

add_action(
	'pre_get_posts',
	static function ( $query ) use ( $services ): void {
		$statuses = $query->query_vars['post_status'] ?? '';
		if (
			in_array( 'draft', is_array( $statuses ) ? $statuses : wp_parse_list( (string) $statuses ), true )
			&& is_user_logged_in()
		) {
			$services->get( DraftFinders::class )->any_query( $query );
		}
	}
);

PostTypeHooks::each(
	static fn ( string $type ) =>
		add_filter( "rest_pre_insert_$type", $services->call( DraftSlug::class, 'make_unique' ), 1000 )
);
add_filter(
	'rest_request_after_callbacks',
	static fn ( $response, $handler ) =>
		is_wp_error( $response ) ? $services->get( NewPostAdvice::class )->reword( $response, $handler ) : $response,
	10,
	2
);
add_filter( 'rest_pre_insert_comment', $services->call( DraftComments::class, 'refuse_rest' ) );
add_action(
	'copydesk_internal_rest_init',
	static fn () => add_filter( 'rest_dispatch_request', $services->call( RestAutosave::class, 'dispatch' ), 100, 4 )
);

add_action( 'admin_init', $services->call( DraftAdminHooks::class, 'wire' ) );
