<?php

namespace Copydesk\Features\Import;

use Copydesk\Settings\SettingsSchema;

/**
 * What an import would do. Making one changes nothing, and so is the dry run.
 *
 * @phpstan-import-type Document from SettingsSchema
 * @phpstan-import-type DiscussionJob from DiscussionCopier
 * @phpstan-import-type Job from ValueCopier
 *
 * @internal
 */
final class ImportPlan {
	/**
	 * @param Document     $document The settings as they will be.
	 * @param string       $revision That of the settings which the plan was made from.
	 * @param list<string> $changes  In plain-text sentences.
	 * @param list<string> $notes    What is not carried over as it was.
	 * @param list<string> $cuts     The values that will be shortened. The copying reports them by post.
	 * @param list<Job|DiscussionJob> $jobs
	 * @param int          $values   How many items the jobs have to read.
	 */
	public function __construct(
		public readonly ImportSource $source,
		public readonly array $document,
		public readonly string $revision,
		public readonly array $changes,
		public readonly array $notes,
		public readonly array $cuts,
		public readonly array $jobs,
		public readonly int $values,
	) {}
}
