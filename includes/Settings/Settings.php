<?php

namespace Copydesk\Settings;

/**
 * Reads the settings document.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class Settings {
	public const OPTION = 'copydesk_settings';

	private mixed $stored = null;

	/** The option's text when it was last read, if that alone decided the document. */
	private ?string $serialized = null;

	/** @var Document|null */
	private ?array $document = null;

	public function __construct( private readonly SettingsRecovery $settings_recovery ) {}

	/**
	 * Always whole and valid, whatever is stored.
	 *
	 * @return Document
	 */
	public function get(): array {
		// get_option() unserializes the whole document each time, and a request asks hundreds of times.
		$serialized = self::serialized();
		if ( null !== $this->document && null !== $serialized && $serialized === $this->serialized ) {
			return $this->document;
		}
		$this->serialized = $serialized;

		$stored = get_option( self::OPTION );
		if ( null === $this->document || $stored !== $this->stored ) {
			$this->stored = $stored;
			// A matching checksum means that Writer validated this, which spares every request the schema.
			$is_valid       = is_array( $stored ) && ( $stored['revision'] ?? '' ) === self::revision( $stored );
			$this->document = $is_valid ? LaterKeys::fill( $stored ) : $this->settings_recovery->read( $stored );
		}
		return $this->document;
	}

	/**
	 * @param array<mixed> $document
	 */
	public static function revision( array $document ): string {
		unset( $document['revision'] );
		return md5( (string) wp_json_encode( $document ) );
	}

	public function is_corrupt(): bool {
		// Null and false are both things that a damaged option may hold.
		$missing = new \stdClass();
		$stored  = get_option( self::OPTION, $missing );
		return $missing !== $stored && $this->get() !== $stored && is_wp_error( SettingsValidator::parse( $stored ) );
	}

	/** Null when get_option() might answer with something else. */
	private static function serialized(): ?string {
		if (
			has_filter( 'option_' . self::OPTION )
			|| has_filter( 'pre_option_' . self::OPTION )
			|| has_filter( 'pre_option' )
			|| wp_installing()
		) {
			return null;
		}
		$text = wp_load_alloptions()[ self::OPTION ] ?? null;
		return is_string( $text ) ? $text : null;
	}
}
