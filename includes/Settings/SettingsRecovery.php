<?php

namespace Copydesk\Settings;

/**
 * Reads a settings option that is missing, or that Writer did not store.
 *
 * @phpstan-import-type Document from SettingsSchema
 * @phpstan-import-type StatusData from SettingsSchema
 *
 * @internal
 */
final class SettingsRecovery {
	/** A copy of what Writer last stored. It is not autoloaded. */
	public const BACKUP = 'copydesk_settings_backup';

	/**
	 * For a corrupt value: the last good settings, or else the defaults, with Publish Guard on.
	 * No status is dropped here, as nobody has moved its posts.
	 *
	 * @return Document
	 */
	public function read( mixed $stored ): array {
		// WordPress also gives false for text that it cannot unserialize.
		$stored   = false === $stored ? wp_load_alloptions()[ Settings::OPTION ] ?? false : $stored;
		$backup   = SettingsValidator::parse( get_option( self::BACKUP ) );
		$backup   = is_wp_error( $backup ) ? null : $backup;
		$document = SettingsValidator::parse( $stored );
		$statuses = $backup['statuses'] ?? array();
		if ( is_wp_error( $document ) ) {
			$document = false === $stored || null === $backup ? DefaultSettings::document( false ) : $backup;
			$statuses = array_merge( $statuses, self::salvage( $stored ) );

			$document['publish_guard']            = true;
			$document['delete_data_on_uninstall'] = false;
		}
		foreach ( $statuses as $status ) {
			if ( ! in_array( $status['slug'], array_column( $document['statuses'], 'slug' ), true ) ) {
				$document['statuses'][] = $status;
			}
		}
		$document['revision'] = Settings::revision( $document );
		return $document;
	}

	/**
	 * Finds statuses in what is left of a document: an array, JSON, or serialized text whose lengths
	 * a search and replace has broken.
	 *
	 * @return list<StatusData>
	 */
	private static function salvage( mixed $stored ): array {
		$text = is_string( $stored )
			? $stored
			: (string) wp_json_encode( $stored, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
		$then = '"(?:;s:\d+)?:\s*"';
		preg_match_all(
			"/\"slug$then([^\"]+)\"(?:[;,]\s*(?:s:\d+:)?\"label$then([^\"]+)\")?/",
			substr( $text, 0, SettingsSchema::MAX_BYTES ),
			$matches,
			PREG_SET_ORDER
		);

		$schema   = SettingsSchema::get()['properties']['statuses'];
		$statuses = array();
		foreach ( array_slice( $matches, 0, $schema['maxItems'] ) as $match ) {
			foreach ( array( $match[2] ?? '', $match[1] ) as $label ) {
				$status = SchemaShape::fit(
					array(
						'slug'  => $match[1],
						'label' => $label,
					),
					$schema['items']
				);
				if ( ! is_wp_error( $status ) && ! in_array( $status['slug'], SettingsFilters::RESERVED, true ) ) {
					$statuses[] = $status;
					break;
				}
			}
		}
		return $statuses;
	}
}
