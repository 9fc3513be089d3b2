<?php

namespace Copydesk\Features\Import;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Workflows;

/**
 * How Copydesk gets along with another workflow plugin that is active. Two sets of buttons and
 * rules on one post would contradict each other, so the plugin that was there first keeps its types.
 *
 * @phpstan-import-type WorkflowData from SettingsSchema
 *
 * @internal
 */
final class Truce {
	public function __construct(
		private readonly Settings $settings,
		private readonly SourceReaders $source_readers,
		private readonly Workflows $workflows,
	) {}

	/**
	 * Whether Copydesk leaves a post type alone for now. Never where a step has rules: activating a
	 * plugin must not take away an approval.
	 *
	 * @param WorkflowData $workflow
	 */
	public function pauses( bool $paused, string $post_type, array $workflow ): bool {
		$has_rules = array() !== array_filter( $workflow['steps'], StepMerge::has_rules( ... ) );
		if ( $paused || $has_rules || $workflow['review_live_edits'] ) {
			return $paused;
		}
		foreach ( ImportSource::active() as $source ) {
			if ( in_array( $post_type, $this->source_readers->of( $source )->post_types(), true ) ) {
				return true;
			}
		}
		return false;
	}

	/** What it means that the plugin is active, in plain text. Null when the two share no post type. */
	public function explain( ImportSource $source ): ?string {
		$shared = array_filter(
			array_intersect(
				$this->source_readers->of( $source )->post_types(),
				array_merge( ...array_column( $this->settings->get()['workflows'], 'post_types' ) )
			),
			'post_type_exists'
		);
		if ( array() === $shared ) {
			return null;
		}
		$both   = array_filter( $shared, $this->workflows->covers( ... ) );
		$theirs = array_diff( $shared, $both );
		$names  = static fn ( array $types ): string =>
			wp_sprintf( '%l', array_map( PlainText::post_type( ... ), $types ) );

		$sentences = array();
		if ( array() !== $theirs ) {
			$sentences[] = sprintf(
				/* translators: 1: A plugin. 2: Post types, such as "Posts and Pages". */
				__( 'Until you deactivate %1$s, Copydesk leaves %2$s to it, and Publish Guard does not apply there.', 'copydesk' ),
				$source->title(),
				$names( $theirs )
			);
		}
		if ( array() !== $both ) {
			$sentences[] = sprintf(
				/* translators: 1: A plugin. 2: Post types, such as "Posts and Pages". */
				__( 'Until you deactivate %1$s, %2$s have the buttons and rules of both plugins.', 'copydesk' ),
				$source->title(),
				$names( $both )
			);
		}
		return implode( ' ', $sentences );
	}

	/** WordPress's own link, where the current user could use it. */
	public function deactivate_url( ImportSource $source ): ?string {
		$plugin = $source->plugin();
		if (
			null === $plugin
			|| isset( get_site_option( 'active_sitewide_plugins', array() )[ $plugin ] )
			|| ! current_user_can( 'deactivate_plugin', $plugin )
		) {
			return null;
		}
		return add_query_arg(
			array(
				'action'   => 'deactivate',
				'plugin'   => rawurlencode( $plugin ),
				'_wpnonce' => wp_create_nonce( "deactivate-plugin_$plugin" ),
			),
			admin_url( 'plugins.php' )
		);
	}
}
