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
		private readonly SourceReaders $source_readers,
		private readonly Truce $truce,
	) {}

	public function show(): void {
		$screen = get_current_screen()?->base;
		if (
			in_array( $screen, array( 'plugins', 'settings_page_' . SettingsAccess::SLUG ), true )
			&& SettingsAccess::is_allowed()
		) {
			echo wp_kses_post( $this->html( 'plugins' !== $screen ) );
		}
	}

	/** The settings page asks again after each change, which may have made them untrue. */
	public function html( bool $is_settings_page ): string {
		return implode(
			array_map(
				fn ( ImportSource $source ): string => $this->about( $source, $is_settings_page ),
				ImportSource::cases()
			)
		);
	}

	/** Whether the site has taken its workflow from another plugin, or is being told about one. */
	public function is_switching(): bool {
		return '' !== $this->html( false )
			|| array()
				!== array_filter( array_map( $this->import_records->of( ... ), $this->source_readers->found() ) );
	}

	private function about( ImportSource $source, bool $is_settings_page ): string {
		$has_data   = $this->source_readers->of( $source )->has_data();
		$record     = $has_data ? $this->import_records->of( $source ) : null;
		$can_import = $has_data && null === $record;
		if ( null !== $record?->next() ) {
			/* translators: %s: A plugin. */
			$text = sprintf( __( 'Copydesk has not finished copying from %s.', 'copydesk' ), $source->title() );
			$rest = $source->is_active() ? $this->truce->explain( $source ) : null;
			return self::notice( $source, 'warning', trim( "$text $rest" ), __( 'Continue the import', 'copydesk' ) );
		}
		if ( $source->is_active() ) {
			return $this->active( $source, $can_import, $is_settings_page );
		}
		return $can_import ? $this->offer( $source ) : '';
	}

	private function active( ImportSource $source, bool $can_import, bool $is_settings_page ): string {
		$effect = $this->truce->explain( $source );
		// Someone who keeps it for another purpose needs no reminder among their plugins.
		if ( null === $effect && ! $is_settings_page ) {
			return '';
		}
		/* translators: %s: A plugin. */
		$text = sprintf( __( '%s is still active.', 'copydesk' ), $source->title() ) . ' '
			. ( $effect ?? __( 'It manages no post type that has a Copydesk workflow.', 'copydesk' ) );
		return self::notice(
			$source,
			null === $effect ? 'info' : 'warning',
			$text,
			$can_import ? __( 'Import its workflow first', 'copydesk' ) : null
		);
	}

	private function offer( ImportSource $source ): string {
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
			return self::notice( $source, 'warning', $text, __( 'Import its workflow', 'copydesk' ) );
		}
		/* translators: %s: A plugin. */
		$text = sprintf( __( 'Copydesk found data from %s.', 'copydesk' ), $source->title() );
		return DefaultSettings::are( $this->settings->get() )
			? self::notice( $source, 'info', $text, __( 'Import its workflow', 'copydesk' ) )
			: '';
	}

	/**
	 * @param string|null $link The text of a link to the import.
	 */
	private static function notice( ImportSource $source, string $type, string $text, ?string $link ): string {
		$url  = add_query_arg( 'tab', 'tools', SettingsAccess::url() );
		$link = null === $link ? '' : sprintf( ' <a href="%s">%s</a>', esc_url( $url ), esc_html( $link ) );
		return wp_get_admin_notice(
			htmlspecialchars( $text ) . $link,
			array(
				'type'               => $type,
				// By which the settings page finds those to replace.
				'additional_classes' => array( 'copydesk-import-notice', "copydesk-import-notice-$source->value" ),
			)
		);
	}
}
