<?php

namespace Copydesk\Screens\Builders;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

// Only Elementor fires these, so nothing loads without it.
add_filter( 'elementor/document/config', $services->call( Elementor::class, 'configure' ), 10, 2 );
add_action( 'elementor/editor/after_enqueue_scripts', $services->call( Elementor::class, 'enqueue' ) );
add_action( 'elementor/document/before_save', $services->call( Elementor::class, 'listen' ) );
// Both last: no add-on can put the status back, and what add-ons store is there when the move is judged.
add_filter( 'elementor/document/save/data', $services->call( Elementor::class, 'hold_status' ), PHP_INT_MAX, 2 );
add_action( 'elementor/document/after_save', $services->call( Elementor::class, 'move' ), PHP_INT_MAX );
add_filter( 'elementor/documents/ajax_save/return_data', $services->call( Elementor::class, 'answer' ), 10, 2 );
