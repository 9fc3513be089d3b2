<?php

namespace Copydesk\Designer;

use Copydesk\Support\Assets;

/**
 * Settings > Copydesk.
 *
 * @internal
 */
final class Page {
	public const SLUG       = 'copydesk';
	public const CAPABILITY = 'manage_options';

	public static function url(): string {
		return admin_url( 'options-general.php?page=' . self::SLUG );
	}

	public static function add(): void {
		$hook = add_options_page( __( 'Copydesk', 'copydesk' ), __( 'Copydesk', 'copydesk' ), self::CAPABILITY, self::SLUG, array( self::class, 'render' ) );
		add_action( "load-$hook", static fn () => add_action( 'admin_enqueue_scripts', array( self::class, 'enqueue' ) ) );
	}

	public static function enqueue(): void {
		Assets::enqueue( 'settings' );
	}

	public static function render(): void {
		printf(
			'<div class="wrap copydesk-settings"><h1>%s</h1><hr class="wp-header-end"><div id="copydesk-settings"><noscript><p>%s</p></noscript></div></div>',
			esc_html__( 'Copydesk', 'copydesk' ),
			esc_html__( 'These settings need JavaScript. Enable it in your browser, or use WP-CLI.', 'copydesk' )
		);
	}
}
