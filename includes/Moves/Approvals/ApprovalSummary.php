<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Moves\Access\ApproverNames;
use Copydesk\Moves\Access\StepLock;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Workflow;
use WP_Post;

/**
 * A post's approvals as the screens show them to the current user.
 *
 * @phpstan-import-type Changes from Move
 * @phpstan-type Given array{
 *     id: int,
 *     user: int,
 *     name: string,
 *     note: string,
 *     date_gmt: string,
 *     outdated: bool,
 *     fingerprint: string,
 *     mine: bool,
 * }
 * @phpstan-type StepSummary array{
 *     step: string,
 *     label: string,
 *     needed: int,
 *     count: int,
 *     current: bool,
 *     required: bool,
 *     waiting_for: string,
 *     can_approve: bool,
 *     given: list<Given>,
 * }
 *
 * @internal
 */
final class ApprovalSummary {
	public function __construct(
		private readonly ApprovalStore $store,
		private readonly Statuses $statuses,
		private readonly StepLock $step_lock,
		private readonly Tallies $tallies,
		private readonly TextReader $texts,
		private readonly Workflows $workflows,
	) {}

	/**
	 * The current step if it has approvers, and each passed step that has approvals or asks for them.
	 *
	 * @param Changes $changes Unsaved edits to judge the post with.
	 * @return list<StepSummary>
	 */
	public function of( WP_Post $post, array $changes = array() ): array {
		$workflow = $this->workflows->for_type( $post->post_type );
		$place    = $workflow ? Tallies::place( $post, $workflow ) : null;
		if ( null === $workflow || null === $place ) {
			return array();
		}
		$sheet   = null;
		$summary = array();
		foreach ( array_slice( $workflow->steps, 0, $place + 1 ) as $position => $step ) {
			if ( $step->has_approvers() ) {
				$sheet   ??= $this->tallies->sheet( $post, get_current_user_id(), $changes );
				$summary[] = $this->step( $post, $step, $sheet, $position === $place );
			}
		}
		return array_values(
			array_filter( $summary, static fn ( array $step ): bool => $step['required'] || array() !== $step['given'] )
		);
	}

	/**
	 * The approvals that have not ended, newest first, as REST and WP-CLI list them.
	 *
	 * @return array<int, array<string, mixed>>
	 */
	public function open( WP_Post $post ): array {
		$sheet = $this->tallies->fresh_sheet( $post );
		$valid = array_filter(
			array_merge(
				...array_map( $sheet->given( ... ), $this->workflows->for_type( $post->post_type )->steps ?? array() )
			),
			$sheet->holds( ... )
		);
		return array_map(
			fn ( Approval $each ): array =>
				array_diff_key( $each->to_array( $this->statuses ), array( 'ended' => true ) )
					+ array( 'outdated' => ! in_array( $each, $valid, true ) ),
			array_reverse( array_filter( $sheet->rows, static fn ( Approval $each ): bool => $each->is_open_yes() ) )
		);
	}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public function add_to_state( array $state, WP_Post $post, Workflow $workflow, Move $stay ): array {
		$approvals = $this->of( $post, $stay->changes );
		$is_open   = null !== Tallies::place( $post, $workflow );
		return array_merge(
			$state,
			array(
				'fingerprint'   => $this->texts->of( $post )->fingerprint(),
				'approvals'     => $approvals,
				'since'         => $is_open ? $this->since( $post ) : null,
				'edit_outdates' => $is_open && $this->edit_outdates( $post, $workflow, $approvals ),
			)
		);
	}

	/**
	 * @return StepSummary
	 */
	private function step( WP_Post $post, Step $step, ApprovalSheet $sheet, bool $is_current ): array {
		$user_id = get_current_user_id();
		$tally   = $sheet->tally( $step );
		$given   = array_map(
			static fn ( Approval $approval ): array => array(
				'id'          => $approval->id,
				'user'        => $approval->user_id,
				'name'        => PlainText::user_name( $approval->user_id ) ?? '',
				'note'        => $approval->note,
				'date_gmt'    => strtr( $approval->date_gmt, ' ', 'T' ),
				'outdated'    => ! $sheet->holds( $approval ),
				'fingerprint' => $approval->covers,
				'mine'        => 0 !== $user_id && $approval->user_id === $user_id,
			),
			$sheet->given( $step )
		);
		return array(
			'step'        => $step->status->slug,
			'label'       => $step->status->label,
			'needed'      => $step->approvals_needed,
			'count'       => count( $tally->approved ),
			'current'     => $is_current,
			'required'    => $is_current || $tally->is_rechecked(),
			'waiting_for' => $tally->is_complete() ? '' : ApproverNames::names( $step, $tally->approved ),
			'can_approve' => ! in_array( $user_id, $tally->approved, true )
				&& Presence::in_person()
				&& $this->tallies->may_approve( $step, $post, $user_id )
				&& $this->step_lock->could_edit( $user_id, $post->ID ),
			'given'       => $given,
		);
	}

	/**
	 * The text that the user last approved.
	 *
	 * @return array{kind: 'approval', fingerprint: string, date_gmt: string}|null
	 */
	private function since( WP_Post $post ): ?array {
		foreach ( array_reverse( $this->store->all( $post->ID ) ) as $approval ) {
			if (
				Approval::YES === $approval->kind
				&& get_current_user_id() === $approval->user_id
				&& ! in_array( $approval->ended, array( 'withdrawn', 'undone' ), true )
			) {
				return array(
					'kind'        => 'approval',
					'fingerprint' => $approval->covers,
					'date_gmt'    => strtr( $approval->date_gmt, ' ', 'T' ),
				);
			}
		}
		return null;
	}

	/**
	 * Judged on the stored text, so that the warning stays while the edit is being typed.
	 *
	 * @param list<StepSummary> $approvals
	 */
	private function edit_outdates( WP_Post $post, Workflow $workflow, array $approvals ): bool {
		foreach ( $approvals as $summary ) {
			$step = $workflow->step( $summary['step'] );
			if ( null === $step || ! $summary['required'] || array() === $summary['given'] ) {
				continue;
			}
			$sheet = $this->tallies->sheet( $post );
			foreach ( array_filter( $sheet->given( $step ), $sheet->holds( ... ) ) as $approval ) {
				if ( ! $this->tallies->is_kept( $approval, $post, get_current_user_id() ) ) {
					return true;
				}
			}
		}
		return false;
	}
}
