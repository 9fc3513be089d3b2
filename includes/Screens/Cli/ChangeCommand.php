<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Proposals;
use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Platform\PlainText;

/**
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class ChangeCommand {
	public function __construct(
		private readonly Changes $changes,
		private readonly Mover $mover,
		private readonly PostArgument $post_argument,
		private readonly Proposals $proposals,
	) {}

	/**
	 * Opens, lists, applies and discards changes to live posts.
	 *
	 * A change is edited with `wp post update` and moved with `wp copydesk move`, like any post.
	 *
	 * ## OPTIONS
	 *
	 * <action>
	 * : One of open, list, apply and discard. A post's ID alone opens its change.
	 *
	 * [<id>]
	 * : The live post. To apply or discard, the change's own ID will do too.
	 *
	 * [--note=<text>]
	 * : With apply: a note or reason for the history.
	 *
	 * [--skip]
	 * : With apply: skip steps and rules. It needs --note, and a --user whose role may skip.
	 *
	 * [--porcelain]
	 * : With open: print only the change's ID.
	 *
	 * [--format=<format>]
	 * : How to print the list.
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
	 *     $ wp copydesk change open 12 --user=author --porcelain
	 *     $ wp copydesk change apply 12 --user=editor
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		list( $action, $id ) = ctype_digit( $args[0] ) ? array( 'open', $args[0] ) : array( $args[0], $args[1] ?? '' );
		if (
			'list' !== $action
			&& ! ( in_array( $action, array( 'open', 'apply', 'discard' ), true ) && ctype_digit( $id ) )
		) {
			Terminal::fail( __( 'Use list, or one of open, apply and discard with the ID of a post.', 'copydesk' ) );
		}
		match ( $action ) {
			'open' => $this->open( $id, $flags ),
			'apply' => $this->apply( $this->find( (int) $id ), $flags ),
			'discard' => $this->discard( $this->find( (int) $id ) ),
			default => $this->show( $flags ),
		};
	}

	/**
	 * @param Flags $flags
	 */
	private function open( string $id, array $flags ): void {
		$live   = Terminal::or_fail( $this->post_argument->find( $id, needs_workflow: true ) );
		$change = Terminal::or_fail( $this->proposals->open( $live->ID, $is_new ) );
		if ( ! empty( $flags['porcelain'] ) ) {
			Terminal::line( (string) $change->post_id );
			return;
		}
		$format = $is_new
			/* translators: 1: The ID of a change. 2: The ID of a post. */
			? __( 'Opened change %1$s of post %2$s.', 'copydesk' )
			/* translators: 1: The ID of a change. 2: The ID of a post. */
			: __( 'Change %1$s of post %2$s is open already.', 'copydesk' );
		Terminal::succeed( sprintf( $format, $change->post_id, $live->ID ) );
	}

	/**
	 * @param Flags $flags
	 */
	private function apply( Change $change, array $flags ): void {
		$intent = new Intent(
			'cli',
			(string) get_post_status( $change->post_id ),
			(string) ( $flags['note'] ?? '' ),
			! empty( $flags['skip'] )
		);
		$move   = Terminal::or_fail( $this->mover->move( $change->post_id, 'publish', $intent ) );
		$format = 'future' === $move->to
			/* translators: 1: The ID of a change. 2: The ID of a post. */
			? __( 'Scheduled change %1$s of post %2$s.', 'copydesk' )
			/* translators: 1: The ID of a change. 2: The ID of a post. */
			: __( 'Applied change %1$s to post %2$s.', 'copydesk' );
		Terminal::succeed( sprintf( $format, $change->post_id, $change->live_id ) );
	}

	private function discard( Change $change ): void {
		Terminal::or_fail( $this->proposals->discard( $change->live_id ) );
		/* translators: %s: The ID of a change. */
		Terminal::succeed( sprintf( __( 'Change %s is in the trash.', 'copydesk' ), $change->post_id ) );
	}

	/**
	 * @param Flags $flags
	 */
	private function show( array $flags ): void {
		$changes = $this->changes->select( 'open_for IS NOT NULL ORDER BY id' );
		_prime_post_caches( array_column( $changes, 'post_id' ), false, false );
		$row = static fn ( Change $change ): array => array(
			'id'      => $change->post_id,
			'live_id' => $change->live_id,
			'title'   => PlainText::title( get_post( $change->post_id )->post_title ?? '' ),
			'status'  => (string) get_post_status( $change->post_id ),
			'user'    => PlainText::user_name( $change->user_id ) ?? '',
			'due_gmt' => (string) $change->due_gmt,
			'held'    => $change->held,
		);
		Terminal::rows(
			array_map( $row, $changes ),
			array( 'id', 'live_id', 'title', 'status', 'user', 'due_gmt', 'held' ),
			$flags
		);
	}

	private function find( int $id ): Change {
		$change = $this->changes->read( 'open_for', $id ) ?? $this->changes->read( 'post_id', $id );
		return Terminal::or_fail( $change?->is_open() ? $change : Proposals::none() );
	}
}
