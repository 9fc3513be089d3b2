<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'current_screen', $services->call( ListScreen::class, 'load' ) );

// These also run when Quick Edit redraws a row.
add_filter( 'display_post_states', $services->call( StateLabel::class, 'add' ), 10, 2 );
add_filter( 'post_row_actions', $services->call( RowAction::class, 'add' ), 10, 2 );
add_filter( 'page_row_actions', $services->call( RowAction::class, 'add' ), 10, 2 );
add_action( 'add_inline_data', $services->call( QuickEdit::class, 'print_data' ) );

add_action( 'copydesk_internal_bulk_edit_refused', $services->call( BulkEdit::class, 'refused' ), 10, 2 );
add_action( 'bulk_edit_posts', $services->call( BulkEdit::class, 'finish' ) );
