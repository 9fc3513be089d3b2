<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\PostState;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Tells the script which statuses Quick Edit and Bulk Edit may offer for a row. All rows share one
 * form, so they cannot be filtered here.
 *
 * @internal
 */
final class QuickEdit {
	public function __construct(
		private readonly PostState $post_state,
		private readonly RowOffers $row_offers,
		private readonly Statuses $statuses,
	) {}

	public function print_data( mixed $post ): void {
		if ( $post instanceof WP_Post && null !== $this->post_state->next( $post ) ) {
			$data = array( 'label' => $this->statuses->label( $post->post_status ) ) + $this->row_offers->of( $post );
			// esc_html() would let the browser decode entities that were typed.
			// phpcs:ignore WordPress.Security.EscapeOutput
			echo '<div class="copydesk-offers">' . AdminNotices::escape( (string) wp_json_encode( $data ) ) . '</div>';
		}
	}
}
