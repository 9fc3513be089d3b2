<?php

namespace Copydesk\Screens\Editor;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Platform\Assets;
use Copydesk\Settings\Workflows;

/**
 * Loads the button, in the editors that can open a post with a workflow.
 *
 * @internal
 */
final class EditorScript {
	public function __construct(
		private readonly EditorialFields $editorial_fields,
		private readonly Workflows $workflows,
	) {}

	private function is_wanted(): bool {
		$screen = function_exists( 'get_current_screen' ) ? get_current_screen() : null;
		return match ( $screen?->base ) {
			'post' => $this->workflows->covers( $screen->post_type ),
			// Pages are what it lists, but it opens posts from a Query Loop or a URL too.
			'site-editor' => array() !== $this->workflows->post_types(),
			default => false,
		};
	}

	public function enqueue(): void {
		if ( $this->is_wanted() ) {
			$config = array(
				'fields'        => array_values( $this->editorial_fields->all() ),
				'maxNoteLength' => Intent::MAX_NOTE_LENGTH,
			);
			Assets::enqueue( 'editor', apply_filters( 'copydesk_internal_editor_config', $config ) );
		}
	}
}
