<?php

namespace Copydesk\Features\Lifecycle;

use Copydesk\Platform\BulkStatus;
use Copydesk\Settings\Workflows;

/**
 * Posts in a status that nothing registers, which WordPress hides from every list. Those of a type
 * without a workflow are another plugin's business, unless the status was ours.
 *
 * @internal
 */
final class StrandedPosts {
	public function __construct(
		private readonly BulkStatus $bulk_status,
		private readonly OwnStatuses $own_statuses,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @return array<string, int> By status.
	 */
	public function counts(): array {
		$counts = array();
		foreach ( $this->groups() as list( $type, $status, $count ) ) {
			$counts[ $status ] = ( $counts[ $status ] ?? 0 ) + $count;
		}
		ksort( $counts, SORT_STRING );
		return $counts;
	}

	/**
	 * Puts each post at the first step of its workflow, or makes it a draft where there is none.
	 *
	 * @param (callable(int): mixed)|null $on_batch Told how many posts each batch changed.
	 * @return int How many posts changed.
	 */
	public function mend( ?callable $on_batch = null ): int {
		$mended = 0;
		foreach ( $this->groups() as list( $type, $status, $count ) ) {
			$workflow = $this->workflows->for_type( $type );
			// WordPress cannot list a percent-encoded status, so an import makes a step of its plain form.
			$to = ( $workflow?->step( sanitize_key( $status ) ) ?? $workflow?->first() )->status->slug ?? 'draft';
			for ( $left = $count; $left > 0; $left -= BulkStatus::BATCH ) {
				$changed = count( $this->bulk_status->change( $status, $to, array( $type ) ) );
				$mended += $changed;
				if ( $on_batch ) {
					$on_batch( $changed );
				}
			}
		}
		return $mended;
	}

	/**
	 * @return list<array{string, string, int}> Post type, status and number of posts.
	 */
	private function groups(): array {
		global $wpdb;
		$ours   = $this->own_statuses->all();
		$types  = $this->workflows->post_types();
		$groups = array();
		foreach (
			$wpdb->get_results(
				"SELECT post_type, post_status, COUNT(*) FROM $wpdb->posts GROUP BY post_type, post_status",
				ARRAY_N
			) as list( $type, $status, $count )
		) {
			// The database ignores case and trailing spaces, so WordPress finds a post at `Publish` too.
			$is_known = null !== get_post_status_object( $status )
				|| null !== get_post_status_object( strtolower( rtrim( $status ) ) );
			if ( ! $is_known && ( in_array( $type, $types, true ) || in_array( $status, $ours, true ) ) ) {
				$groups[] = array( $type, $status, (int) $count );
			}
		}
		return $groups;
	}
}
