<?php

namespace Copydesk\Screens\SiteEditor;

use Copydesk\Platform\Assets;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;

/**
 * Loads what names a page's step in the site editor's list, and in a Navigation block's links.
 *
 * @internal
 */
final class SiteEditorScript {
	private const STYLE = '[data-copydesk-step] > .wp-block-navigation-item__content::after {
		content: var(--copydesk-step);
		margin-inline-start: 0.3em;
		text-decoration: underline wavy var(--wp-admin-theme-color);
	}';

	public function __construct( private readonly Workflows $workflows ) {}

	public function enqueue(): void {
		if ( self::is_wanted() && array() !== $this->steps() ) {
			Assets::enqueue( 'site-editor', array( 'steps' => $this->steps() ) );
		}
	}

	/** The canvas is a frame, which gets its styles from the editor's settings. */
	public function add_style( mixed $settings ): mixed {
		if ( is_array( $settings ) && self::is_wanted() ) {
			$settings['styles'][] = array( 'css' => self::STYLE );
		}
		return $settings;
	}

	/** A post seldom holds a menu, and its editor should load no more than it needs. */
	private static function is_wanted(): bool {
		return match ( function_exists( 'get_current_screen' ) ? get_current_screen()?->base : null ) {
			'site-editor' => true,
			'post' => has_block( 'core/navigation' ),
			default => false,
		};
	}

	/** @return array<string, array<string, string>> The labels of the custom steps, by post type and slug. */
	private function steps(): array {
		$steps = array();
		foreach ( $this->workflows->post_types() as $type ) {
			foreach ( $this->workflows->for_type( $type )->steps ?? array() as $step ) {
				if ( Statuses::is_custom( $step->status->slug ) ) {
					$steps[ $type ][ $step->status->slug ] = $step->status->label;
				}
			}
		}
		return $steps;
	}
}
