<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\PostState;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * "Move to <next>" under a post's title. It is the bulk action, for one post.
 *
 * @internal
 */
final class RowAction {
	public function __construct(
		private readonly PostState $post_state,
		private readonly RowOffers $row_offers,
		private readonly Statuses $statuses,
	) {}

	public function add( mixed $actions, mixed $post = null ): mixed {
		$next = is_array( $actions ) && $post instanceof WP_Post ? $this->post_state->next( $post ) : null;
		if (
			null === $next
			|| ! current_user_can( 'edit_post', $post->ID )
			|| ! in_array( $next, $this->row_offers->of( $post )['open'], true )
		) {
			return $actions;
		}

		$title     = PlainText::title( $post->post_title );
		$question  = '';
		$is_change = (bool) apply_filters( 'copydesk_internal_change_of', 0, $post );
		if ( 'publish' !== $next ) {
			/* translators: %s: A status. */
			$text = sprintf( __( 'Move to %s', 'copydesk' ), $this->statuses->label( $next ) );
		} elseif ( (int) strtotime( "$post->post_date_gmt UTC" ) >= time() + MINUTE_IN_SECONDS ) {
			$text = $is_change ? __( 'Schedule changes', 'copydesk' ) : __( 'Schedule', 'copydesk' );
			/* translators: %s: A post's title. */
			$question = sprintf( __( 'Schedule “%s”?', 'copydesk' ), $title );
		} else {
			$text = $is_change ? __( 'Publish changes', 'copydesk' ) : __( 'Publish', 'copydesk' );
			/* translators: %s: A post's title. */
			$question = sprintf( __( 'Publish “%s” now?', 'copydesk' ), $title );
		}

		$query = array(
			'post_type'     => $post->post_type,
			'action'        => BulkAction::PREFIX . $next,
			'post'          => array( $post->ID ),
			'copydesk_from' => array( $post->ID => $post->post_status ),
			'_wpnonce'      => wp_create_nonce( 'bulk-posts' ),
		);
		$link  = sprintf(
			'<a href="%s" aria-label="%s"%s>%s</a>',
			esc_url( admin_url( 'edit.php?' . http_build_query( $query, '', '&' ) ) ),
			/* translators: 1: An action, such as "Move to Assigned". 2: A post's title. */
			AdminNotices::escape( sprintf( __( '%1$s: “%2$s”', 'copydesk' ), $text, $title ) ),
			'' === $question ? '' : ' data-copydesk-confirm="' . AdminNotices::escape( $question ) . '"',
			AdminNotices::escape( $text )
		);

		$position = array_search( 'trash', array_keys( $actions ), true );
		return array_slice( $actions, 0, false === $position ? null : $position, true )
			+ array( 'copydesk' => $link )
			+ $actions;
	}
}
