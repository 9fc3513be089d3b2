<?php

namespace Copydesk\Screens\Board;

use Copydesk\Features\Changes\Changes;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Approvals\ApprovalSummary;
use Copydesk\Moves\Approvals\Tallies;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * What cards say about approvals.
 *
 * @phpstan-type Approvals array{needed: int, given: list<string>, outdated: list<string>}
 *
 * @internal
 */
final class CardApprovals {
	public function __construct(
		private readonly ApprovalStore $approval_store,
		private readonly ApprovalSummary $approval_summary,
		private readonly Changes $changes,
		private readonly Tallies $tallies,
		private readonly TextReader $text_reader,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @param array<WP_Post> $posts
	 */
	public function prime( array $posts ): void {
		$this->tallies->prime( $posts );
	}

	/**
	 * The count is of the post's own step, or else of the latest that is checked again before going live.
	 *
	 * @param array<int, WP_Post> $posts By ID.
	 * @return array<int, Approvals> By post ID, for the posts that need any.
	 */
	public function of( array $posts ): array {
		$found = array();
		foreach ( $posts as $post ) {
			$steps = wp_list_filter( $this->approval_summary->of( $post ), array( 'required' => true ) );
			$short = array_filter( $steps, static fn ( array $step ): bool => $step['count'] < $step['needed'] );
			$shown = array() === $short ? end( $steps ) : end( $short );
			if ( $shown ) {
				$found[ $post->ID ] = array(
					'needed'   => $shown['needed'],
					'given'    => self::names( $shown['given'], false ),
					'outdated' => self::names( array_merge( ...array_column( $short, 'given' ) ), true ),
				);
			}
		}
		return $found;
	}

	/**
	 * The fingerprints of the posts that it is an approval to move on.
	 *
	 * @param array<int, WP_Post> $posts By ID.
	 * @return array<int, string>
	 */
	public function fingerprints( array $posts ): array {
		$posts = array_filter(
			$posts,
			fn ( WP_Post $post ): bool =>
				(bool) $this->workflows->for_type( $post->post_type )?->step( $post->post_status )?->has_approvers()
		);
		$this->text_reader->prime( $posts );
		return array_map( fn ( WP_Post $post ): string => $this->text_reader->of( $post )->fingerprint(), $posts );
	}

	/**
	 * What a card's menu offers the current user besides moves.
	 *
	 * @return array{fingerprint: string, approve: array{step: string, label: string}|null, compares: bool}
	 */
	public function offers( WP_Post $post ): array {
		$open = wp_list_filter(
			$this->approval_summary->of( $post ),
			array(
				'required'    => true,
				'can_approve' => true,
			)
		);
		$step = end( $open );
		// Each approval and each sending back keeps a copy of the text.
		$readers   = array_column( $this->approval_store->all( $post->ID ), 'user_id' );
		$is_change = null !== $this->changes->of_copy( $post );
		return array(
			'fingerprint' => $this->text_reader->of( $post )->fingerprint(),
			'approve'     => $step ? array(
				'step'  => $step['step'],
				'label' => $step['label'],
			) : null,
			'compares'    => $is_change || in_array( get_current_user_id(), $readers, true ),
		);
	}

	/**
	 * @param array<array{name: string, outdated: bool}> $approvals
	 * @return list<string>
	 */
	private static function names( array $approvals, bool $outdated ): array {
		return array_column( wp_list_filter( $approvals, array( 'outdated' => $outdated ) ), 'name' );
	}
}
