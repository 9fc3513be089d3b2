<?php

namespace Copydesk\Support;

use Copydesk\Plugin;

defined( 'ABSPATH' ) || exit;

add_action( 'init', static fn () => load_plugin_textdomain( 'copydesk', false, dirname( plugin_basename( Plugin::$file ) ) . '/languages' ), 0 );

add_action( 'rest_api_init', array( RestLoader::class, 'on_init' ) );
add_filter( 'rest_pre_dispatch', array( RestLoader::class, 'on_dispatch' ), 0, 3 );
