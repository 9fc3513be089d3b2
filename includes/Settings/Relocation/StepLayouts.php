<?php

namespace Copydesk\Settings\Relocation;

use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;

/**
 * Works out the statuses and steps that a document would put in effect.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class StepLayouts {
	public function __construct( private readonly Statuses $statuses, private readonly Workflows $workflows ) {}

	/**
	 * @param Document $document
	 */
	public function of( array $document ): StepLayout {
		$pretend = static fn (): array => $document;
		// Last, so that no other filter puts the stored settings back.
		add_filter( 'pre_option_' . Settings::OPTION, $pretend, PHP_INT_MAX );
		try {
			$steps = array();
			foreach ( array_merge( ...array_column( $document['workflows'], 'post_types' ) ) as $type ) {
				$steps[ $type ] = $this->workflows->for_type( $type, even_if_paused: true )?->slugs();
			}
			return new StepLayout( $this->statuses, $this->statuses->all(), array_filter( $steps ) );
		} finally {
			remove_filter( 'pre_option_' . Settings::OPTION, $pretend, PHP_INT_MAX );
		}
	}
}
