<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Moves\PostState;
use WP_Post;

/**
 * Sorts a post's moves into what the Publish box offers.
 *
 * @phpstan-import-type Option from PostState
 *
 * @internal
 */
final class PublishChoices {
	/** Blockers that no edit in the form could clear. The others may be gone by the time it is saved. */
	private const FIRM = array(
		'too_early',
		'out_of_order',
		'not_a_step',
		'cannot_edit',
		'cannot_publish',
		'cannot_send_back',
		'needs_approval',
		'more_approvals',
		'approval_outdated',
		'own_post',
	);

	/** @var array<string, mixed> */
	public readonly array $state;

	/** @var array<string, Option> By status. */
	private readonly array $moves;

	public function __construct( private readonly PostState $post_state, WP_Post $post ) {
		$this->state = (array) $this->post_state->of( $post );
		$this->moves = array_column( $this->state['moves'], null, 'to' );
	}

	public function is_open( string $to ): bool {
		return isset( $this->moves[ $to ] )
			&& array() === array_intersect( array_column( $this->moves[ $to ]['blockers'], 'code' ), self::FIRM );
	}

	/**
	 * The step to offer Approve for: one that wants the user's yes, where the Move button would not give it.
	 *
	 * @return array<string, mixed>|null
	 */
	public function approvable(): ?array {
		$next     = (string) $this->state['next'];
		$by_move  = $this->state['approves'] && 'publish' !== $next && $this->is_open( $next );
		$is_asked = static fn ( array $step ): bool => $step['can_approve'] && $step['required'];
		return $by_move ? null : array_values( array_filter( $this->state['approvals'], $is_asked ) )[0] ?? null;
	}

	/** Who must make the next move, if the current user cannot. */
	public function waiting_for(): ?string {
		return array_column( $this->next_blockers(), 'waiting_for' )[0] ?? null;
	}

	/**
	 * What the post still needs for its next move.
	 *
	 * @return list<string>
	 */
	public function to_do(): array {
		return array_column(
			array_filter(
				$this->next_blockers(),
				static fn ( array $blocker ): bool => ! isset( $blocker['waiting_for'] )
			),
			'message'
		);
	}

	/**
	 * @return array<string, Option> The nearest step first.
	 */
	public function back(): array {
		return array_reverse(
			array_filter(
				$this->moves,
				fn ( array $move ): bool => 'back' === $move['direction'] && $this->is_open( $move['to'] )
			),
			true
		);
	}

	/**
	 * @return array<string, Option> Steps beyond the next, which are open when Publish Guard is off.
	 */
	public function ahead(): array {
		return array_filter(
			$this->moves,
			fn ( array $move ): bool => 'forward' === $move['direction']
				&& $move['to'] !== $this->state['next']
				&& $this->is_open( $move['to'] )
		);
	}

	/**
	 * @return array<string, Option> Moves that only a breaking-news skip would open.
	 */
	public function skips(): array {
		return array_filter(
			$this->state['can_skip'] ? $this->moves : array(),
			static fn ( array $move ): bool => 'back' !== $move['direction']
				&& array() !== $move['blockers']
				&& ! in_array( 'cannot_publish', array_column( $move['blockers'], 'code' ), true )
		);
	}

	/**
	 * @return list<array<string, mixed>>
	 */
	private function next_blockers(): array {
		return $this->moves[ $this->state['next'] ]['blockers'] ?? array();
	}
}
