<?php

namespace Copydesk\Features\Preview;

use Copydesk\Platform\Package;

/**
 * The bar that tells a visitor that the page is a preview.
 *
 * @internal
 */
final class PreviewBar {
	/** At the bottom, clear of the toolbar and of themes' sticky headers. */
	private const STYLE = '
		html { padding-bottom: 56px; scroll-padding-bottom: 56px; }
		#copydesk-preview-bar {
			all: initial; direction: inherit; position: fixed; inset: auto 0 0;
			z-index: 99999; padding: 8px 16px; background: #1d2327; color: #f0f0f1;
			font: 13px/1.5 system-ui, sans-serif; text-align: center;
		}
		#copydesk-preview-bar strong { all: unset; font-weight: 600; }
		@media print { #copydesk-preview-bar { position: static; display: block; background: none; color: #000; } }';

	public static function add( PreviewLink $link ): void {
		add_action( 'wp_enqueue_scripts', array( self::class, 'enqueue' ) );

		// First on the page for screen readers, where the theme has the hook for that.
		add_action( 'wp_body_open', static fn () => self::render( $link ) );
		add_action( 'wp_footer', static fn () => did_action( 'wp_body_open' ) ? null : self::render( $link ) );
	}

	public static function enqueue(): void {
		wp_register_style( 'copydesk-preview-bar', false, array(), Package::VERSION );
		wp_enqueue_style( 'copydesk-preview-bar' );
		wp_add_inline_style( 'copydesk-preview-bar', self::STYLE );
	}

	private static function render( PreviewLink $link ): void {
		printf(
			'<aside id="copydesk-preview-bar" aria-label="%s"><strong>%s</strong> %s</aside>',
			esc_attr__( 'Preview', 'copydesk' ),
			esc_html__( 'This is an unpublished preview.', 'copydesk' ),
			/* translators: %s: a date and time. */
			esc_html( sprintf( __( 'The link expires on %s.', 'copydesk' ), $link->expires_label() ) )
		);
	}
}
