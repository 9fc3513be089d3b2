<?php

namespace Copydesk\Settings;

use WP_Translation_Controller;

/**
 * Puts the names and descriptions of the defaults and templates into the user's language, until someone changes them.
 *
 * @internal
 */
final class DefaultText {
	public static function translate( string $text ): string {
		// phpcs:disable WordPress.WP.I18n.TextDomainMismatch -- Core's statuses keep core's translations.
		return match ( $text ) {
			'Pitch' => _x( 'Pitch', 'post status', 'copydesk' ),
			'Assigned' => _x( 'Assigned', 'post status', 'copydesk' ),
			'In Progress' => _x( 'In Progress', 'post status', 'copydesk' ),
			'Idea' => _x( 'Idea', 'post status', 'copydesk' ),
			'Ready' => _x( 'Ready', 'post status', 'copydesk' ),
			'Legal' => _x( 'Legal', 'post status', 'copydesk' ),
			'Draft' => __( 'Draft', 'default' ),
			'Pending Review' => __( 'Pending Review', 'default' ),
			'Editorial' => _x( 'Editorial', 'workflow name', 'copydesk' ),
			'An idea, waiting to be taken up.' => __( 'An idea, waiting to be taken up.', 'copydesk' ),
			'A writer has been given the story.' => __( 'A writer has been given the story.', 'copydesk' ),
			'The story is being written.' => __( 'The story is being written.', 'copydesk' ),
			'Written, and ready for editing.' => __( 'Written, and ready for editing.', 'copydesk' ),
			'Waiting for a last read before it goes live.' => __( 'Waiting for a last read before it goes live.', 'copydesk' ),
			'Finished, and ready to go live.' => __( 'Finished, and ready to go live.', 'copydesk' ),
			'Waiting for two people to sign it off.' => __( 'Waiting for two people to sign it off.', 'copydesk' ),
			default => $text,
		};
		// phpcs:enable
	}

	/**
	 * Changes with the locale, and when a plugin starts to reword texts. For callers that keep translations.
	 *
	 * @return list<string|bool|int>
	 */
	public static function language(): array {
		return array(
			WP_Translation_Controller::get_instance()->get_locale(),
			has_filter( 'gettext' ),
			has_filter( 'gettext_copydesk' ),
			has_filter( 'gettext_with_context' ),
			has_filter( 'gettext_with_context_copydesk' ),
		);
	}
}
