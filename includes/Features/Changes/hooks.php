<?php

namespace Copydesk\Features\Changes;

use Copydesk\Features\Changes\Applying\ChangeApplier;
use Copydesk\Features\Changes\Applying\ChangeBlockers;
use Copydesk\Features\Changes\Applying\ChangeConflicts;
use Copydesk\Features\Changes\Applying\ChangeMoves;
use Copydesk\Features\Changes\Copies\CopyCleanup;
use Copydesk\Features\Changes\Copies\CopyPreview;
use Copydesk\Features\Changes\Copies\CopySaves;
use Copydesk\Features\Changes\Copies\CopyStickiness;
use Copydesk\Features\Changes\Copies\CopyVisibility;
use Copydesk\Features\Changes\LiveEdits\ChangePrivacy;
use Copydesk\Features\Changes\LiveEdits\HeldWords;
use Copydesk\Features\Changes\LiveEdits\LiveMetaGuard;
use Copydesk\Features\Changes\LiveEdits\LiveRowGuard;
use Copydesk\Features\Changes\LiveEdits\LiveTermGuard;
use Copydesk\Features\Changes\LiveEdits\ReviewRule;
use Copydesk\Platform\Services;
use Copydesk\Platform\Users;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

// The post, if it looks like a change's copy. The listeners below load nothing for any other.
$copy = static function ( mixed $post ): ?\WP_Post {
	$post = is_numeric( $post ) && $post > 0 ? get_post( (int) $post ) : $post;
	return $post instanceof \WP_Post && str_starts_with( (string) $post->guid, Change::GUID ) ? $post : null;
};
// Calls a method with the copy that a hook is about, and the hook's arguments.
$on_copy = static function ( string $hook, int $priority, callable $post_of, callable $listener ) use ( $copy ): void {
	$filter = static function ( mixed ...$args ) use ( $copy, $post_of, $listener ): mixed {
		$post = $copy( $post_of( $args ) );
		return $post ? $listener( $post, ...$args ) : $args[0] ?? null;
	};
	add_filter( $hook, $filter, $priority, 5 );
};
$arg     = static fn ( int $position ): \Closure => static fn ( array $args ): mixed => $args[ $position ] ?? null;
$saved   = static fn ( array $args ): mixed => is_array( $args[0] ) ? $args[1]['ID'] ?? null : null;
$moved   = static fn ( array $args ): mixed => $args[1]->post_id;

add_action( 'copydesk_internal_install', array( Changes::class, 'install' ) );
add_filter( 'copydesk_internal_change_of', $services->call( Changes::class, 'live_id_of' ), 10, 2 );

// The copy. First, so that the guard judges the true text, and last, so that no filter makes it live.
foreach ( array( 'wp_insert_post_data', 'wp_insert_attachment_data' ) as $hook ) {
	$on_copy(
		$hook,
		PHP_INT_MIN,
		$saved,
		static fn ( $post, $data, $postarr, $given = array() ) =>
			$services->get( CopySaves::class )->prepare( $data, $post, (array) $given )
	);
	$on_copy(
		$hook,
		PHP_INT_MAX,
		$saved,
		static fn ( $post, $data ) => $services->get( CopySaves::class )->settle( $data, $post )
	);
}
// Last, so that no plugin gives it a slug.
$on_copy(
	'pre_wp_unique_post_slug',
	PHP_INT_MAX,
	$arg( 2 ),
	static fn ( $post, $slug ) => $services->get( CopySaves::class )->no_slug( $slug, $post )
);
$on_copy(
	'get_sample_permalink',
	1000,
	$arg( 1 ),
	static fn ( $post, $sample ) => $services->get( CopySaves::class )->no_sample( $sample, $post )
);
add_filter( 'option_sticky_posts', array( CopyStickiness::class, 'join' ) );
add_filter( 'pre_update_option_sticky_posts', $services->call( CopyStickiness::class, 'split' ) );
$on_copy(
	'update_post_metadata',
	10,
	static fn ( $args ) => 'footnotes' === $args[2] ? $args[1] : null,
	static fn ( $post, $check, $id, $key, $value ) =>
		$services->get( CopySaves::class )->keep_meta( $check, $post, $key, $value )
);
$on_copy(
	'transition_post_status',
	0,
	$arg( 2 ),
	static fn ( $post, $status ) => $services->get( CopySaves::class )->on_transition( (string) $status, $post )
);
$on_copy(
	'copydesk_internal_save_stored',
	90,
	static fn ( $args ) => $args[0]->post_id,
	static fn ( $post ) => $services->get( CopySaves::class )->on_stored( $post )
);
$on_copy(
	'pre_untrash_post',
	10,
	$arg( 1 ),
	static fn ( $post, $check ) => $services->get( CopySaves::class )->refuse_restoring( $check, $post )
);
$on_copy(
	'map_meta_cap',
	5,
	static fn ( $args ) =>
		$args[2] && in_array( $args[1], array( 'edit_post', 'edit_page' ), true )
			&& ! Users::holds( (int) $args[2], (array) $args[0] ) ? $args[3][0] ?? null : null,
	static fn ( $post, $caps, $cap, $user_id ) =>
		$services->get( CopySaves::class )->map_caps( (array) $caps, (int) $user_id, $post )
);

// First, before a plugin deletes the copy's uploads, and last, so that others can still tell it was a change.
$on_copy(
	'before_delete_post',
	PHP_INT_MIN,
	$arg( 1 ),
	static fn ( $post ) => $services->get( CopyCleanup::class )->before_deleting( $post )
);
$on_copy(
	'deleted_post',
	PHP_INT_MAX,
	$arg( 1 ),
	static fn ( $post ) => $services->get( CopyCleanup::class )->on_deleted( $post )
);
add_action( 'copydesk_internal_hourly', $services->call( CopyCleanup::class, 'sweep' ), 20, 0 );

// Both last, to go by the query that will run.
add_action(
	'pre_get_posts',
	static fn ( $query ) =>
		did_action( 'set_current_user' ) && is_user_logged_in() && ( is_admin() || $query->get( 'post_status' ) )
			? $services->get( CopyVisibility::class )->hide( $query )
			: null,
	PHP_INT_MAX
);
add_action( 'export_wp', $services->call( CopyVisibility::class, 'hide_from_export' ), PHP_INT_MAX, 0 );

// Last, as a plugin that makes addresses has nothing to make this one from.
foreach ( array( 'post_link', 'page_link', 'post_type_link' ) as $hook ) {
	$on_copy(
		$hook,
		PHP_INT_MAX,
		$arg( 1 ),
		static fn ( $post, $link ) => $services->get( CopyPreview::class )->permalink( $link, $post )
	);
}
add_action(
	'parse_request',
	static fn ( $wp ) => is_user_logged_in()
		&& ! is_admin()
		// phpcs:ignore WordPress.Security.NonceVerification -- A shared link has its own listener.
		&& ! isset( $_GET['copydesk_preview'] )
		// phpcs:ignore WordPress.Security.NonceVerification -- They only pick a post.
		&& array_intersect_key( $_GET, array_flip( array( 'copydesk_change', 'p', 'page_id' ) ) )
		? $services->get( CopyPreview::class )->route( $wp )
		: null,
	12
);
$on_copy(
	'copydesk_internal_previewed_post',
	10,
	$arg( 0 ),
	static fn ( $post ) => $services->get( CopyPreview::class )->stand_in( $post )
);

// Applying.
$on_copy(
	'copydesk_internal_blockers',
	10,
	$moved,
	static fn ( $post, $blockers, $move ) => $services->get( ChangeBlockers::class )->add( $blockers, $move, $post )
);
$on_copy(
	'copydesk_internal_divert',
	10,
	$moved,
	static fn ( $post, $instead, $move ) => $services->get( ChangeMoves::class )->divert( $instead, $move, $post )
);
$on_copy(
	'copydesk_internal_save_stored',
	100,
	static fn ( $args ) => $args[0]->post_id,
	static fn ( $post, $save ) => $services->get( ChangeMoves::class )->on_saved( $post, $save->intent->route )
);
$on_copy(
	'copydesk_internal_approval_withdrawn',
	10,
	static fn ( $args ) => $args[0]->post_id,
	static fn ( $post ) => $services->get( ChangeMoves::class )->on_withdrawn( $post )
);
add_filter(
	'copydesk_internal_applying',
	static fn ( $none, $live_id ) => class_exists( ChangeApplier::class, false )
		? $services->get( ChangeApplier::class )->applying_to( $none, $live_id )
		: $none,
	10,
	2
);
add_filter( 'copydesk_internal_compare_with', $services->call( ChangeConflicts::class, 'live_text' ), 10, 3 );
add_action( 'copydesk_apply_change', $services->call( ChangeMoves::class, 'run' ) );
add_action( 'copydesk_internal_hourly', $services->call( ChangeMoves::class, 'catch_up' ), 5, 0 );
add_action( 'copydesk_internal_activated', $services->call( ChangeMoves::class, 'catch_up' ), 10, 0 );
add_action( 'copydesk_internal_change_gone', static fn ( $post_id ) => ChangeApplier::set_event( $post_id, null ) );

// Edits in place.
add_filter( 'copydesk_internal_blockers', $services->call( ReviewRule::class, 'add_blockers' ), 10, 3 );
add_filter( 'wp_untrash_post_status', $services->call( ReviewRule::class, 'restored_status' ), 1000, 2 );
add_filter( 'copydesk_internal_rest_save', $services->call( LiveRowGuard::class, 'check_request' ), 5, 5 );
// Before anything else takes the row's text for an edit.
add_action( 'copydesk_internal_save_judged', $services->call( LiveRowGuard::class, 'on_judged' ), -100 );
// Last, so that all that the save held goes into the change at once.
add_action( 'copydesk_internal_save_stored', $services->call( LiveRowGuard::class, 'on_stored' ), PHP_INT_MAX );

add_action( 'copydesk_internal_flush_held_words', $services->call( HeldWords::class, 'flush_all' ), 10, 0 );
add_action( 'transition_post_status', $services->call( HeldWords::class, 'on_transition' ), 0, 3 );
// These bracket all that other plugins write while a post goes live or is deleted.
add_action( 'wp_after_insert_post', $services->call( HeldWords::class, 'on_inserted' ), PHP_INT_MAX );
add_action( 'before_delete_post', $services->call( HeldWords::class, 'on_deleting' ), PHP_INT_MIN );
add_action( 'after_delete_post', $services->call( HeldWords::class, 'on_deleted' ), PHP_INT_MAX );
$start_afresh = static function ( mixed $value = null ) use ( $services ): mixed {
	if ( class_exists( HeldWords::class, false ) ) {
		$services->get( HeldWords::class )->start_afresh();
	}
	return $value;
};
foreach ( array( 'set_current_user', 'xmlrpc_call', 'rest_post_dispatch' ) as $hook ) {
	add_filter( $hook, $start_afresh );
}

// Last, so that a plugin which stores a key elsewhere has had its turn.
add_filter( 'add_post_metadata', $services->call( LiveMetaGuard::class, 'add' ), PHP_INT_MAX, 5 );
add_filter( 'update_post_metadata', $services->call( LiveMetaGuard::class, 'update' ), PHP_INT_MAX, 5 );
add_filter( 'delete_post_metadata', $services->call( LiveMetaGuard::class, 'delete' ), PHP_INT_MAX, 5 );
add_filter( 'update_post_metadata_by_mid', $services->call( LiveMetaGuard::class, 'update_row' ), PHP_INT_MAX, 4 );
add_filter( 'delete_post_metadata_by_mid', $services->call( LiveMetaGuard::class, 'delete_row' ), PHP_INT_MAX, 2 );

// As close to the write as can be, so that no other listener finds the row that is put back.
add_action( 'added_term_relationship', $services->call( LiveTermGuard::class, 'on_added' ), PHP_INT_MIN, 3 );
add_action( 'delete_term_relationships', $services->call( LiveTermGuard::class, 'on_removing' ), PHP_INT_MAX, 3 );
add_action( 'deleted_term_relationships', $services->call( LiveTermGuard::class, 'on_removed' ), PHP_INT_MIN, 3 );
add_action( 'pre_delete_term', $services->call( LiveTermGuard::class, 'on_deleting_term' ), 10, 0 );
add_action( 'delete_term', $services->call( LiveTermGuard::class, 'on_deleted_term' ), 10, 0 );

add_filter( 'wp_privacy_personal_data_exporters', $services->call( ChangePrivacy::class, 'add_exporter' ) );
add_filter( 'wp_privacy_personal_data_erasers', $services->call( ChangePrivacy::class, 'add_eraser' ) );
add_action( 'deleted_user', $services->call( ChangePrivacy::class, 'forget' ) );
