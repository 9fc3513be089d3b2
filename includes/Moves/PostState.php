<?php

namespace Copydesk\Moves;

use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Requirements\Checklists;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Workflow;
use WP_Post;

/**
 * Where a post stands, and the moves that the current user could make from there.
 *
 * @phpstan-import-type Changes from Move
 * @phpstan-type Option array{
 *     to: string,
 *     label: string,
 *     direction: 'back'|'forward'|'live',
 *     needs_note: bool,
 *     blockers: list<array<string, mixed>>,
 * }
 *
 * @internal
 */
final class PostState {
	public function __construct(
		private readonly Checklists $checklists,
		private readonly MoveCheck $move_check,
		private readonly Standing $standing,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	/**
	 * The `copydesk` field of a post.
	 *
	 * @param Changes $changes Unsaved edits to judge the post with.
	 * @return array<string, mixed>|null Null without a workflow.
	 */
	public function of( WP_Post $post, array $changes = array() ): ?array {
		$workflow = $this->workflows->for_type( $post->post_type );
		if ( null === $workflow ) {
			return null;
		}
		$stay  = $this->stay( $post, $changes );
		$step  = $workflow->step( $stay->from );
		$actor = $this->move_check->actor( $stay );

		$state = array(
			'status'   => $stay->from,
			'label'    => $this->statuses->label( $stay->from ),
			'live'     => Statuses::is_live( $stay->from ),
			'guard'    => $this->workflows->is_guarded( $post->post_type ),
			'steps'    => array_map( static fn ( Step $each ): array => $each->status->to_array(), $workflow->steps ),
			'next'     => $this->next( $post ),
			'moves'    => $this->moves( $post, $changes ),
			'approves' => null !== $step && $actor->approves( $step ),
			'can_edit' => current_user_can( 'edit_post', $post->ID ),
			'can_skip' => $actor->can_skip,
		);
		return (array) apply_filters( 'copydesk_internal_state', $state, $post, $workflow, $stay );
	}

	/** The status after the post's own: `publish` from the last step, none for a live or trashed post. */
	public function next( WP_Post $post ): ?string {
		$workflow = $this->open_workflow( $post );
		return $workflow
			? ( $workflow->after( $this->standing->of( $post, $post->post_type ) )->status->slug ?? 'publish' )
			: null;
	}

	/**
	 * Every other step and then `publish`, each with its blockers. None for a live or trashed post.
	 *
	 * @param Changes $changes
	 * @return list<Option>
	 */
	public function moves( WP_Post $post, array $changes = array() ): array {
		$workflow = $this->open_workflow( $post );
		if ( null === $workflow ) {
			return array();
		}
		$stay  = $this->stay( $post, $changes );
		$judge = $this->checklists->judge( $stay );
		$here  = $workflow->position( $stay->from ) ?? -1;

		$options = array();
		foreach ( array_merge( $workflow->slugs(), array( 'publish' ) ) as $position => $to ) {
			if ( $position === $here ) {
				continue;
			}
			$blockers = $this->move_check->blockers( $stay->with( to: $to ), $judge );
			// A missing reason is for the screen to ask for, and does not close the move.
			$others    = array_filter(
				$blockers,
				static fn ( Blocker $blocker ): bool => 'reason_required' !== $blocker->code
			);
			$options[] = array(
				'to'         => $to,
				'label'      => $workflow->steps[ $position ]->status->label ?? $this->statuses->label( $to ),
				'direction'  => 'publish' === $to ? 'live' : ( $position < $here ? 'back' : 'forward' ),
				'needs_note' => count( $others ) < count( $blockers ),
				'blockers'   => array_values(
					array_map( static fn ( Blocker $blocker ): array => $blocker->jsonSerialize(), $others )
				),
			);
		}
		return $options;
	}

	private function open_workflow( WP_Post $post ): ?Workflow {
		return 'trash' === $post->post_status || Statuses::is_live( $post->post_status )
			? null
			: $this->workflows->for_type( $post->post_type );
	}

	/**
	 * @param Changes $changes
	 */
	private function stay( WP_Post $post, array $changes ): Move {
		$status = $this->standing->of( $post, $post->post_type );
		return new Move(
			$post->ID,
			$post->post_type,
			$status,
			$status,
			get_current_user_id(),
			'rest',
			changes: $changes
		);
	}
}
