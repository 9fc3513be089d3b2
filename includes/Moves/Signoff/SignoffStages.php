<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;

/**
 * The approvals' part in a save, from top to bottom.
 *
 * @internal
 */
final class SignoffStages {
	public function __construct(
		private readonly LooseEdits $loose_edits,
		private readonly Passages $passages,
		private readonly Renewals $renewals,
		private readonly ScheduledPosts $scheduled_posts,
		private readonly Standing $standing,
		private readonly TextEdits $text_edits,
		private readonly TextReader $texts,
		private readonly Workflows $workflows,
	) {}

	/** The database still has the old text. */
	public function on_opened( Save $save ): void {
		$stored = $save->stored;
		if ( $stored ) {
			$is_entering = $this->workflows->for_type( $stored->post_type )?->id
				!== $this->workflows->for_type( $save->post_type )?->id;
			$origin      = $this->standing->origin( $stored->ID, $this->standing->of( $stored, $save->post_type ) );

			$save->memo['origin']      = $is_entering && ! Statuses::is_live( $origin ) ? '' : $origin;
			$save->memo['fingerprint'] = $this->text_edits->before( $stored );
		}
	}

	/** It has the new one, and the post is still locked. */
	public function on_stored( Save $save ): void {
		$post = get_post( $save->post_id );
		if ( null === $post ) {
			return;
		}
		if ( $save->stored && isset( $save->memo['fingerprint'] ) ) {
			$this->text_edits->apply( $post, $save->user_id, $save->memo['fingerprint'], $save->stored->post_date_gmt );
		}
		if ( $save->move ) {
			$this->passages->record(
				$save->move->with( undo: $save->move->undo && $save->intent->undo ),
				$save->memo['origin'] ?? null
			);
			$save->move = $save->move->with( fingerprint: $this->texts->of( $post )->fingerprint() );
		}
		if ( $save->move || isset( $save->memo['fingerprint'] ) ) {
			$this->renewals->update( $post, $save->user_id );
		}
		if ( $this->scheduled_posts->is_rechecked( $post ) ) {
			$this->loose_edits->review_later( $post->ID, $save->intent->route );
		}
	}

	/** A request died after writing its move. Recording it twice does no harm. */
	public function on_recovered( Move $move ): void {
		$this->on_moved( $move->with( fingerprint: '', undo: $move->undo && '' === $move->note ) );
	}

	/** Some moves are made without a save, and so have no fingerprint yet. */
	public function on_moved( Move $move ): void {
		$post = '' === $move->fingerprint ? get_post( $move->post_id ) : null;
		if ( $post ) {
			$this->passages->record( $move );
			$this->renewals->update( $post, $move->user_id );
		}
	}
}
