<?php

namespace Copydesk\Features\History;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_install', array( HistoryTable::class, 'install' ) );
add_action( 'copydesk_internal_install', array( SendBackFlag::class, 'backfill' ) );
add_filter( 'wxr_export_skip_postmeta', array( SendBackFlag::class, 'skip_export' ), 10, 2 );
// Early, so that other listeners find the move in the history.
add_action( 'copydesk_moved', $services->call( HistoryRecorder::class, 'on_moved' ), 1 );
add_action( 'copydesk_internal_move_recovered', $services->call( HistoryRecorder::class, 'on_moved' ), 1 );
add_action( 'transition_post_status', $services->call( HistoryRecorder::class, 'on_transition' ), 10, 3 );
add_action( 'copydesk_internal_relocated', $services->call( HistoryRecorder::class, 'on_relocated' ), 10, 4 );
add_action( 'deleted_post', $services->call( RecordKeeper::class, 'on_deleted' ), 10, 2 );
add_action( 'copydesk_approved', $services->call( RecordKeeper::class, 'on_approved' ), 1 );
add_action( 'copydesk_internal_change_merged', $services->call( RecordKeeper::class, 'on_merged' ), 10, 2 );
// Last, as Quick Edit ends the request with what it has to say.
add_action( 'copydesk_internal_returned', $services->call( ReturnNotice::class, 'tell' ), PHP_INT_MAX );

add_action( 'copydesk_internal_rest_routes', $services->call( HistoryRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( AuditRoute::class, 'register' ) );
add_filter( 'copydesk_internal_state', array( AuditRoute::class, 'add_to_state' ), 10, 2 );
add_filter( 'copydesk_internal_state', $services->call( SentBack::class, 'add_to_state' ), 10, 2 );

add_filter( 'wp_privacy_personal_data_exporters', $services->call( HistoryPrivacy::class, 'add_exporter' ) );
add_filter( 'wp_privacy_personal_data_erasers', $services->call( HistoryPrivacy::class, 'add_eraser' ) );
add_filter( 'wp_privacy_personal_data_exporters', $services->call( ApprovalPrivacy::class, 'add_exporter' ) );
add_filter( 'wp_privacy_personal_data_erasers', $services->call( ApprovalPrivacy::class, 'add_eraser' ) );
