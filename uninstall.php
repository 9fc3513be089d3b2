<?php

// This file must parse on any PHP that WordPress runs on.
defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

// Where the plugin cannot run, deleting it keeps its data.
if ( version_compare( PHP_VERSION, '8.1', '<' ) || version_compare( $GLOBALS['wp_version'], '6.6-alpha', '<' ) ) {
	return;
}

require_once __DIR__ . '/includes/autoload.php';

Copydesk\Plugin::service( Copydesk\Features\Lifecycle\Uninstaller::class )->run();
