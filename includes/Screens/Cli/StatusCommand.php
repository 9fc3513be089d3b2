<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Settings\Relocation\PostCounts;
use Copydesk\Settings\Relocation\StepLayouts;
use Copydesk\Settings\Settings;

/**
 * Shows the statuses.
 *
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class StatusCommand {
	public function __construct(
		private readonly PostCounts $post_counts,
		private readonly Settings $settings,
		private readonly StepLayouts $step_layouts,
	) {}

	/**
	 * Lists the statuses in effect, in the order of their workflows.
	 *
	 * ## OPTIONS
	 *
	 * [--post_type=<type>]
	 * : List only this type's steps, and count only its posts.
	 *
	 * [--field=<field>]
	 * : Print one field of each status.
	 *
	 * [--fields=<fields>]
	 * : Any of slug, label, description, color, post_types and posts, with commas between.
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
	 *     $ wp copydesk status list --post_type=page --field=slug
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function list( array $args, array $flags ): void {
		$layout = $this->step_layouts->of( $this->settings->get() );
		$type   = isset( $flags['post_type'] ) ? (string) $flags['post_type'] : null;
		if ( null !== $type && ! isset( $layout->steps[ $type ] ) ) {
			/* translators: %s: A post type. */
			Terminal::fail( sprintf( __( 'The post type “%s” has no workflow.', 'copydesk' ), $type ) );
		}
		$slugs  = null === $type
			? array_unique(
				array_merge( ...array_values( $layout->steps ), ...array( array_column( $layout->statuses, 'slug' ) ) )
			)
			: $layout->steps[ $type ];
		$counts = array_intersect_key(
			$this->post_counts->at( $slugs ),
			null === $type ? $layout->steps : array( $type => true )
		);

		$rows = array();
		foreach ( $slugs as $slug ) {
			$rows[] = $layout->statuses[ $slug ]->to_array() + array(
				'post_types' => implode(
					',',
					array_keys(
						array_filter(
							$layout->steps,
							static fn ( array $steps ): bool => in_array( $slug, $steps, true )
						)
					)
				),
				'posts'      => array_sum( array_column( $counts, $slug ) ),
			);
		}
		Terminal::rows( $rows, array( 'slug', 'label', 'color', 'post_types', 'posts' ), $flags );
	}
}
