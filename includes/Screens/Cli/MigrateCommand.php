<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Features\Import\Importer;
use Copydesk\Features\Import\ImportPlanner;
use Copydesk\Features\Import\ImportRecords;
use Copydesk\Features\Import\ImportSource;
use Copydesk\Features\Import\SourceReaders;
use Copydesk\Features\Import\Truce;

/**
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class MigrateCommand {
	public function __construct(
		private readonly ImportPlanner $import_planner,
		private readonly ImportRecords $import_records,
		private readonly Importer $importer,
		private readonly SourceReaders $source_readers,
		private readonly Terminal $terminal,
		private readonly Truce $truce,
	) {}

	/**
	 * Imports the workflow, fields and discussions of VIP Workflow, Edit Flow or PublishPress.
	 *
	 * No post changes its status, and the other plugin's data stays as it is.
	 * A second run only copies the field values, comments and followers that are missing.
	 *
	 * ## OPTIONS
	 *
	 * [<source>]
	 * : vip-workflow, edit-flow or publishpress (Statuses and Planner). It can be left out when only one has data.
	 *
	 * [--force]
	 * : Import the statuses and steps again, over what was edited since.
	 *
	 * [--dry-run]
	 * : List what would change, but change nothing.
	 *
	 * [--format=<format>]
	 * : How to print the changes and warnings.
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
	 *     $ wp copydesk migrate --dry-run
	 *     $ wp copydesk migrate edit-flow
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		$source = $this->source( $args[0] ?? null );
		$force  = ! empty( $flags['force'] );
		$plan   = Terminal::or_fail( $this->import_planner->make( $source, $force ) );
		$remark = array();
		if ( ! $force && null !== $this->import_records->of( $source ) ) {
			$remark[] = sprintf(
				/* translators: 1: A plugin. 2: A command-line option. */
				__( '%1$s was imported before, so the settings stay as they are. Add %2$s to import them again.', 'copydesk' ),
				$source->title(),
				'--force'
			);
		}

		if ( ! empty( $flags['dry-run'] ) ) {
			Terminal::report(
				$plan->changes,
				array_merge( $plan->notes, $plan->cuts, $remark, $this->still_active( $source ) ),
				$flags
			);
			Terminal::done( __( 'This was a dry run. Nothing was changed.', 'copydesk' ), $flags );
			return;
		}

		$record = Terminal::or_fail( $this->importer->start( $plan ) );
		if ( null !== $record->next() ) {
			$this->terminal->progress(
				__( 'Copying', 'copydesk' ),
				$record->total,
				function () use ( &$record, $source ): int {
					$record = Terminal::or_fail( $this->importer->work( $source, 0 ) );
					// The count is from before the start, so only the record knows the end.
					return null === $record->next() ? 0 : max( 1, $record->total - $record->progress()['done'] );
				}
			);
		}
		$progress = $record->progress();
		Terminal::report(
			$plan->changes,
			array_merge( $progress['notes'], $remark, $this->still_active( $source ) ),
			$flags
		);
		Terminal::done(
			sprintf(
				/* translators: 1: A plugin. 2: A number of values. */
				_n(
					'Imported %1$s, with %2$s field value.',
					'Imported %1$s, with %2$s field values.',
					$progress['copied'],
					'copydesk'
				),
				$source->title(),
				number_format_i18n( $progress['copied'] )
			),
			$flags
		);
	}

	private function source( ?string $name ): ImportSource {
		$names = static fn ( array $sources ): string => implode( ', ', array_column( $sources, 'value' ) );
		if ( null !== $name ) {
			return ImportSource::tryFrom(
				in_array( $name, array( 'publishpress-statuses', 'publishpress-planner' ), true )
					? 'publishpress'
					: $name
			)
				?? Terminal::fail(
					sprintf(
						/* translators: 1: What was typed. 2: A list of plugins. */
						__( 'Copydesk cannot import “%1$s”. Use one of: %2$s.', 'copydesk' ),
						$name,
						$names( ImportSource::cases() )
					)
				);
		}
		$found = $this->source_readers->found();
		return match ( count( $found ) ) {
			1 => $found[0],
			0 => Terminal::fail(
				__( 'This site has no data from VIP Workflow, Edit Flow or PublishPress.', 'copydesk' )
			),
			default => Terminal::fail(
				sprintf(
					/* translators: %s: A list of plugins. */
					__( 'This site has data from several plugins. Name one of: %s.', 'copydesk' ),
					$names( $found )
				)
			),
		};
	}

	/**
	 * @return list<string>
	 */
	private function still_active( ImportSource $source ): array {
		return $source->is_active()
			? array(
				trim(
					/* translators: %s: A plugin. */
					sprintf( __( '%s is still active.', 'copydesk' ), $source->title() ) . ' '
						. $this->truce->explain( $source )
				),
			)
			: array();
	}
}
