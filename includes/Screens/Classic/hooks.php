<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'admin_enqueue_scripts', $services->call( PublishBoxLoader::class, 'load' ) );
add_action( 'admin_action_editpost', $services->call( SaveOutcome::class, 'watch' ) );
add_action( 'admin_action_editpost', $services->call( UntouchedFields::class, 'leave_out' ) );
add_action( 'admin_action_editpost', $services->call( ApprovalButtons::class, 'watch' ) );

// Either side of core's autosave.
add_filter( 'heartbeat_received', $services->call( OwnAutosaves::class, 'before_autosave' ), 499, 2 );
add_filter( 'heartbeat_received', $services->call( OwnAutosaves::class, 'after_autosave' ), 501, 2 );

add_action( 'add_meta_boxes', $services->call( FieldsBox::class, 'add' ) );
add_action( 'admin_action_editpost', $services->call( FieldsBox::class, 'watch' ) );
