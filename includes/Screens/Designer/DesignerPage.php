<?php

namespace Copydesk\Screens\Designer;

use Copydesk\Platform\Assets;
use Copydesk\Settings\SettingsAccess;

/**
 * Settings > Copydesk.
 *
 * @internal
 */
final class DesignerPage {
	public function __construct(
		private readonly DesignerData $designer_data,
		private readonly DesignerNotices $designer_notices,
	) {}

	/** Static, as every admin page draws the menu and only this one needs the data. */
	public static function add( callable $enqueue ): void {
		$hook = add_options_page(
			__( 'Copydesk', 'copydesk' ),
			__( 'Copydesk', 'copydesk' ),
			SettingsAccess::CAPABILITY,
			SettingsAccess::SLUG,
			array( self::class, 'render' )
		);
		add_action( "load-$hook", static fn () => add_action( 'admin_enqueue_scripts', $enqueue ) );
	}

	public function enqueue(): void {
		$this->designer_notices->dismiss();
		Assets::enqueue( 'designer', $this->designer_data->data() );
	}

	public static function add_link( mixed $links ): mixed {
		if ( ! is_array( $links ) || ! SettingsAccess::is_allowed() ) {
			return $links;
		}
		return array(
			'settings' => sprintf(
				'<a href="%s">%s</a>',
				esc_url( SettingsAccess::url() ),
				esc_html__( 'Settings', 'copydesk' )
			),
		) + $links;
	}

	public static function render(): void {
		printf(
			'<div class="wrap copydesk-settings"><h1>%s</h1><hr class="wp-header-end"><div id="copydesk-settings">'
			. '<noscript><p>%s</p></noscript></div></div>',
			esc_html__( 'Copydesk', 'copydesk' ),
			esc_html__( 'These settings need JavaScript. Enable it in your browser, or use WP-CLI.', 'copydesk' )
		);
	}
}
