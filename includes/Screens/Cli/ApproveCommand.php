<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Moves\Approvals\ApprovalSummary;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Signoff\Approving;
use Copydesk\Settings\Statuses;

/**
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class ApproveCommand {
	public function __construct(
		private readonly ApprovalSummary $approval_summary,
		private readonly Approving $approving,
		private readonly PostArgument $post_argument,
		private readonly Statuses $statuses,
	) {}

	/**
	 * Approves a post's text as --user, by the same rules as in the editor.
	 *
	 * The approval that completes a step moves the post to the next one. It never publishes.
	 *
	 * ## OPTIONS
	 *
	 * <id>
	 * : The post.
	 *
	 * [--step=<status>]
	 * : The step. The default is the post's own, or else a passed one that waits for the user.
	 *
	 * [--seen=<fingerprint>]
	 * : Refuse if the text has another fingerprint.
	 *
	 * [--note=<text>]
	 * : A note for the record.
	 *
	 * [--withdraw]
	 * : Take the user's approval back.
	 *
	 * ## EXAMPLES
	 *
	 *     $ wp copydesk approve 12 --user=editor --note='Checked the figures.'
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		$post = Terminal::or_fail( $this->post_argument->find( $args[0], needs_workflow: true ) );
		if ( ! is_user_logged_in() ) {
			/* translators: %s: A command-line option. */
			Terminal::fail( sprintf( __( 'Add %s to say whose approval it is.', 'copydesk' ), '--user=<user>' ) );
		}
		$step = Terminal::text( $flags, 'step' );
		if ( ! empty( $flags['withdraw'] ) ) {
			$approval = Terminal::or_fail( $this->approving->withdraw( $post->ID, $step ) );
			/* translators: 1: A post ID. 2: A status. */
			$done = __( 'Withdrew the approval of post %1$s at %2$s.', 'copydesk' );
		} else {
			$intent   = new Intent(
				'cli',
				note: (string) Terminal::text( $flags, 'note' ),
				seen: Terminal::text( $flags, 'seen' )
			);
			$approval = Terminal::or_fail( $this->approving->approve( $post->ID, $step, $intent ) );
			/* translators: 1: A post ID. 2: A status. */
			$done = __( 'Approved post %1$s at %2$s.', 'copydesk' );
		}

		$now       = get_post( $post->ID ) ?? $post;
		$tally     = array_column( $this->approval_summary->of( $now ), null, 'step' )[ $approval->step ] ?? null;
		$sentences = array( sprintf( $done, $post->ID, $this->statuses->label( $approval->step ) ) );
		if ( $tally ) {
			$sentences[] = sprintf(
				/* translators: 1: A number of approvals. 2: The number needed. */
				__( 'Approvals: %1$s of %2$s.', 'copydesk' ),
				number_format_i18n( $tally['count'] ),
				number_format_i18n( $tally['needed'] )
			);
		}
		if ( $now->post_status !== $post->post_status ) {
			/* translators: %s: A status. */
			$sentences[] = sprintf( __( 'It is now at %s.', 'copydesk' ), $this->statuses->label( $now->post_status ) );
		}
		Terminal::succeed( implode( ' ', $sentences ) );
	}
}
