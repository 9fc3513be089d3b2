<?php

namespace Copydesk\Lists;

use Copydesk\Guard\Notices;
use Copydesk\Moves\State;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Tells the script which statuses Quick Edit and Bulk Edit may offer for a row. All rows share one
 * form, so they cannot be filtered here.
 *
 * @internal
 */
final class QuickEdit {
	public static function print_data( mixed $post ): void {
		if ( $post instanceof WP_Post && null !== State::next( $post ) ) {
			$data = array( 'label' => Statuses::label( $post->post_status ) ) + Offers::of( $post );
			// phpcs:ignore WordPress.Security.EscapeOutput -- esc_html() would let the browser decode entities that were typed.
			echo '<div class="copydesk-offers">' . Notices::escape( (string) wp_json_encode( $data ) ) . '</div>';
		}
	}
}
