<?php

namespace Copydesk\Import;

use Copydesk\Fields\Field;
use Copydesk\Settings\Changes;
use Copydesk\Settings\Layout;
use Copydesk\Settings\PostCounts;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Warnings;
use Copydesk\Settings\Writer;
use Copydesk\Support\Plain;
use WP_Error;

/**
 * What an import would do. Making one changes nothing, and so is the dry run.
 *
 * @phpstan-import-type Document from \Copydesk\Settings\Schema
 * @phpstan-import-type Job from Values
 *
 * @internal
 */
final class Plan {
	/**
	 * @param Document     $document The settings as they will be.
	 * @param string       $revision That of the settings which the plan was made from.
	 * @param list<string> $changes  In plain-text sentences.
	 * @param list<string> $notes    What is not carried over as it was.
	 * @param list<string> $cuts     The values that will be shortened. The copying reports them by post.
	 * @param list<Job>    $jobs
	 * @param int          $values   How many values the jobs have to read.
	 */
	private function __construct(
		public readonly Source $source,
		public readonly array $document,
		public readonly string $revision,
		public readonly array $changes,
		public readonly array $notes,
		public readonly array $cuts,
		public readonly array $jobs,
		public readonly int $values,
	) {}

	/**
	 * @param bool $force Whether to import the settings even though that was done before. Without it
	 *                    a second import only adds values, and what was edited since is safe.
	 */
	public static function make( Source $source, bool $force = false ): self|WP_Error {
		if ( ! $source->reader()->has_data() ) {
			/* translators: %s: A plugin. */
			return new WP_Error( 'copydesk_nothing_to_import', sprintf( __( 'This site has no data from %s.', 'copydesk' ), $source->title() ), array( 'status' => 404 ) );
		}
		$stored  = Settings::get();
		$setup   = $source->reader()->read();
		$fields  = new FieldMerge( $setup, $stored['fields'] );
		$earlier = Record::of( $source );
		$whole   = $force || null === $earlier;

		$document = $whole ? self::document( $source, $setup, $fields, $stored ) : $stored;
		if ( is_wp_error( $document ) ) {
			/* translators: 1: A plugin. 2: What is wrong. */
			return new WP_Error( 'copydesk_cannot_import', sprintf( __( 'The workflow of %1$s does not fit into Copydesk’s settings, so nothing was imported. %2$s', 'copydesk' ), $source->title(), $document->get_error_message() ), array( 'status' => 400 ) );
		}

		$changes    = Changes::between( $stored, $document );
		$cuts       = new Notes();
		$total      = 0;
		$fill_empty = null === $earlier || ( $earlier->jobs[ $earlier->next() ?? -1 ]['fill_empty'] ?? false );
		$jobs       = $fields->jobs( $document['fields'], array_merge( ...array_column( $document['workflows'], 'post_types' ) ), $fill_empty );
		foreach ( $jobs as $index => $job ) {
			$count = Values::count( $job );
			if ( $count['new'] ) {
				$total         += $count['all'];
				$jobs[ $index ] = array_replace(
					$job,
					array(
						'after' => $count['first'] - 1,
						'last'  => $count['last'],
					)
				);
				/* translators: 1: A number of posts. 2: A field. */
				$changes[] = sprintf( _n( '“%2$s” is copied for %1$s post.', '“%2$s” is copied for %1$s posts.', $count['new'], 'copydesk' ), number_format_i18n( $count['new'] ), $job['label'] );
			}
			if ( $count['long'] ) {
				/* translators: 1: A number of posts. 2: A field. 3: A number of characters. */
				$cuts->add( _n( '“%2$s” is shortened to %3$s characters for %1$s post.', '“%2$s” is shortened to %3$s characters for %1$s posts.', $count['long'], 'copydesk' ), number_format_i18n( $count['long'] ), $job['label'], number_format_i18n( Field::MAX_TEXT_LENGTH ) );
			}
			if ( $count['elsewhere'] ) {
				/* translators: 1: A number of posts. 2: A field. */
				$setup->notes->add( _n( '“%2$s” is not copied for %1$s post whose type has no workflow.', '“%2$s” is not copied for %1$s posts whose type has no workflow.', $count['elsewhere'], 'copydesk' ), number_format_i18n( $count['elsewhere'] ), $job['label'] );
			}
		}
		return new self( $source, $document, $stored['revision'], $changes, array_merge( $setup->notes->all(), $whole ? Warnings::sentences( $document ) : array() ), $cuts->all(), $jobs, $total );
	}

	/**
	 * @param Document $stored
	 * @return Document|WP_Error
	 */
	private static function document( Source $source, Setup $setup, FieldMerge $fields, array $stored ): array|WP_Error {
		$statuses  = StatusMerge::usable( $setup );
		$workflows = WorkflowMerge::rows( $source, $setup, $statuses, $fields->keys, $stored['workflows'] );
		$document  = Writer::prepare(
			array(
				'publish_guard' => $setup->publish_guard ?? $stored['publish_guard'],
				'statuses'      => StatusMerge::rows( $statuses, $stored['statuses'], $workflows, $setup->notes ),
				'workflows'     => $workflows,
				'fields'        => $fields->rows,
			) + $stored,
			adopt: true
		);
		if ( is_wp_error( $document ) ) {
			return $document;
		}
		if ( null === $setup->publish_guard && $document['publish_guard'] ) {
			$setup->notes->add( __( 'Publish Guard stays on, so posts go one step at a time and are published from the last. You can turn it off in the settings.', 'copydesk' ) );
		}
		self::note_non_steps( $setup, $statuses, Layout::of( $document ) );
		return $document;
	}

	/**
	 * @param list<ForeignStatus> $theirs
	 */
	private static function note_non_steps( Setup $setup, array $theirs, Layout $layout ): void {
		$beside = array_filter( $theirs, static fn ( ForeignStatus $status ): bool => ! in_array( $status->slug, array_merge( ...array_values( $layout->steps ) ), true ) );
		if ( array() !== $beside ) {
			/* translators: %s: A list of statuses. */
			$setup->notes->add( __( 'These statuses were outside the main workflow, so they are no steps until you add them to one: %s.', 'copydesk' ), implode( wp_get_list_item_separator(), array_column( $beside, 'label' ) ) );
		}

		$counts = PostCounts::at( array_column( $layout->statuses, 'slug' ) );
		foreach ( array_intersect_key( $layout->steps, array_flip( $setup->post_types ) ) as $type => $steps ) {
			foreach ( array_diff_key( $counts[ $type ] ?? array(), array_flip( $steps ) ) as $slug => $count ) {
				$setup->notes->add(
					/* translators: 1: A number of posts. 2: A status. 3: A post type, in the plural. 4: The first step. */
					_n( '%3$s: %1$s stays at “%2$s”, which is not a step. Its next move is to “%4$s”.', '%3$s: %1$s stay at “%2$s”, which is not a step. Their next move is to “%4$s”.', $count, 'copydesk' ),
					number_format_i18n( $count ),
					$layout->label( (string) $slug ),
					Plain::post_type( $type ),
					$layout->label( $steps[0] )
				);
			}
		}
	}
}
