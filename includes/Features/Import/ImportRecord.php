<?php

namespace Copydesk\Features\Import;

/**
 * Remembers that a plugin was imported, and how far the copying of its values has come.
 *
 * @phpstan-import-type Job from ValueCopier
 * @phpstan-import-type DiscussionJob from DiscussionCopier
 * @phpstan-type Progress array{
 *     done: int,
 *     total: int,
 *     copied: int,
 *     comments: int,
 *     followers: int,
 *     finished: bool,
 *     notes: list<string>,
 * }
 *
 * @internal
 */
final class ImportRecord {
	/**
	 * @param int          $total How many values, comments and followed posts there are to read.
	 * @param list<string> $notes
	 * @param list<Job|DiscussionJob> $jobs
	 */
	public function __construct(
		public readonly ImportSource $source,
		public readonly int $time,
		public readonly int $total,
		public readonly array $notes,
		public array $jobs,
	) {}

	/** The index of the first job that has work left. */
	public function next(): ?int {
		return array_key_first(
			array_filter( $this->jobs, static fn ( array $job ): bool => $job['after'] < $job['last'] )
		);
	}

	/**
	 * @return Progress
	 */
	public function progress(): array {
		$finished = null === $this->next();
		$values   = array_filter( $this->jobs, static fn ( array $job ): bool => ! isset( $job['kind'] ) );
		$copied   = array_column( array_diff_key( $this->jobs, $values ), 'copied', 'kind' );
		return array(
			'done'      => $finished
				? $this->total
				: min( $this->total, array_sum( array_column( $this->jobs, 'read' ) ) ),
			'total'     => $this->total,
			'copied'    => array_sum( array_column( $values, 'copied' ) ),
			'comments'  => $copied['comments'] ?? 0,
			'followers' => $copied['followers'] ?? 0,
			'finished'  => $finished,
			'notes'     => array_merge( $this->notes, ...array_map( self::losses( ... ), $values ) ),
		);
	}

	/**
	 * @param Job $job
	 * @return list<string>
	 */
	private static function losses( array $job ): array {
		$ids   = static fn ( array $examples, int $count ): string => implode(
			wp_get_list_item_separator(),
			$count > count( $examples ) ? array( ...$examples, '…' ) : $examples
		);
		$notes = array();
		if ( $job['shortened_count'] ) {
			$notes[] = sprintf(
				/* translators: 1: A field. 2: A number of values. 3: Post IDs. */
				_n(
					'%1$s: %2$s long value was shortened (post %3$s).',
					'%1$s: %2$s long values were shortened (posts %3$s).',
					$job['shortened_count'],
					'copydesk'
				),
				$job['label'],
				number_format_i18n( $job['shortened_count'] ),
				$ids( $job['shortened'], $job['shortened_count'] )
			);
		}
		if ( $job['unreadable_count'] ) {
			$notes[] = sprintf(
				/* translators: 1: A field. 2: A number of values. 3: Post IDs. */
				_n(
					'%1$s: %2$s value was not copied, as it is unreadable or names a deleted user (post %3$s).',
					'%1$s: %2$s values were not copied, as they are unreadable or name a deleted user (posts %3$s).',
					$job['unreadable_count'],
					'copydesk'
				),
				$job['label'],
				number_format_i18n( $job['unreadable_count'] ),
				$ids( $job['unreadable'], $job['unreadable_count'] )
			);
		}
		return $notes;
	}
}
