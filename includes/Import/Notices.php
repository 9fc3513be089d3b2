<?php

namespace Copydesk\Import;

use Copydesk\Designer\Page;
use Copydesk\Settings\Defaults;
use Copydesk\Settings\Settings;

/**
 * Offers the import, and says that another workflow plugin is active, on the Plugins screen and the
 * settings page. A notice goes away when its cause does.
 *
 * @internal
 */
final class Notices {
	public static function show(): void {
		if ( ! in_array( get_current_screen()?->base, array( 'plugins', 'settings_page_' . Page::SLUG ), true ) || ! current_user_can( Page::CAPABILITY ) ) {
			return;
		}
		foreach ( Source::cases() as $source ) {
			$has_data = $source->reader()->has_data();
			$record   = $has_data ? Record::of( $source ) : null;
			if ( $source->is_active() ) {
				self::active( $source, $has_data && null === $record );
			} elseif ( $has_data && null === $record ) {
				self::offer( $source );
			}
			if ( null !== $record?->next() ) {
				/* translators: %s: A plugin. */
				self::notice( $source, 'warning', sprintf( __( 'Copydesk has not finished copying field values from %s.', 'copydesk' ), $source->title() ), __( 'Continue the import', 'copydesk' ) );
			}
		}
	}

	private static function active( Source $source, bool $can_import ): void {
		$effect = Truce::explain( $source );
		/* translators: %s: A plugin. */
		$text = sprintf( __( '%s is still active.', 'copydesk' ), $source->title() ) . ' ' . ( $effect ?? __( 'It manages no post type that has a Copydesk workflow.', 'copydesk' ) );
		// Someone who keeps it for another purpose needs no reminder among their plugins.
		if ( null !== $effect || 'plugins' !== get_current_screen()?->base ) {
			self::notice( $source, null === $effect ? 'info' : 'warning', $text, $can_import ? __( 'Import its workflow first', 'copydesk' ) : null );
		}
	}

	private static function offer( Source $source ): void {
		$hidden = Hidden::count( $source );
		if ( $hidden ) {
			/* translators: 1: A number of posts. 2: A plugin. */
			$text = sprintf( _n( '%1$s post has a status from %2$s, and is hidden from your lists.', '%1$s posts have a status from %2$s, and are hidden from your lists.', $hidden, 'copydesk' ), number_format_i18n( $hidden ), $source->title() );
			self::notice( $source, 'warning', $text, __( 'Import its workflow', 'copydesk' ) );
		} elseif ( Defaults::are( Settings::get() ) ) {
			/* translators: %s: A plugin. */
			self::notice( $source, 'info', sprintf( __( 'Copydesk found data from %s.', 'copydesk' ), $source->title() ), __( 'Import its workflow', 'copydesk' ) );
		}
	}

	/**
	 * @param string|null $link The text of a link to the import.
	 */
	private static function notice( Source $source, string $type, string $text, ?string $link ): void {
		wp_admin_notice(
			htmlspecialchars( $text ) . ( null === $link ? '' : sprintf( ' <a href="%s">%s</a>', esc_url( add_query_arg( 'tab', 'tools', Page::url() ) ), esc_html( $link ) ) ),
			array(
				'type'               => $type,
				// The settings page takes these away once they are out of date.
				'additional_classes' => array( "copydesk-import-notice-$source->value" ),
			)
		);
	}
}
