<?php

namespace Copydesk\Editor;

use Copydesk\Fields\Field;
use Copydesk\Fields\Fields;
use Copydesk\Moves\Intent;
use Copydesk\Settings\Workflows;
use Copydesk\Support\Assets;

/**
 * Loads the button, in the editors that can open a post with a workflow.
 *
 * @internal
 */
final class Script {
	private static function is_wanted(): bool {
		$screen = function_exists( 'get_current_screen' ) ? get_current_screen() : null;
		return match ( $screen?->base ) {
			'post' => Workflows::covers( $screen->post_type ),
			// Pages are what it lists, but it opens posts from a Query Loop or a URL too.
			'site-editor' => array() !== Workflows::post_types(),
			default => false,
		};
	}

	public static function enqueue(): void {
		if ( self::is_wanted() ) {
			$config = array(
				'fields'        => array_values( Fields::all() ),
				'maxTextLength' => Field::MAX_TEXT_LENGTH,
				'maxNoteLength' => Intent::MAX_NOTE_LENGTH,
			);
			Assets::enqueue( 'editor', apply_filters( 'copydesk_internal_editor_config', $config ) );
		}
	}
}
