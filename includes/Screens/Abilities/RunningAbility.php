<?php

namespace Copydesk\Screens\Abilities;

use WP_Ability;

/**
 * Tells whether this code was called by an ability, ours or another plugin's.
 *
 * @internal
 */
final class RunningAbility {
	/**
	 * The innermost one's name. It is read from the call stack, because WordPress fires no hook when an
	 * ability fails, and none at all for one that overrides execute().
	 */
	public static function name(): ?string {
		// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- See above.
		foreach ( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS | DEBUG_BACKTRACE_PROVIDE_OBJECT ) as $call ) {
			if ( ( $call['object'] ?? null ) instanceof WP_Ability ) {
				return $call['object']->get_name();
			}
		}
		return null;
	}

	public static function can_sign_off(): bool {
		/**
		 * Filters whether an ability may approve a post, or skip steps, for a user who could do so in person.
		 *
		 * @param bool   $can_sign_off False.
		 * @param string $ability      The innermost running ability, such as `copydesk/move-post`.
		 * @param int    $user_id      The user that it runs as.
		 */
		return true === apply_filters( 'copydesk_ability_can_sign_off', false, self::name(), get_current_user_id() );
	}
}
