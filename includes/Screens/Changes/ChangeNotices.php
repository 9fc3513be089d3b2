<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Applying\ChangeBlockers;
use Copydesk\Features\Changes\Applying\ChangeConflicts;
use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Copies\TrustedMarkup;
use Copydesk\Features\Changes\LiveEdits\KeptEdits;
use Copydesk\Features\Changes\LiveEdits\ReviewRule;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * The banners that both editors show on a change and on its live post.
 *
 * @phpstan-type Action array{label: string, url: string}
 * @phpstan-type Notice array{id: string, status: string, text: string, actions: list<Action>}
 *
 * @internal
 */
final class ChangeNotices {
	/** In the address of the live post's editor: the change that the user has just come from. */
	public const APPLIED   = 'copydesk-applied';
	public const DISCARDED = 'copydesk-discarded';

	public function __construct(
		private readonly ChangeConflicts $change_conflicts,
		private readonly Changes $changes,
		private readonly ReviewRule $review_rule,
		private readonly Statuses $statuses,
	) {}

	/**
	 * @return list<Notice>
	 */
	public function of_copy( Change $change, WP_Post $copy ): array {
		if ( ! $change->is_open() ) {
			return array();
		}
		$live    = get_post( $change->live_id );
		$hold    = ChangeBlockers::hold( $copy, $live );
		$notices = array( $this->banner( $change, $live ) );

		if ( null !== $hold || null === $live ) {
			$notices[] = self::notice( 'held', 'warning', (string) $hold );
		} elseif ( array() !== $this->change_conflicts->compare( $change, $copy, $live )->conflicts ) {
			$notices[] = self::notice(
				'conflicts',
				'warning',
				__( 'The live post has been edited in the same places as this change.', 'copydesk' ),
				self::dialog( __( 'Choose what to keep', 'copydesk' ), 'conflicts', $change->live_id, $copy->ID )
			);
		} elseif ( '' !== $change->held ) {
			$notices[] = self::notice(
				'held',
				'warning',
				/* translators: %s: The reason, as a sentence. */
				sprintf( __( 'This change is no longer scheduled. %s', 'copydesk' ), $change->held )
			);
		}
		if ( TrustedMarkup::is_beyond_user( $copy->post_content ) ) {
			$notices[] = self::notice(
				'markup',
				'warning',
				__( 'This post has an embed or other markup that your role cannot write. It is kept as long as you do not edit it. Check “What changed” after saving.', 'copydesk' )
			);
		}
		return array_merge( $notices, self::kept( $change->live_id ) );
	}

	/**
	 * @return list<Notice>
	 */
	public function of_live_post( WP_Post $live, ?Change $change ): array {
		$notices = array();
		if ( $change ) {
			$link      = get_edit_post_link( $change->post_id, 'url' );
			$notices[] = self::notice(
				'open',
				'info',
				$this->whose( $change ),
				$link ? array(
					'label' => __( 'Open the change', 'copydesk' ),
					'url'   => $link,
				) : null
			);
		}
		// phpcs:disable WordPress.Security -- They only pick a notice, for a change of this post.
		$from = absint( $_GET[ self::APPLIED ] ?? $_GET[ self::DISCARDED ] ?? 0 );
		// phpcs:enable
		$left = $from ? $this->changes->read( 'post_id', $from ) : null;
		if ( $left?->live_id === $live->ID && $left->is_applied() ) {
			$text      = 'publish' === $live->post_status
				? __( 'The changes are published.', 'copydesk' )
				: __( 'The changes are now part of this post.', 'copydesk' );
			$notices[] = self::notice(
				'applied',
				'success',
				$text,
				array(
					'label' => __( 'View the post', 'copydesk' ),
					'url'   => (string) get_permalink( $live ),
				)
			);
		} elseif ( $left?->live_id === $live->ID && Change::DISCARDED === $left->state && ! $change ) {
			$notices[] = self::notice(
				'discarded',
				'success',
				__( 'The change was discarded.', 'copydesk' ),
				self::dialog( __( 'Undo', 'copydesk' ), 'restore', $live->ID, $from )
			);
		}
		return array_merge( $notices, self::kept( $live->ID ) );
	}

	/** Who has a change open, and where it stands. */
	public function whose( Change $change ): string {
		$name   = PlainText::user_name( (int) get_post_field( 'post_author', $change->post_id ) )
			?? __( 'Someone', 'copydesk' );
		$status = $this->statuses->label( (string) get_post_status( $change->post_id ) );
		return null === $change->due_gmt
			/* translators: 1: A person's name. 2: A status. */
			? sprintf( __( '%1$s has proposed a change to this post. It is at %2$s.', 'copydesk' ), $name, $status )
			: sprintf(
				/* translators: 1: A person's name. 2: A date and time. */
				__( '%1$s has proposed a change to this post. It is scheduled for %2$s.', 'copydesk' ),
				$name,
				self::date( $change->due_gmt )
			);
	}

	/**
	 * @return Notice
	 */
	private function banner( Change $change, ?WP_Post $live ): array {
		$title = PlainText::title( ( $live ?? get_post( $change->post_id ) )->post_title ?? '' );
		$text  = null === $change->due_gmt
			? sprintf(
				/* translators: %s: A post's title. */
				__( 'This is a proposed change to “%s”. Readers see none of it until it is published.', 'copydesk' ),
				$title
			)
			: sprintf(
				/* translators: 1: A post's title. 2: A date and time. */
				__( 'This change to “%1$s” is scheduled for %2$s.', 'copydesk' ),
				$title,
				self::date( $change->due_gmt )
			);

		$is_there = $live && 'trash' !== $live->post_status;
		// Where review is required, every Edit link leads to the change.
		$settings = $is_there && $this->review_rule->binds( get_current_user_id(), $live->post_type )
			? get_edit_post_link( $live, 'url' )
			: null;
		return self::notice(
			'banner',
			'info',
			$text,
			$live
				? self::dialog( __( 'What changed', 'copydesk' ), 'compare', $change->live_id, $change->post_id )
				: null,
			$is_there
				? array(
					'label' => __( 'View the live post', 'copydesk' ),
					'url'   => (string) get_permalink( $live ),
				)
				: null,
			$settings ? array(
				'label' => __( 'Edit the live post’s settings', 'copydesk' ),
				'url'   => $settings,
			) : null,
			null !== $change->due_gmt
				? self::dialog( __( 'Unschedule', 'copydesk' ), 'unschedule', $change->live_id, $change->post_id )
				: null,
			current_user_can( 'delete_post', $change->post_id )
				? self::dialog( __( 'Discard the change', 'copydesk' ), 'discard', $change->live_id, $change->post_id )
				: null
		);
	}

	/**
	 * @return list<Notice>
	 */
	private static function kept( int $live_id ): array {
		if ( ! KeptEdits::exist( $live_id ) ) {
			return array();
		}
		$text = __( 'Edits that you made on the live post were set aside, so as not to overwrite its change.', 'copydesk' );
		return array(
			self::notice(
				'kept',
				'warning',
				$text,
				self::dialog( __( 'See your edits', 'copydesk' ), 'kept', $live_id, 0 )
			),
		);
	}

	/**
	 * @param Action|null ...$actions
	 * @return Notice
	 */
	private static function notice( string $id, string $status, string $text, ?array ...$actions ): array {
		return array(
			'id'      => "copydesk-change-$id",
			'status'  => $status,
			'text'    => $text,
			'actions' => array_values( array_filter( $actions ) ),
		);
	}

	/**
	 * A notice can only have links, so the script listens for these.
	 *
	 * @return Action
	 */
	private static function dialog( string $label, string $name, int $live_id, int $post_id ): array {
		return array(
			'label' => $label,
			'url'   => "#copydesk-change/$name/$live_id/$post_id",
		);
	}

	private static function date( string $gmt ): string {
		return (string) wp_date(
			get_option( 'date_format' ) . ' ' . get_option( 'time_format' ),
			(int) strtotime( "$gmt UTC" )
		);
	}
}
