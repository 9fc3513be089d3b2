<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Features\History\HistoryEntries;

/**
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class HistoryCommand {
	public function __construct(
		private readonly HistoryEntries $history_entries,
		private readonly PostArgument $post_argument,
	) {}

	/**
	 * Lists a post's moves, newest first.
	 *
	 * ## OPTIONS
	 *
	 * <id>
	 * : The post.
	 *
	 * [--limit=<number>]
	 * : List only this many.
	 *
	 * [--field=<field>]
	 * : Print one field of each move.
	 *
	 * [--fields=<fields>]
	 * : Any of id, date_gmt, from, from_label, to, to_label, user, user_name, kind, skip, route and note,
	 * with commas between.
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
	 *   - count
	 *   - ids
	 * ---
	 *
	 * ## EXAMPLES
	 *
	 *     $ wp copydesk history 12 --format=json
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		$post  = Terminal::or_fail( $this->post_argument->find( $args[0], needs_workflow: false ) );
		$limit = $flags['limit'] ?? (string) PHP_INT_MAX;
		if ( ! is_string( $limit ) || ! ctype_digit( $limit ) || (int) $limit < 1 ) {
			/* translators: %s: A command-line option. */
			Terminal::fail( sprintf( __( '%s must be a whole number above zero.', 'copydesk' ), '--limit' ) );
		}
		$entries = $this->history_entries->of_post( $post->ID, (int) $limit );
		cache_users( array_filter( array_unique( array_column( $entries, 'user_id' ) ) ) );
		Terminal::rows(
			array_map( $this->history_entries->describe( ... ), $entries ),
			array( 'date_gmt', 'from', 'to', 'user', 'user_name', 'kind', 'route', 'note' ),
			$flags
		);
	}
}
