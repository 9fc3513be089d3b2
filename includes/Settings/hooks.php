<?php

namespace Copydesk\Settings;

use Copydesk\Platform\Services;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Relocation\Relocation;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_init', $services->call( Statuses::class, 'register' ), 5 );
// Again, for filters that were added during `init`, and for new settings.
add_action(
	'wp_loaded',
	static fn () => has_filter( 'copydesk_statuses' ) ? $services->get( Statuses::class )->register() : null,
	0
);
add_action( 'add_option_copydesk_settings', $services->call( Statuses::class, 'register' ), 10, 0 );
add_action( 'update_option_copydesk_settings', $services->call( Statuses::class, 'register' ), 10, 0 );

// The option exists only while posts are on their way, and get_option() would query for a missing one.
add_action(
	'copydesk_internal_init',
	static fn () => isset( wp_load_alloptions()['copydesk_relocation'] )
		? $services->get( Relocation::class )->keep_listed()
		: null,
	6
);
add_action( 'copydesk_relocate', $services->call( Relocation::class, 'resume' ) );

add_action( 'copydesk_internal_install', $services->call( SettingsWriter::class, 'install' ) );
