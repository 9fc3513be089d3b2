<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Features\Import\HiddenPosts;
use Copydesk\Features\Lifecycle\StrandedPosts;
use Copydesk\Settings\Relocation\Relocation;
use WP_CLI;

use function WP_CLI\Utils\make_progress_bar;

/**
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class RepairCommand {
	public function __construct(
		private readonly HiddenPosts $hidden_posts,
		private readonly Relocation $relocation,
		private readonly StrandedPosts $stranded_posts,
		private readonly Terminal $terminal,
	) {}

	/**
	 * Brings back posts that are hidden because nothing registers their status.
	 *
	 * Each goes to the first step of its workflow, or becomes a draft where there is none.
	 * It also finishes moving the posts of a deleted step.
	 *
	 * ## OPTIONS
	 *
	 * [--force]
	 * : Repair even posts whose status an import, or a skipped plugin, could bring back.
	 *
	 * [--dry-run]
	 * : Count the posts by status, but change nothing.
	 *
	 * [--format=<format>]
	 * : How to print the counts.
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
	 *     $ wp copydesk repair --dry-run
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		$counts = $this->stranded_posts->counts();
		$total  = array_sum( $counts ) + $this->relocation->remaining();
		$doubt  = array() === $counts || ! empty( $flags['force'] ) ? null : $this->doubt();
		if ( array() !== $counts || Terminal::is_data( $flags ) ) {
			Terminal::rows(
				array_map(
					static fn ( int|string $status, int $posts ): array => array(
						'status' => (string) $status,
						'posts'  => $posts,
					),
					array_keys( $counts ),
					$counts
				),
				array( 'status', 'posts' ),
				$flags
			);
		}
		if ( 0 === $total ) {
			Terminal::done( __( 'No post needs repair.', 'copydesk' ), $flags );
			return;
		}
		if ( ! empty( $flags['dry-run'] ) ) {
			if ( null !== $doubt ) {
				Terminal::warn( $doubt );
			}
			Terminal::done(
				sprintf(
					/* translators: %s: A number of posts. */
					_n(
						'%s post needs repair. Nothing was changed.',
						'%s posts need repair. Nothing was changed.',
						$total,
						'copydesk'
					),
					number_format_i18n( $total )
				),
				$flags
			);
			return;
		}
		if ( null !== $doubt ) {
			Terminal::fail( $doubt );
		}

		$this->terminal->relocate();
		$bar = make_progress_bar( __( 'Recovering posts', 'copydesk' ), array_sum( $this->stranded_posts->counts() ) );
		$this->stranded_posts->mend( $bar->tick( ... ) );
		$bar->finish();
		$left = array_sum( $this->stranded_posts->counts() );
		if ( $left ) {
			Terminal::fail(
				sprintf(
					/* translators: %s: A number of posts. */
					_n(
						'The database refused to change %s post.',
						'The database refused to change %s posts.',
						$left,
						'copydesk'
					),
					number_format_i18n( $left )
				)
			);
		}
		Terminal::done(
			sprintf(
				/* translators: %s: A number of posts. */
				_n( 'Repaired %s post.', 'Repaired %s posts.', $total, 'copydesk' ),
				number_format_i18n( $total )
			),
			$flags
		);
	}

	/** A repair forgets where each post stood, so it must not run while the status may yet come back. */
	private function doubt(): ?string {
		$source = $this->hidden_posts->source();
		if ( null !== $source ) {
			return sprintf(
				/* translators: 1: A plugin. 2: A command. 3: A command-line option. */
				__( 'Some of these statuses are from %1$s. Run “%2$s” to keep them, or add %3$s to give them up.', 'copydesk' ),
				$source->title(),
				"wp copydesk migrate $source->value",
				'--force'
			);
		}
		if ( WP_CLI::get_config( 'skip-plugins' ) || WP_CLI::get_config( 'skip-themes' ) ) {
			return sprintf(
				/* translators: %s: A command-line option. */
				__( 'A plugin or theme that WP-CLI skipped may register these statuses. Run this with all of them, or add %s.', 'copydesk' ),
				'--force'
			);
		}
		return null;
	}
}
