<?php

namespace Copydesk\Features\Lifecycle;

use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Status;

/**
 * Keeps track of which statuses are, or once were, Copydesk's on this site. The settings do not say:
 * a status may be deleted, defined in code, or registered by another plugin as well.
 *
 * @internal
 */
final class OwnStatuses {
	/** By slug, whether Copydesk was the last to have registered it. */
	public const OPTION = 'copydesk_own_statuses';

	public function __construct( private readonly Settings $settings, private readonly Statuses $statuses ) {}

	/**
	 * @return list<string>
	 */
	public function all(): array {
		$this->note();
		$owned = $this->noted() + array_fill_keys( array_column( $this->settings->get()['statuses'], 'slug' ), true );
		return array_values(
			array_diff( array_map( 'strval', array_keys( array_filter( $owned ) ) ), Status::CORE_STEPS )
		);
	}

	public function note(): void {
		// What is registered describes the site that was loaded, not one that code has switched to.
		if ( is_multisite() && ms_is_switched() ) {
			return;
		}
		$owned = $this->noted();
		$named = $this->statuses->all();
		foreach ( get_post_stati( array( '_builtin' => false ) ) as $slug ) {
			$slug = (string) $slug;
			if ( Statuses::is_custom( $slug ) || isset( $owned[ $slug ] ) || isset( $named[ $slug ] ) ) {
				$owned[ $slug ] = Statuses::is_custom( $slug );
			}
		}
		update_option( self::OPTION, $owned, true );
	}

	/**
	 * @return array<array-key, mixed>
	 */
	private function noted(): array {
		$noted = get_option( self::OPTION );
		return is_array( $noted ) ? $noted : array();
	}
}
