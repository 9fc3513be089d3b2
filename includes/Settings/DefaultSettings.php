<?php

namespace Copydesk\Settings;

use Copydesk\Workflow\Status;

/**
 * The settings of a new site. They are stored in English, and translated when shown.
 *
 * @phpstan-import-type Document from SettingsSchema
 * @phpstan-import-type StatusData from SettingsSchema
 *
 * @internal
 */
final class DefaultSettings {
	private const STATUSES = array(
		array( 'pitch', 'Pitch', 'An idea, waiting to be taken up.', '#8c5e00' ),
		array( 'assigned', 'Assigned', 'A writer has been given the story.', '#2271b1' ),
		array( 'in-progress', 'In Progress', 'The story is being written.', '#7c3aa8' ),
		array( 'draft', 'Draft', 'Written, and ready for editing.', '#50575e' ),
		array( 'pending', 'Pending Review', 'Waiting for a last read before it goes live.', '#007017' ),
	);

	/**
	 * @param bool $is_new_site Otherwise they give nobody a right that an earlier release did not.
	 * @return Document
	 */
	public static function document( bool $is_new_site = true ): array {
		$statuses = array_map(
			static fn ( array $row ): array => array_combine( array( 'slug', 'label', 'description', 'color' ), $row ),
			self::STATUSES
		);
		/** @var Document $document */
		$document = SettingsValidator::parse(
			array(
				'version'       => SettingsSchema::VERSION,
				'publish_guard' => true,
				'statuses'      => $statuses,
				'workflows'     => array(
					array(
						'id'         => 'default',
						'name'       => 'Editorial',
						'post_types' => array( 'post', 'page' ),
						'steps'      => array_map(
							static fn ( array $status ): array => array( 'status' => $status['slug'] ),
							$statuses
						),
					),
				),
			) + array( 'assignment_grants_access' => $is_new_site )
		);
		return $document;
	}

	/**
	 * Whether nobody has changed these settings, whichever release made them.
	 *
	 * @param Document $document
	 */
	public static function are( array $document ): bool {
		return self::document( $document['assignment_grants_access'] ) === $document;
	}

	/**
	 * WordPress's own steps, which are there even when a document leaves them out.
	 *
	 * @return array<string, StatusData>
	 */
	public static function core_statuses(): array {
		return array(
			'draft'   => ( new Status( 'draft', 'Draft' ) )->to_array(),
			'pending' => ( new Status( 'pending', 'Pending Review' ) )->to_array(),
		);
	}
}
