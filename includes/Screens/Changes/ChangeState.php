<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\LiveEdits\ReviewRule;
use Copydesk\Features\Changes\LiveEdits\StaleEditors;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Workflow;
use WP_Post;

/**
 * Adds changes to the `copydesk` field.
 *
 * @internal
 */
final class ChangeState {
	public function __construct(
		private readonly ChangeNotices $change_notices,
		private readonly Changes $changes,
		private readonly ReviewRule $review_rule,
	) {}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public function add( array $state, WP_Post $post, Workflow $workflow ): array {
		$own     = $this->changes->of_copy( $post );
		$open    = $own ? null : $this->changes->open_for( $post );
		$is_live = Statuses::is_live( $post->post_status );
		$notices = $own
			? $this->change_notices->of_copy( $own, $post )
			: $this->change_notices->of_live_post( $post, $open );

		$state['change']    = $open?->post_id;
		$state['change_of'] = $own?->live_id;
		if ( array() !== $notices ) {
			$state['notices'] = array_merge( $notices, $state['notices'] ?? array() );
		}
		if ( $own ) {
			// Its own notice has the reason.
			$state['returned'] = null;
			$state['changes']  = array(
				'due_gmt' => null === $own->due_gmt ? null : mysql_to_rfc3339( $own->due_gmt ),
				'landing' => $own->is_applied() ? ChangeLinks::landing( $own, ChangeNotices::APPLIED ) : null,
			);
		} elseif ( $is_live ) {
			$state['changes'] = array(
				'needs_review' => $this->review_rule->binds( get_current_user_id(), $post->post_type ),
				'mark'         => StaleEditors::mark( $post->ID ),
			);
		}
		// Meta boxes that were saved after the move would be edits to a live post.
		if ( ! $is_live && $workflow->review_live_edits ) {
			$state['save_first'] = true;
		}
		return $state;
	}
}
