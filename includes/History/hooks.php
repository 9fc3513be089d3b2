<?php

namespace Copydesk\History;

defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_install', array( Table::class, 'install' ) );
// Early, so that other listeners find the move in the history.
add_action( 'copydesk_moved', array( Recorder::class, 'on_moved' ), 1 );
add_action( 'transition_post_status', array( Recorder::class, 'on_transition' ), 10, 3 );
add_action( 'deleted_post', array( Recorder::class, 'on_deleted' ), 10, 2 );

add_action( 'copydesk_internal_rest_init', array( HistoryRoute::class, 'register' ) );
add_filter( 'copydesk_internal_state', array( SentBack::class, 'add_to_state' ), 10, 2 );

add_filter( 'wp_privacy_personal_data_exporters', array( Privacy::class, 'add_exporter' ) );
add_filter( 'wp_privacy_personal_data_erasers', array( Privacy::class, 'add_eraser' ) );
