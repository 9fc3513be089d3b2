<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Guard\AdminNotices;
use Copydesk\Settings\DefaultText;
use Copydesk\Workflow\Status;
use Copydesk\Workflow\Workflow;

/**
 * Core gives every status a tab. This puts the steps' tabs together, in the workflow's order.
 *
 * @internal
 */
final class StatusTabs {
	/**
	 * @param array<mixed> $views
	 * @return array<mixed>
	 */
	public static function arrange( array $views, Workflow $workflow ): array {
		$steps = array();
		foreach ( $workflow->steps as $step ) {
			if ( isset( $views[ $step->status->slug ] ) ) {
				$steps[ $step->status->slug ] = self::rename( $views[ $step->status->slug ], $step->status );
			}
		}
		$others = array_diff_key( $views, $steps );
		$trash  = array_intersect_key( $others, array( 'trash' => true ) );
		return array_diff_key( $others, $trash ) + $steps + $trash;
	}

	/** Core's own two tabs keep core's words, unless an administrator has renamed the status. */
	private static function rename( mixed $link, Status $status ): mixed {
		if (
			! is_string( $link )
			|| $status->is_custom()
			|| DefaultText::translate( 'draft' === $status->slug ? 'Draft' : 'Pending Review' ) === $status->label
		) {
			return $link;
		}
		return preg_replace_callback(
			'/>[^<>]*(?=<span class="count">)/',
			static fn (): string => '>' . AdminNotices::escape( $status->label ) . ' ',
			$link,
			1
		);
	}
}
