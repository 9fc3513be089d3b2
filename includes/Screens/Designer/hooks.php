<?php

namespace Copydesk\Screens\Designer;

use Copydesk\Platform\Package;
use Copydesk\Platform\Services;
use Copydesk\Settings\SettingsAccess;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'admin_menu', static fn () => DesignerPage::add( $services->call( DesignerPage::class, 'enqueue' ) ) );
add_filter( 'plugin_action_links_' . plugin_basename( Package::file() ), array( DesignerPage::class, 'add_link' ) );

add_action( 'copydesk_internal_rest_routes', $services->call( SettingsRoute::class, 'register' ) );
add_action( 'copydesk_internal_rest_routes', $services->call( DesignerRoutes::class, 'register' ) );

add_action( 'copydesk_internal_activated', $services->call( DesignerNotices::class, 'on_activated' ) );
add_action(
	'admin_notices',
	static fn () => SettingsAccess::is_allowed() ? $services->get( DesignerNotices::class )->show() : null
);
add_action( 'admin_post_copydesk_dismiss_welcome', $services->call( DesignerNotices::class, 'on_dismiss' ) );
