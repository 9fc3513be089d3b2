<?php

namespace Copydesk\Lifecycle;

use Copydesk\Plugin;

defined( 'ABSPATH' ) || exit;

register_activation_hook( Plugin::$file, array( Installer::class, 'ensure' ) );
add_action( 'init', array( Installer::class, 'ensure' ), 1 );
// Code may switch to a site of the network that has had no request yet.
add_action( 'copydesk_moved', array( Installer::class, 'ensure' ), PHP_INT_MIN, 0 );

add_action( 'admin_init', array( OwnStatuses::class, 'note' ) );
add_action( 'update_option_copydesk_settings', array( OwnStatuses::class, 'note' ), 20, 0 );
