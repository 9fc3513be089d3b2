<?php

namespace Copydesk\Features\Import;

use Copydesk\Platform\Services;
use Copydesk\Settings\SettingsAccess;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

add_action( 'copydesk_internal_rest_routes', $services->call( ImportRoutes::class, 'register' ) );
add_action(
	'admin_notices',
	static fn () => SettingsAccess::is_allowed() ? $services->get( ImportNotices::class )->show() : null
);
add_action( 'copydesk_import_values', $services->call( Importer::class, 'resume' ) );

// Only a site that runs one of the other plugins loads a class for this.
add_action(
	'copydesk_internal_init',
	static function () use ( $services ): void {
		if (
			defined( 'VIP_WORKFLOW_VERSION' )
			|| defined( 'EDIT_FLOW_VERSION' )
			|| defined( 'PUBLISHPRESS_STATUSES_VERSION' )
			|| preg_grep(
				'/(vip-workflow|edit_flow|publishpress-statuses)\.php$/',
				(array) get_option( 'active_plugins' )
			)
		) {
			add_filter( 'copydesk_internal_paused', $services->call( Truce::class, 'pauses' ), 10, 3 );
		}
	},
	0
);
