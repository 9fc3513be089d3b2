<?php

namespace Copydesk\Settings\Relocation;

use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsSchema;

/**
 * Compares new settings with the stored ones, for the posts that they would displace.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class Displacements {
	public function __construct(
		private readonly PostCounts $post_counts,
		private readonly Settings $settings,
		private readonly StepLayouts $step_layouts,
	) {}

	/**
	 * @param Document $document
	 */
	public function to( array $document ): Displacement {
		return new Displacement(
			$this->post_counts,
			$this->step_layouts->of( $this->settings->get() ),
			$this->step_layouts->of( $document )
		);
	}
}
