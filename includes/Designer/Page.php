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

	public static function is_allowed(): bool {
		return current_user_can( self::CAPABILITY );
	}

	public static function add(): void {
		$hook = add_options_page( __( 'Copydesk', 'copydesk' ), __( 'Copydesk', 'copydesk' ), self::CAPABILITY, self::SLUG, array( self::class, 'render' ) );
		add_action( "load-$hook", static fn () => add_action( 'admin_enqueue_scripts', array( self::class, 'enqueue' ) ) );
	}

	public static function enqueue(): void {
		Notices::dismiss();
		Assets::enqueue( 'designer', Screen::data() );
	}

	public static function add_link( mixed $links ): mixed {
		if ( ! is_array( $links ) || ! self::is_allowed() ) {
			return $links;
		}
		return array( 'settings' => sprintf( '<a href="%s">%s</a>', esc_url( self::url() ), esc_html__( 'Settings', 'copydesk' ) ) ) + $links;
	}

	public static function render(): void {
		printf(
			'<div class="wrap copydesk-settings"><h1>%s</h1><hr class="wp-header-end"><div id="copydesk-settings"><noscript><p>%s</p></noscript></div></div>',
			esc_html__( 'Copydesk', 'copydesk' ),
			esc_html__( 'These settings need JavaScript. Enable it in your browser, or use WP-CLI.', 'copydesk' )
		);
	}
}
