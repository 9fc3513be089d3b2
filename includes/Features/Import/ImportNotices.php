<?php

namespace Copydesk\Features\Import;

use Copydesk\Settings\DefaultSettings;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsAccess;

/**
 * Offers the import, and says that another workflow plugin is active, on the Plugins screen and the
 * settings page. A notice goes away when its cause does.
 *
 * @internal
 */
final class ImportNotices {
	public function __construct(
		private readonly HiddenPosts $hidden_posts,
		private readonly ImportRecords $import_records,
		private readonly Settings $settings,
		private readonly Truce $truce,
	) {}

	public function show(): void {
		if (
			! in_array( get_current_screen()?->base, array( 'plugins', 'settings_page_' . SettingsAccess::SLUG ), true )
			|| ! current_user_can( SettingsAccess::CAPABILITY )
		) {
			return;
		}
		foreach ( ImportSource::cases() as $source ) {
			$has_data = $source->reader()->has_data();
			$record   = $has_data ? $this->import_records->of( $source ) : null;
			if ( $source->is_active() ) {
				$this->active( $source, $has_data && null === $record );
			} elseif ( $has_data && null === $record ) {
				$this->offer( $source );
			}
			if ( null !== $record?->next() ) {
				self::notice(
					$source,
					'warning',
					sprintf(
						/* translators: %s: A plugin. */
						__( 'Copydesk has not finished copying field values from %s.', 'copydesk' ),
						$source->title()
					),
					__( 'Continue the import', 'copydesk' )
				);
			}
		}
	}

	private function active( ImportSource $source, bool $can_import ): void {
		$effect = $this->truce->explain( $source );
		/* translators: %s: A plugin. */
		$text = sprintf( __( '%s is still active.', 'copydesk' ), $source->title() ) . ' '
			. ( $effect ?? __( 'It manages no post type that has a Copydesk workflow.', 'copydesk' ) );
		// Someone who keeps it for another purpose needs no reminder among their plugins.
		if ( null !== $effect || 'plugins' !== get_current_screen()?->base ) {
			self::notice(
				$source,
				null === $effect ? 'info' : 'warning',
				$text,
				$can_import ? __( 'Import its workflow first', 'copydesk' ) : null
			);
		}
	}

	private function offer( ImportSource $source ): void {
		$hidden = $this->hidden_posts->count( $source );
		if ( $hidden ) {
			$text = sprintf(
				/* translators: 1: A number of posts. 2: A plugin. */
				_n(
					'%1$s post has a status from %2$s, and is hidden from your lists.',
					'%1$s posts have a status from %2$s, and are hidden from your lists.',
					$hidden,
					'copydesk'
				),
				number_format_i18n( $hidden ),
				$source->title()
			);
			self::notice( $source, 'warning', $text, __( 'Import its workflow', 'copydesk' ) );
		} elseif ( DefaultSettings::are( $this->settings->get() ) ) {
			self::notice(
				$source,
				'info',
				/* translators: %s: A plugin. */
				sprintf( __( 'Copydesk found data from %s.', 'copydesk' ), $source->title() ),
				__( 'Import its workflow', 'copydesk' )
			);
		}
	}

	/**
	 * @param string|null $link The text of a link to the import.
	 */
	private static function notice( ImportSource $source, string $type, string $text, ?string $link ): void {
		wp_admin_notice(
			htmlspecialchars( $text )
				. (
					null === $link
						? ''
						: sprintf(
							' <a href="%s">%s</a>',
							esc_url( add_query_arg( 'tab', 'tools', SettingsAccess::url() ) ),
							esc_html( $link )
						)
				),
			array(
				'type'               => $type,
				// The settings page takes these away once they are out of date.
				'additional_classes' => array( "copydesk-import-notice-$source->value" ),
			)
		);
	}
}
