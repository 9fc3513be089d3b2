<?php

namespace Copydesk\Features\Import;

/**
 * A workflow plugin that Copydesk imports from.
 *
 * @internal
 */
enum ImportSource: string {
	case VipWorkflow  = 'vip-workflow';
	case EditFlow     = 'edit-flow';
	case PublishPress = 'publishpress';

	/**
	 * @return list<self>
	 */
	public static function active(): array {
		return array_values( array_filter( self::cases(), static fn ( self $source ): bool => $source->is_active() ) );
	}

	public function title(): string {
		return match ( $this ) {
			self::VipWorkflow => 'VIP Workflow',
			self::EditFlow => 'Edit Flow',
			// One import covers both, as a site may have either or both.
			self::PublishPress => $this->is_active()
				|| PublishPressReader::has_statuses()
				|| false === get_option( PublishPressReader::PLANNER )
				? 'PublishPress Statuses'
				: 'PublishPress Planner',
		};
	}

	public function is_active(): bool {
		$constant = match ( $this ) {
			self::VipWorkflow => 'VIP_WORKFLOW_VERSION',
			self::EditFlow => 'EDIT_FLOW_VERSION',
			self::PublishPress => 'PUBLISHPRESS_STATUSES_VERSION',
		};
		// The constant finds a copy that code loads, but says nothing about another site of the network.
		return null !== $this->plugin() || ( defined( $constant ) && ! ( is_multisite() && ms_is_switched() ) );
	}

	/** Its path in the list of active plugins, whatever its folder is called. */
	public function plugin(): ?string {
		$file = match ( $this ) {
			self::VipWorkflow => 'vip-workflow.php',
			self::EditFlow => 'edit_flow.php',
			self::PublishPress => 'publishpress-statuses.php',
		};
		$network = is_multisite()
			? array_keys( (array) get_site_option( 'active_sitewide_plugins', array() ) )
			: array();
		foreach ( array_merge( (array) get_option( 'active_plugins', array() ), $network ) as $plugin ) {
			// A deleted plugin stays in the list until someone opens the Plugins screen.
			if ( is_string( $plugin ) && basename( $plugin ) === $file && is_file( WP_PLUGIN_DIR . "/$plugin" ) ) {
				return $plugin;
			}
		}
		return null;
	}
}
