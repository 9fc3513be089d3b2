<?php

namespace Copydesk\Settings;

/**
 * The keys that release 1.0 did not have, each with the value that changes nothing. They are last in
 * their objects in the schema too, so a filled document equals a validated one.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class LaterKeys {
	public const STEP = array(
		'approvals_needed'    => 1,
		'recheck_before_live' => false,
	);

	public const WORKFLOW = array(
		'review_live_edits' => false,
		'live_edit_roles'   => array(),
		'change_starts_at'  => '',
	);

	public const DOCUMENT = array(
		'assignment_grants_access' => false,
		'guard_inserts'            => false,
	);

	/**
	 * @param array<mixed> $document As some release validated it.
	 * @return Document
	 */
	public static function fill( array $document ): array {
		if ( ! isset( $document['guard_inserts'] ) ) {
			foreach ( $document['workflows'] as $index => $workflow ) {
				$workflow['steps'] = array_map(
					static fn ( array $step ): array => $step + self::STEP,
					$workflow['steps']
				);

				$document['workflows'][ $index ] = $workflow + self::WORKFLOW;
			}
			unset( $document['revision'] );
			$document            += self::DOCUMENT;
			$document['revision'] = Settings::revision( $document );
		}
		/** @var Document $document */
		return $document;
	}
}
