<?php
/**
 * Plugin Name:       Copydesk
 * Description:       An editorial workflow inside the editor: one button moves a post from pitch to publication, and Publish Guard keeps it from going live early.
 * Version:           1.1.0
 * Requires at least: 6.6
 * Requires PHP:      8.1
 * Author:            Copydesk
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       copydesk
 * Domain Path:       /languages
 */

// This file must parse on any PHP that WordPress runs on.
defined( 'ABSPATH' ) || exit;

if ( version_compare( PHP_VERSION, '8.1', '<' ) || version_compare( $GLOBALS['wp_version'], '6.6-alpha', '<' ) ) {
	require __DIR__ . '/includes/too-old.php';
	return;
}

require_once __DIR__ . '/includes/autoload.php';

Copydesk\Plugin::boot();
