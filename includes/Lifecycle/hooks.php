<?php

namespace Copydesk\Lifecycle;

use Copydesk\Plugin;

defined( 'ABSPATH' ) || exit;

register_activation_hook( Plugin::$file, array( Activation::class, 'activate' ) );
register_deactivation_hook( Plugin::$file, array( Activation::class, 'deactivate' ) );
add_action( 'copydesk_internal_init', array( Installer::class, 'ensure' ), 1 );
// Code may switch to a site of the network that has had no request yet.
add_action( 'copydesk_moved', array( Installer::class, 'ensure' ), PHP_INT_MIN, 0 );

add_action( 'admin_init', array( OwnStatuses::class, 'note' ) );
add_action( 'update_option_copydesk_settings', array( OwnStatuses::class, 'note' ), 20, 0 );

add_action( 'wp_initialize_site', array( Sites::class, 'on_created' ), 50 );
add_filter( 'wpmu_drop_tables', array( Sites::class, 'add_tables' ), 10, 2 );

add_filter( 'site_status_tests', array( SiteHealth::class, 'add_test' ) );
add_action( 'load-site-health.php', array( SiteHealth::class, 'on_load' ) );
add_action( 'admin_post_copydesk_mend_stranded', array( SiteHealth::class, 'mend' ) );
