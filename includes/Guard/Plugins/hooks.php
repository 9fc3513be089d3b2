<?php

namespace Copydesk\Guard\Plugins;

use Copydesk\Platform\Services;

/** @var Services $services */
defined( 'ABSPATH' ) || exit;

// By now every plugin is loaded. A class here is loaded only if its plugin is.
add_action(
	'copydesk_internal_init',
	static function () use ( $services ): void {
		if ( isset( $GLOBALS['coauthors_plus'] ) ) {
			$services->get( CoAuthorsPlus::class )->wire();
		}
		if ( defined( 'DUPLICATE_POST_FILE' ) ) {
			$services->get( DuplicatePost::class )->wire();
		}
	}
);
