<?php

namespace Copydesk\Features\Import;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\Editing\SettingsDiff;
use Copydesk\Settings\Editing\SettingsWarnings;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Relocation\PostCounts;
use Copydesk\Settings\Relocation\StepLayout;
use Copydesk\Settings\Relocation\StepLayouts;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsSchema;
use WP_Error;

/**
 * Works out what an import would do, and changes nothing.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class ImportPlanner {
	public function __construct(
		private readonly DiscussionCopier $discussion_copier,
		private readonly ImportRecords $import_records,
		private readonly PostCounts $post_counts,
		private readonly Settings $settings,
		private readonly SettingsDiff $settings_diff,
		private readonly SettingsWarnings $settings_warnings,
		private readonly SettingsWriter $settings_writer,
		private readonly SourceReaders $source_readers,
		private readonly StatusMerge $status_merge,
		private readonly StepLayouts $step_layouts,
		private readonly ValueCopier $value_copier,
		private readonly WorkflowMerge $workflow_merge,
	) {}

	/**
	 * @param bool $force Whether to import the settings even though that was done before. Without it
	 *                    a second import only adds what is missing, and what was edited since is safe.
	 */
	public function make( ImportSource $source, bool $force = false ): ImportPlan|WP_Error {
		if ( ! $this->source_readers->of( $source )->has_data() ) {
			return new WP_Error(
				'copydesk_nothing_to_import',
				/* translators: %s: A plugin. */
				sprintf( __( 'This site has no data from %s.', 'copydesk' ), $source->title() ),
				array( 'status' => 404 )
			);
		}
		$stored  = $this->settings->get();
		$setup   = $this->source_readers->of( $source )->read();
		$fields  = new FieldMerge( $setup, $stored['fields'] );
		$earlier = $this->import_records->of( $source );
		$whole   = $force || null === $earlier;

		$document = $whole ? $this->document( $source, $setup, $fields, $stored ) : $stored;
		if ( is_wp_error( $document ) ) {
			return new WP_Error(
				'copydesk_cannot_import',
				sprintf(
					/* translators: 1: A plugin. 2: What is wrong. */
					__( 'The workflow of %1$s does not fit into Copydesk’s settings, so nothing was imported. %2$s', 'copydesk' ),
					$source->title(),
					$document->get_error_message()
				),
				array( 'status' => 400 )
			);
		}

		$changes    = $this->settings_diff->between( $stored, $document );
		$cuts       = new ImportNotes();
		$total      = 0;
		$fill_empty = null === $earlier || ( $earlier->jobs[ $earlier->next() ?? -1 ]['fill_empty'] ?? false );
		$post_types = array_merge( ...array_column( $document['workflows'], 'post_types' ) );
		$jobs       = $fields->jobs( $document['fields'], $post_types, $fill_empty );
		foreach ( $jobs as $index => $job ) {
			$count = $this->value_copier->count( $job );
			if ( $count['new'] ) {
				$total         += $count['all'];
				$jobs[ $index ] = array_replace(
					$job,
					array(
						'after' => $count['first'] - 1,
						'last'  => $count['last'],
					)
				);
				$changes[]      = sprintf(
					/* translators: 1: A number of posts. 2: A field. */
					_n(
						'“%2$s” is copied for %1$s post.',
						'“%2$s” is copied for %1$s posts.',
						$count['new'],
						'copydesk'
					),
					number_format_i18n( $count['new'] ),
					$job['label']
				);
			}
			if ( $count['long'] ) {
				$cuts->add(
					/* translators: 1: A number of posts. 2: A field. 3: A number of characters. */
					_n(
						'“%2$s” is shortened to %3$s characters for %1$s post.',
						'“%2$s” is shortened to %3$s characters for %1$s posts.',
						$count['long'],
						'copydesk'
					),
					number_format_i18n( $count['long'] ),
					$job['label'],
					number_format_i18n( ValueCopier::max_length( $job ) )
				);
			}
			if ( $count['elsewhere'] ) {
				$setup->notes->add(
					/* translators: 1: A number of posts. 2: A field. */
					_n(
						'“%2$s” is not copied for %1$s post whose type has no workflow.',
						'“%2$s” is not copied for %1$s posts whose type has no workflow.',
						$count['elsewhere'],
						'copydesk'
					),
					number_format_i18n( $count['elsewhere'] ),
					$job['label']
				);
			}
		}
		foreach ( $this->discussion_copier->plan( $setup, $post_types ) as list( $job, $items, $change ) ) {
			$jobs[]    = $job;
			$total    += $items;
			$changes[] = $change;
		}
		return new ImportPlan(
			$source,
			$document,
			$stored['revision'],
			$changes,
			array_merge( $setup->notes->all(), $whole ? $this->settings_warnings->sentences( $document ) : array() ),
			$cuts->all(),
			$jobs,
			$total
		);
	}

	/**
	 * @param Document $stored
	 * @return Document|WP_Error
	 */
	private function document(
		ImportSource $source,
		ForeignSetup $setup,
		FieldMerge $fields,
		array $stored
	): array|WP_Error {
		$statuses  = $this->status_merge->usable( $setup );
		$workflows = $this->workflow_merge->rows( $source, $setup, $statuses, $fields->keys, $stored['workflows'] );
		$document  = $this->settings_writer->prepare(
			array(
				'publish_guard' => $setup->publish_guard ?? $stored['publish_guard'],
				'statuses'      => $this->status_merge->rows(
					$statuses,
					$stored['statuses'],
					$workflows,
					$setup->notes
				),
				'workflows'     => $workflows,
				'fields'        => $fields->rows,
			) + $stored,
			adopt: true
		);
		if ( is_wp_error( $document ) ) {
			return $document;
		}
		if ( null === $setup->publish_guard && $document['publish_guard'] ) {
			$setup->notes->add(
				__( 'Publish Guard stays on, so posts go one step at a time and are published from the last. You can turn it off in the settings.', 'copydesk' )
			);
		}
		$undescribed = wp_list_filter( $statuses, array( 'lacks_description' => true ) );
		if ( array() !== $undescribed ) {
			$setup->notes->add(
				/* translators: %s: A list of statuses. */
				__( 'The descriptions of these built-in statuses are not in the database, so they have Copydesk’s or none: %s.', 'copydesk' ),
				implode( wp_get_list_item_separator(), array_column( $undescribed, 'label' ) )
			);
		}
		$this->note_non_steps( $setup, $statuses, $this->step_layouts->of( $document ) );
		return $document;
	}

	/**
	 * @param list<ForeignStatus> $theirs
	 */
	private function note_non_steps( ForeignSetup $setup, array $theirs, StepLayout $layout ): void {
		$beside = array_filter(
			$theirs,
			static fn ( ForeignStatus $status ): bool =>
				! in_array( $status->slug, array_merge( ...array_values( $layout->steps ) ), true )
		);
		if ( array() !== $beside ) {
			$setup->notes->add(
				/* translators: %s: A list of statuses. */
				__( 'These statuses were outside the main workflow, so they are no steps until you add them to one: %s.', 'copydesk' ),
				implode( wp_get_list_item_separator(), array_column( $beside, 'label' ) )
			);
		}

		$counts = $this->post_counts->at( array_column( $layout->statuses, 'slug' ) );
		foreach ( array_intersect_key( $layout->steps, array_flip( $setup->post_types ) ) as $type => $steps ) {
			foreach ( array_diff_key( $counts[ $type ] ?? array(), array_flip( $steps ) ) as $slug => $count ) {
				$setup->notes->add(
					/* translators: 1: A number of posts. 2: A status. 3: A post type, in the plural. 4: The first step. */
					_n(
						'%3$s: %1$s stays at “%2$s”, which is not a step. Its next move is to “%4$s”.',
						'%3$s: %1$s stay at “%2$s”, which is not a step. Their next move is to “%4$s”.',
						$count,
						'copydesk'
					),
					number_format_i18n( $count ),
					$layout->label( (string) $slug ),
					PlainText::post_type( $type ),
					$layout->label( $steps[0] )
				);
			}
		}
	}
}
