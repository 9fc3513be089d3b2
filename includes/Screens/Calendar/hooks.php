<?php

namespace Copydesk\Screens\Calendar;

use Copydesk\Platform\Services;
use Copydesk\Screens\Board\BoardScreen;
use Copydesk\Screens\Calendar\Dates\PlannedDate;
use Copydesk\Screens\Calendar\Feed\FeedPrivacy;
use Copydesk\Screens\Calendar\Feed\FeedRoutes;
use Copydesk\Screens\Calendar\Feed\FeedTokens;
use Copydesk\Screens\Calendar\Planning\PlanRoute;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'admin_menu', static fn () => CalendarPage::add( $services->get( BoardScreen::class ) ) );
add_action( 'load-toplevel_page_copydesk-calendar', $services->call( CalendarPage::class, 'load' ) );
add_action( 'copydesk_internal_rest_routes', static fn () => CalendarRoutes::register( $services ) );
add_action( 'copydesk_internal_rest_routes', static fn () => PlanRoute::register( $services ) );
add_action( 'copydesk_internal_rest_routes', static fn () => FeedRoutes::register( $services ) );
add_filter( 'copydesk_internal_state', array( PlannedDate::class, 'add_to_state' ), 10, 2 );
add_filter( 'copydesk_internal_offered_date', array( PlannedDate::class, 'offer' ), 10, 2 );
add_filter( 'wp_privacy_personal_data_exporters', $services->call( FeedPrivacy::class, 'add_exporter' ) );
add_filter( 'wp_privacy_personal_data_erasers', $services->call( FeedPrivacy::class, 'add_eraser' ) );
// Or the address would work again if the person came back to this site of a network.
add_action( 'remove_user_from_blog', static fn ( $id ) => $services->get( FeedTokens::class )->revoke( (int) $id ) );
