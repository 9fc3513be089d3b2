<?php

namespace Copydesk\Screens\Cli;

use Closure;
use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Mover;
use Copydesk\Moves\PostState;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Move;
use WP_Error;
use WP_Post;

/**
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class MoveCommand {
	public function __construct(
		private readonly Mover $mover,
		private readonly PostArgument $post_argument,
		private readonly PostState $post_state,
		private readonly Standing $standing,
		private readonly Statuses $statuses,
		private readonly Terminal $terminal,
	) {}

	/**
	 * Moves posts, by the same rules as in the editor.
	 *
	 * Add --user to move as that user, whom the history then names. Without it, no step with approvers can be passed.
	 *
	 * ## OPTIONS
	 *
	 * <id>...
	 * : The posts. The last argument may be a status, in place of --to.
	 *
	 * [--to=<status>]
	 * : The slug of a step, or publish or private. The default is each post's next step.
	 *
	 * [--from=<status>]
	 * : Refuse a post that is not at this status.
	 *
	 * [--seen=<fingerprint>]
	 * : Refuse a post whose text has another fingerprint.
	 *
	 * [--note=<text>]
	 * : A note or reason for the history.
	 *
	 * [--skip]
	 * : Skip steps and rules for breaking news. It needs --note, and a --user whose role may skip.
	 *
	 * [--dry-run]
	 * : Check the moves, but do not make them.
	 *
	 * [--format=<format>]
	 * : How to print the results.
	 * ---
	 * default: table
	 * options:
	 *   - table
	 *   - csv
	 *   - json
	 *   - yaml
	 * ---
	 *
	 * ## EXAMPLES
	 *
	 *     $ wp copydesk move 12 15
	 *     $ wp copydesk move 12 --to=pitch --note='Needs a second source.' --user=editor
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		$to = isset( $flags['to'] ) ? (string) $flags['to'] : null;
		if ( null === $to && count( $args ) > 1 && ! ctype_digit( (string) end( $args ) ) ) {
			$to = (string) array_pop( $args );
		}
		$this->validate( $to, $flags['note'] ?? '' );

		// Naming a post twice must not move it two steps.
		$ids   = array_values(
			array_unique(
				array_map( static fn ( string $id ): string => ctype_digit( $id ) ? (string) (int) $id : $id, $args )
			)
		);
		$rows  = array();
		$total = count( $ids );
		$next  = function () use ( &$rows, $ids, $total, $to, $flags ): int {
			$rows[] = $this->row( $ids[ count( $rows ) ], $to, $flags );
			return $total - count( $rows );
		};
		if ( $total > 1 ) {
			$this->terminal->progress( __( 'Moving posts', 'copydesk' ), $total, $next );
		} else {
			$next();
		}
		$this->report( $rows, $flags );
	}

	private function validate( ?string $to, string|bool $note ): void {
		if ( null !== $to && ! isset( $this->statuses->all()[ $to ] ) && ! Statuses::is_live( $to ) ) {
			Terminal::fail(
				sprintf(
					/* translators: 1: What was typed. 2: A list of status slugs. */
					__( '“%1$s” is not a status. Use one of: %2$s.', 'copydesk' ),
					$to,
					implode( ', ', array( ...array_keys( $this->statuses->all() ), 'publish', 'private' ) )
				)
			);
		}
		if ( ! is_string( $note ) || ! preg_match( '//u', $note ) || mb_strlen( $note ) > Intent::MAX_NOTE_LENGTH ) {
			Terminal::fail(
				sprintf(
					/* translators: %s: A number. */
					__( 'A note must be UTF-8 text of at most %s characters.', 'copydesk' ),
					number_format_i18n( Intent::MAX_NOTE_LENGTH )
				)
			);
		}
	}

	/**
	 * @param Flags $flags
	 * @return array{id: int|string, from: string, to: string, result: string, reason: string}
	 */
	private function row( string $id, ?string $to, array $flags ): array {
		$post = $this->post_argument->find( $id, needs_workflow: true );
		$from = $post instanceof WP_Post ? $this->standing->of( $post, $post->post_type ) : '';
		$to ??= $post instanceof WP_Post ? $this->next_step( $post ) : '';

		if ( is_wp_error( $post ) || is_wp_error( $to ) ) {
			$result = is_wp_error( $post ) ? $post : $to;
		} else {
			$intent = new Intent(
				'cli',
				(string) ( $flags['from'] ?? $from ),
				(string) ( $flags['note'] ?? '' ),
				! empty( $flags['skip'] ),
				seen: Terminal::text( $flags, 'seen' )
			);
			$result = empty( $flags['dry-run'] )
				? $this->mover->move( $post->ID, $to, $intent )
				: $this->rehearse( $post->ID, $to, $intent );
		}
		return array(
			'id'     => $post instanceof WP_Post ? $post->ID : $id,
			'from'   => $from,
			'to'     => $result instanceof Move ? $result->to : ( is_string( $to ) ? $to : '' ),
			'result' => is_wp_error( $result ) ? 'refused' : ( null === $result ? 'allowed' : 'moved' ),
			'reason' => is_wp_error( $result ) ? $result->get_error_message() : '',
		);
	}

	private function next_step( WP_Post $post ): string|WP_Error {
		$next = $this->post_state->next( $post );
		return match ( $next ) {
			null => new WP_Error(
				'copydesk_no_move',
				__( 'This post is live or in the trash, and has no next step.', 'copydesk' )
			),
			'publish' => new WP_Error(
				'copydesk_no_move',
				/* translators: %s: A command-line option. */
				sprintf( __( 'This post is at its last step. Add %s to publish it.', 'copydesk' ), '--to=publish' )
			),
			default => $next,
		};
	}

	/** The real move, with all its checks, stopped where WordPress lets a save be called off. */
	private function rehearse( int $post_id, string $to, Intent $intent ): ?WP_Error {
		$reached = false;
		$stop    = static function () use ( &$reached ): bool {
			$reached = true;
			return true;
		};
		// A change is applied without a save.
		$divert = static fn ( mixed $instead ): ?Closure =>
			$instead ? static fn (): WP_Error => new WP_Error( 'copydesk_dry_run', '', $stop() ) : null;
		// Both last, so that no plugin lets a dry run write.
		add_filter( 'wp_insert_post_empty_content', $stop, PHP_INT_MAX );
		add_filter( 'copydesk_internal_divert', $divert, PHP_INT_MAX );
		$result = $this->mover->move( $post_id, $to, $intent );
		remove_filter( 'wp_insert_post_empty_content', $stop, PHP_INT_MAX );
		remove_filter( 'copydesk_internal_divert', $divert, PHP_INT_MAX );
		return is_wp_error( $result ) && ! $reached ? $result : null;
	}

	/**
	 * @param list<array{id: int|string, from: string, to: string, result: string, reason: string}> $rows
	 * @param Flags                                                                                 $flags
	 */
	private function report( array $rows, array $flags ): void {
		$refused = array_filter( $rows, static fn ( array $row ): bool => 'refused' === $row['result'] );
		if ( 1 === count( $rows ) && ! Terminal::is_data( $flags ) ) {
			if ( array() !== $refused ) {
				Terminal::fail( $rows[0]['reason'] );
			}
			$format = empty( $flags['dry-run'] )
				/* translators: 1: A post ID. 2: A status. 3: Another status. */
				? __( 'Moved post %1$s from %2$s to %3$s.', 'copydesk' )
				/* translators: 1: A post ID. 2: A status. 3: Another status. */
				: __( 'Post %1$s can move from %2$s to %3$s. Nothing was changed.', 'copydesk' );
			Terminal::succeed(
				sprintf(
					$format,
					$rows[0]['id'],
					$this->statuses->label( $rows[0]['from'] ),
					$this->statuses->label( $rows[0]['to'] )
				)
			);
			return;
		}

		Terminal::rows( $rows, array( 'id', 'from', 'to', 'result', 'reason' ), $flags );
		if ( array() !== $refused ) {
			Terminal::fail(
				sprintf(
					/* translators: 1: A number of moves. 2: The number asked for. */
					__( 'Moves refused: %1$s of %2$s.', 'copydesk' ),
					number_format_i18n( count( $refused ) ),
					number_format_i18n( count( $rows ) )
				)
			);
		}
		$moved = sprintf(
			/* translators: %s: A number of posts. */
			_n( 'Moved %s post.', 'Moved %s posts.', count( $rows ), 'copydesk' ),
			number_format_i18n( count( $rows ) )
		);
		Terminal::done(
			empty( $flags['dry-run'] ) ? $moved : __( 'Every move is allowed. Nothing was changed.', 'copydesk' ),
			$flags
		);
	}
}
