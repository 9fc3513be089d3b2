<?php

namespace Copydesk\Features\Import;

use Copydesk\Settings\Relocation\PostCounts;

/**
 * The posts that left WordPress's lists when another plugin was deactivated.
 *
 * @internal
 */
final class HiddenPosts {
	public function __construct(
		private readonly ImportRecords $import_records,
		private readonly PostCounts $post_counts,
		private readonly SourceReaders $source_readers,
	) {}

	/** A plugin whose import would list some posts again. */
	public function source(): ?ImportSource {
		return array_values(
			array_filter(
				$this->source_readers->found(),
				fn ( ImportSource $source ): bool => $this->count( $source ) > 0
			)
		)[0] ?? null;
	}

	/** How many of them a first import would list again. */
	public function count( ImportSource $source ): int {
		if ( $source->is_active() || null !== $this->import_records->of( $source ) ) {
			return 0;
		}
		$slugs = array_diff(
			array_column( $this->source_readers->of( $source )->read()->statuses, 'slug' ),
			get_post_stati()
		);
		return array_sum( array_map( 'array_sum', $this->post_counts->at( $slugs ) ) );
	}
}
