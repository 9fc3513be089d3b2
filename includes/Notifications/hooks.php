<?php

namespace Copydesk\Notifications;

defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_install', array( Queue\Table::class, 'install' ) );
add_action( 'copydesk_moved', array( Queue\Batches::class, 'on_moved' ) );

add_action( 'copydesk_internal_deliver', array( Queue\Runner::class, 'run' ), 10, 0 );
add_action( 'copydesk_internal_hourly', array( Queue\Runner::class, 'hourly' ), 10, 0 );
add_action( 'copydesk_internal_install', array( Queue\Schedule::class, 'keep_hourly' ), 10, 0 );
add_action( 'admin_menu', array( Queue\Schedule::class, 'keep_hourly' ), 10, 0 );
add_action( 'wp_loaded', static fn () => wp_doing_cron() ? Queue\Schedule::recover() : null );

add_action( 'personal_options', array( Email\Profile::class, 'show' ) );
add_action( 'personal_options_update', array( Email\Profile::class, 'save' ) );
add_action( 'edit_user_profile_update', array( Email\Profile::class, 'save' ) );

add_action( 'copydesk_internal_rest_init', array( Routes::class, 'register' ) );
add_filter( 'wp_privacy_personal_data_erasers', array( Privacy::class, 'add_eraser' ) );
