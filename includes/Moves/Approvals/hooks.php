<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Moves\Texts\TextTable;
use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_install', array( ApprovalTable::class, 'install' ) );
add_action( 'copydesk_internal_install', array( TextTable::class, 'install' ) );

add_filter( 'copydesk_internal_state', $services->call( ApprovalSummary::class, 'add_to_state' ), 9, 4 );

add_action( 'pre_post_update', $services->call( PostAuthors::class, 'on_updating' ), 10, 2 );
add_action( 'delete_term_relationships', $services->call( PostAuthors::class, 'note_bylines' ) );
add_action( 'update_post_meta', $services->call( PostAuthors::class, 'on_meta' ), 10, 3 );
add_action( 'delete_post_meta', $services->call( PostAuthors::class, 'on_meta' ), 10, 3 );

// On another site these user IDs would name other people, and the approvals do not travel.
add_filter(
	'wxr_export_skip_postmeta',
	static fn ( $skip, $key ) => $skip || in_array( $key, array( PostAuthors::FORMER, ApprovalStore::FLAG ), true ),
	10,
	2
);
