<?php

namespace Copydesk\Lists;

defined( 'ABSPATH' ) || exit;

add_action( 'current_screen', array( Screen::class, 'load' ) );

// These also run when Quick Edit redraws a row.
add_filter( 'display_post_states', array( StateLabel::class, 'add' ), 10, 2 );
add_filter( 'post_row_actions', array( RowAction::class, 'add' ), 10, 2 );
add_filter( 'page_row_actions', array( RowAction::class, 'add' ), 10, 2 );
add_action( 'add_inline_data', array( QuickEdit::class, 'print_data' ) );

add_action( 'bulk_edit_posts', array( BulkEdit::class, 'finish' ) );
