<?php

namespace Copydesk\Designer;

use Copydesk\Plugin;

defined( 'ABSPATH' ) || exit;

add_action( 'admin_menu', array( Page::class, 'add' ) );
add_filter( 'plugin_action_links_' . plugin_basename( Plugin::$file ), array( Page::class, 'add_link' ) );

add_action( 'copydesk_internal_rest_init', array( SettingsRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_init', array( ScreenRoutes::class, 'register' ) );

add_action( 'copydesk_internal_activated', array( Notices::class, 'on_activated' ) );
add_action( 'admin_notices', array( Notices::class, 'show' ) );
add_action( 'admin_post_copydesk_dismiss_welcome', array( Notices::class, 'on_dismiss' ) );
