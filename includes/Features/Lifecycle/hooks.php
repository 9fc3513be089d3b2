<?php

namespace Copydesk\Features\Lifecycle;

use Copydesk\Platform\Installer;
use Copydesk\Platform\Package;
use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

register_activation_hook( Package::file(), $services->call( Activation::class, 'activate' ) );
register_deactivation_hook( Package::file(), $services->call( Activation::class, 'deactivate' ) );
add_action( 'copydesk_internal_init', $services->call( Installer::class, 'ensure' ), 1 );
// Code may switch to a site of the network that has had no request yet.
add_action( 'copydesk_moved', $services->call( Installer::class, 'ensure' ), PHP_INT_MIN, 0 );

add_action( 'admin_init', $services->call( OwnStatuses::class, 'note' ) );
add_action( 'update_option_copydesk_settings', $services->call( OwnStatuses::class, 'note' ), 20, 0 );

add_action( 'wp_initialize_site', $services->call( NetworkSites::class, 'on_created' ), 50 );
add_filter( 'wpmu_drop_tables', $services->call( NetworkSites::class, 'add_tables' ), 10, 2 );

add_filter( 'site_status_tests', $services->call( StrandedHealthCheck::class, 'add_test' ) );
add_filter( 'site_status_tests', $services->call( ShutSteps::class, 'add_test' ) );
add_action( 'delete_user_form', $services->call( ShutSteps::class, 'warn' ), 10, 2 );
add_action(
	'load-users.php',
	static fn () => add_action( 'admin_notices', $services->call( ShutSteps::class, 'warn_of_removal' ), 10, 0 )
);
add_action( 'load-site-health.php', array( StrandedHealthCheck::class, 'on_load' ) );
add_action( 'admin_post_copydesk_mend_stranded', $services->call( StrandedHealthCheck::class, 'mend' ) );
