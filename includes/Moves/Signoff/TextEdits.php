<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Approvals\Edit;
use Copydesk\Moves\Approvals\Tallies;
use Copydesk\Moves\Saves\RecentMoves;
use Copydesk\Moves\Texts\TextCopies;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Carries approvals across the edits that keep them. Any other edit needs no help from here: the
 * text no longer has the fingerprint that was approved.
 *
 * @internal
 */
final class TextEdits {
	public function __construct(
		private readonly ApprovalStore $store,
		private readonly Tallies $tallies,
		private readonly TextCopies $copies,
		private readonly TextReader $texts,
	) {}

	/** Whether edits to a post matter here. It costs no query. */
	public function is_watched( WP_Post $post ): bool {
		return ( 'future' === $post->post_status || ! Statuses::is_live( $post->post_status ) )
			&& $this->store->has_any( $post->ID );
	}

	/** The fingerprint to give to apply() after an edit. Null when the post has no approval to lose. */
	public function before( WP_Post $post ): ?string {
		$rows = $this->is_watched( $post ) ? $this->store->fresh( $post->ID ) : array();
		return array() === self::affected( $rows ) ? null : $this->texts->fresh( $post )->fingerprint();
	}

	/** Whether any of the post's approvals would follow this user's edit. */
	public function would_carry( WP_Post $post, int $user_id ): bool {
		return array() !== array_filter(
			self::affected( $this->store->all( $post->ID ) ),
			fn ( Approval $each ): bool => $this->tallies->is_kept( $each, $post, $user_id )
		);
	}

	/**
	 * @param WP_Post $post        As it is now.
	 * @param string  $before      Its fingerprint before the edit.
	 * @param string  $date_before Its `post_date_gmt` before the edit.
	 */
	public function apply( WP_Post $post, int $user_id, string $before, string $date_before ): void {
		$text       = $this->texts->fresh( $post );
		$edit       = new Edit( $before, $text->fingerprint(), $date_before, $post->post_date_gmt );
		$is_carried = false;
		foreach ( self::affected( $this->store->all( $post->ID ) ) as $approval ) {
			$edited = $edit->apply( $approval, $this->tallies->is_kept( $approval, $post, $user_id ) );
			$update = array_diff_assoc( self::hold( $edited ), self::hold( $approval ) );
			if ( array() !== $update ) {
				$this->store->update( array( $approval ), $update );
				$is_carried = $is_carried || isset( $update['covers'] );
			}
		}
		if ( $is_carried ) {
			$this->copies->keep_for_now( $post->ID, $text, array_column( $this->store->all( $post->ID ), 'covers' ) );
		}
	}

	/**
	 * An undo may bring back those that the latest move ended, so they must not miss an edit either.
	 *
	 * @param list<Approval> $rows
	 * @return array<Approval>
	 */
	private static function affected( array $rows ): array {
		return array_filter(
			$rows,
			static fn ( Approval $each ): bool => $each->is_open_yes()
				|| (
					Approval::YES === $each->kind
					&& $each->restorable
					&& strtotime( "$each->ended_gmt UTC" ) >= time() - RecentMoves::SECONDS
				)
		);
	}

	/**
	 * @return array{covers: string, embargo_gmt: string|null}
	 */
	private static function hold( Approval $approval ): array {
		return array(
			'covers'      => $approval->covers,
			'embargo_gmt' => $approval->embargo_gmt,
		);
	}
}
