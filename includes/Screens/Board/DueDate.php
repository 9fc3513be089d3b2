<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Settings\Statuses;
use DateTimeImmutable;
use WP_Post;

/**
 * A post's due date. An unpublished post is overdue once that day has ended in the site's time zone.
 *
 * @internal
 */
final class DueDate {
	public const OVERDUE_CSS = '.copydesk-overdue { color: #b32d2e; font-weight: 600; }';

	private function __construct(
		public readonly string $date,
		public readonly string $day,
		public readonly bool $overdue,
	) {}

	/**
	 * @param string|null $status The one that the post is listed under, where that may not be its own.
	 */
	public static function of( WP_Post $post, ?string $status = null ): ?self {
		$date = get_post_meta( $post->ID, EditorialFields::DUE_DATE, true );
		if (
			! is_string( $date )
			|| ! preg_match( '/^(\d{4})-(\d\d)-(\d\d)$/D', $date, $parts )
			|| ! checkdate( (int) $parts[2], (int) $parts[3], (int) $parts[1] )
		) {
			return null;
		}
		return new self(
			$date,
			TimeText::day( ( new DateTimeImmutable( "$date 12:00", wp_timezone() ) )->getTimestamp() ),
			$date < current_time( 'Y-m-d' )
				&& 'trash' !== $post->post_status
				&& ! Statuses::is_live( $status ?? $post->post_status )
		);
	}

	public function label(): string {
		if ( $this->overdue ) {
			/* translators: %s: The date on which a post was due. */
			return sprintf( __( 'Overdue: %s', 'copydesk' ), $this->day );
		}
		return current_time( 'Y-m-d' ) === $this->date
			? __( 'Due today', 'copydesk' )
			/* translators: %s: A date. */
			: sprintf( __( 'Due %s', 'copydesk' ), $this->day );
	}
}
