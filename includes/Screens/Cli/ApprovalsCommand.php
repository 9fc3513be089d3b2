<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Moves\Approvals\ApprovalSummary;
use Copydesk\Moves\Texts\TextReader;

/**
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class ApprovalsCommand {
	public function __construct(
		private readonly ApprovalSummary $approval_summary,
		private readonly PostArgument $post_argument,
		private readonly TextReader $texts,
	) {}

	/**
	 * Lists a post's approvals that have not ended, newest first.
	 *
	 * ## OPTIONS
	 *
	 * <id>
	 * : The post.
	 *
	 * [--fingerprint]
	 * : Print only the fingerprint of the post's text, for --seen.
	 *
	 * [--field=<field>]
	 * : Print one field of each approval.
	 *
	 * [--fields=<fields>]
	 * : Any of id, date_gmt, step, step_label, user, user_name, outdated, note and fingerprint, with commas between.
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
	 *     $ wp copydesk approvals 12
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		$post = Terminal::or_fail( $this->post_argument->find( $args[0], needs_workflow: true ) );
		if ( ! empty( $flags['fingerprint'] ) ) {
			Terminal::line( $this->texts->of( $post )->fingerprint() );
			return;
		}
		Terminal::rows(
			$this->approval_summary->open( $post ),
			array( 'date_gmt', 'step', 'user', 'user_name', 'outdated', 'note' ),
			$flags
		);
	}
}
