<?php

namespace Copydesk\Screens\Designer;

use Copydesk\Features\Import\ImportNotices;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsAccess;
use Copydesk\Settings\Workflows;

/**
 * Tells administrators what activation changed, and when the stored settings are corrupt.
 *
 * @internal
 */
final class DesignerNotices {
	/** `show` or `dismissed`. It outlives a deactivation, so that the notice comes once. */
	public const WELCOME = 'copydesk_welcome';

	private const DISMISS = 'copydesk_dismiss_welcome';

	public function __construct(
		private readonly ImportNotices $import_notices,
		private readonly Settings $settings,
		private readonly Workflows $workflows,
	) {}

	public function on_activated(): void {
		add_option( self::WELCOME, 'show', '', true );
	}

	public function show(): void {
		$screen = get_current_screen()?->base;
		if ( ! SettingsAccess::is_allowed() || 'settings_page_' . SettingsAccess::SLUG === $screen ) {
			return;
		}
		if ( $this->settings->is_corrupt() ) {
			$text = __( 'Copydesk’s stored settings are damaged. It is running on what it could recover, with Publish Guard on.', 'copydesk' );
			wp_admin_notice(
				self::linked( $text, __( 'Review and save the settings', 'copydesk' ) ),
				array( 'type' => 'error' )
			);
		} elseif (
			in_array( $screen, array( 'plugins', 'dashboard', 'edit' ), true )
			&& 'show' === get_option( self::WELCOME )
			&& ! $this->import_notices->is_switching()
		) {
			$this->welcome();
		}
	}

	public function on_dismiss(): void {
		if ( ! SettingsAccess::is_allowed() ) {
			wp_die( esc_html__( 'Sorry, you are not allowed to manage Copydesk’s settings.', 'copydesk' ), 403 );
		}
		check_admin_referer( self::DISMISS );
		$this->dismiss();
		$referer = wp_get_referer();
		wp_safe_redirect( $referer ? $referer : admin_url() );
		exit;
	}

	public function dismiss(): void {
		update_option( self::WELCOME, 'dismissed', true );
	}

	private function welcome(): void {
		$type     = $this->workflows->post_types()[0] ?? '';
		$workflow = $this->workflows->for_type( $type );
		$text     = __( 'Copydesk is active.', 'copydesk' );
		if ( $workflow ) {
			$text = sprintf(
				/* translators: %s: The first step of the workflow. */
				__( 'Copydesk is active. New posts now start at “%s”, and a button in the editor moves them on.', 'copydesk' ),
				$workflow->first()->status->label
			);
		}
		if ( $workflow && $this->workflows->is_guarded( $type ) ) {
			$text .= ' '
				. sprintf(
					/* translators: %s: The last step of the workflow. */
					__( 'Publish Guard is on, so they can be published only from “%s”.', 'copydesk' ),
					$workflow->last()->status->label
				);
		}
		// A link, as core's own button would hide the notice only until the next page.
		$dismiss = sprintf(
			'<a class="notice-dismiss" style="text-decoration: none" href="%s">'
			. '<span class="screen-reader-text">%s</span></a>',
			esc_url( wp_nonce_url( admin_url( 'admin-post.php?action=' . self::DISMISS ), self::DISMISS ) ),
			esc_html__( 'Dismiss this notice.', 'copydesk' )
		);
		wp_admin_notice(
			'<p>' . self::linked( $text, __( 'Set up your workflow', 'copydesk' ), 'templates' ) . "</p>$dismiss",
			array(
				'type'           => 'info',
				'id'             => 'copydesk-welcome',
				'paragraph_wrap' => false,
				'attributes'     => array(
					'style' => 'position: relative; padding-' . ( is_rtl() ? 'left' : 'right' ) . ': 48px',
				),
			)
		);
	}

	private static function linked( string $text, string $link, string|false $tab = false ): string {
		return sprintf(
			'%s <a href="%s">%s</a>',
			htmlspecialchars( $text ),
			esc_url( add_query_arg( 'tab', $tab, SettingsAccess::url() ) ),
			esc_html( $link )
		);
	}
}
