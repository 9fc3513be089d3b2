<?php

namespace Copydesk\Lifecycle;

use Copydesk\Plugin;

defined( 'ABSPATH' ) || exit;

register_activation_hook( Plugin::$file, array( Installer::class, 'ensure' ) );
add_action( 'init', array( Installer::class, 'ensure' ), 1 );
// Code may switch to a site of the network that has had no request yet.
add_action( 'copydesk_moved', array( Installer::class, 'ensure' ), PHP_INT_MIN, 0 );
