<?php

namespace Copydesk\Screens\Abilities;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

// The class is WordPress 6.9's.
$is_running = static fn (): bool => class_exists( 'WP_Ability', false ) && null !== RunningAbility::name();

add_filter( 'copydesk_internal_route', static fn ( $route ) => $is_running() ? 'ability' : $route );
// Early, so that a feature can still exempt an insert of its own.
add_filter( 'copydesk_internal_judge_insert', static fn ( $judge ) => $judge || $is_running(), 1 );
add_filter(
	'copydesk_internal_in_person',
	static fn ( $in_person ) => $in_person && ( ! $is_running() || RunningAbility::can_sign_off() )
);

// An application password is checked late, when another plugin may already have filled the registries.
foreach ( array(
	'wp_abilities_api_categories_init' => 'add_category',
	'wp_abilities_api_init'            => 'add_abilities',
) as $hook => $method ) {
	if ( did_action( $hook ) ) {
		$services->get( AbilityRegistration::class )->$method();
	} else {
		add_action( $hook, $services->call( AbilityRegistration::class, $method ) );
	}
}
