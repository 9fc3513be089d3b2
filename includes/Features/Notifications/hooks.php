<?php

namespace Copydesk\Features\Notifications;

use Copydesk\Features\Notifications\Delivery\Activities;
use Copydesk\Features\Notifications\Delivery\Backlog;
use Copydesk\Features\Notifications\Delivery\Deliveries;
use Copydesk\Features\Notifications\Delivery\DeliveryHealth;
use Copydesk\Features\Notifications\Delivery\MoveBatches;
use Copydesk\Features\Notifications\Delivery\NotificationRoutes;
use Copydesk\Features\Notifications\Delivery\OutboxPrivacy;
use Copydesk\Features\Notifications\Email\EmailPreferences;
use Copydesk\Features\Notifications\Queue\DeliverySchedule;
use Copydesk\Features\Notifications\Queue\OutboxTable;
use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_install', array( OutboxTable::class, 'install' ) );
add_action( 'copydesk_moved', $services->call( MoveBatches::class, 'on_moved' ) );
add_action( 'copydesk_internal_move_recovered', $services->call( MoveBatches::class, 'on_recovered' ) );
add_action( 'copydesk_internal_returned', $services->call( MoveBatches::class, 'on_returned' ), 10, 3 );
add_action( 'copydesk_internal_commented', $services->call( Activities::class, 'on_commented' ) );
add_action( 'copydesk_internal_mentioned', $services->call( Activities::class, 'on_mentioned' ), 10, 2 );
add_action( 'copydesk_approved', $services->call( Activities::class, 'on_approved' ) );
add_action( 'copydesk_internal_approval_withdrawn', $services->call( Activities::class, 'on_withdrawn' ) );
add_action( 'copydesk_internal_approvals_outdated', $services->call( Activities::class, 'on_outdated' ), 10, 3 );
add_action( 'copydesk_internal_change_edited', $services->call( Activities::class, 'on_proposed' ), 10, 3 );
add_action( 'copydesk_internal_change_held', $services->call( Activities::class, 'on_held' ), 10, 4 );

add_action( 'copydesk_internal_deliver', $services->call( Deliveries::class, 'run' ), 10, 0 );
add_action( 'copydesk_internal_hourly', $services->call( Deliveries::class, 'hourly' ), 10, 0 );
add_action( 'copydesk_internal_install', $services->call( DeliverySchedule::class, 'keep_hourly' ), 10, 0 );
add_action( 'admin_menu', $services->call( DeliverySchedule::class, 'keep_hourly' ), 10, 0 );
add_action( 'wp_loaded', static fn () => wp_doing_cron() ? $services->get( Backlog::class )->recover() : null );

add_action( 'personal_options', $services->call( EmailPreferences::class, 'show' ) );
add_action( 'personal_options_update', $services->call( EmailPreferences::class, 'save' ) );
add_action( 'edit_user_profile_update', $services->call( EmailPreferences::class, 'save' ) );

add_action( 'copydesk_internal_rest_routes', $services->call( NotificationRoutes::class, 'register' ) );
add_filter( 'site_status_tests', $services->call( DeliveryHealth::class, 'add_test' ) );
add_filter( 'wp_privacy_personal_data_erasers', $services->call( OutboxPrivacy::class, 'add_eraser' ) );
