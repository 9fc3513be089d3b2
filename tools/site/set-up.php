<?php
/**
 * One step of installing a site: `php set-up.php <WordPress folder> <step> <host>`. Each step is a
 * process of its own, because each changes how WordPress loads.
 */

namespace Copydesk\Tools;

use RuntimeException;
use WP_Error;

if ( 'cli' !== PHP_SAPI || ! isset( $argv[3] ) ) {
	exit( 1 );
}

function must( mixed $result ): void {
	if ( $result instanceof WP_Error ) {
		throw new RuntimeException( $result->get_error_message() );
	}
}

function install(): void {
	// The installer would otherwise probe for pretty permalinks on a port that is not open yet.
	add_filter( 'pre_http_request', static fn (): WP_Error => new WP_Error( 'offline' ) );
	add_filter( 'pre_wp_mail', '__return_true', 0 );
	wp_install( 'The Daily Copy', 'admin', 'admin@example.com', false, '', 'password' );
	update_option( 'permalink_structure', '/%postname%/' );
	delete_option( 'rewrite_rules' );
	update_option( 'show_avatars', 0 );
	update_option( 'default_pingback_flag', 0 );
	update_option( 'ping_sites', '' );
	update_option( 'admin_email_lifespan', time() + 20 * YEAR_IN_SECONDS );
}

function add_users(): void {
	foreach ( array( 'editor', 'author', 'contributor' ) as $role ) {
		must(
			wp_insert_user(
				array(
					'user_login'   => $role,
					'user_pass'    => 'password',
					'user_email'   => "$role@example.com",
					'display_name' => ucfirst( $role ),
					'role'         => $role,
				)
			)
		);
	}
	// Welcome guides would cover the editor's header on the first visit.
	$guides = array_fill_keys(
		array( 'welcomeGuide', 'welcomeGuideStyles', 'welcomeGuidePage', 'welcomeGuideTemplate' ),
		false
	);
	foreach ( get_users( array( 'fields' => 'ID' ) ) as $user_id ) {
		update_user_meta(
			(int) $user_id,
			'wp_persisted_preferences',
			array(
				'core'              => array( 'enableChoosePatternModal' => false ),
				'core/edit-post'    => $guides,
				'core/edit-site'    => $guides,
				'core/edit-widgets' => $guides,
				'_modified'         => gmdate( 'c' ),
			)
		);
	}
}

function make_network(): void {
	global $wpdb;
	foreach ( $wpdb->tables( 'ms_global' ) as $table => $prefixed ) {
		$wpdb->$table = $prefixed;
	}
	install_network();
	must( populate_network( 1, str_replace( 'http://', '', home_url() ), 'admin@example.com', 'Network', '/', false ) );
}

function add_samples(): void {
	$samples = array(
		array( 'pitch', 'contributor', 'Why the night buses stopped running' ),
		array( 'pitch', 'author', 'A year in the life of an allotment' ),
		array( 'assigned', 'author', 'Inside the library’s repair café' ),
		array( 'assigned', 'editor', 'What the new harbour wall will cost' ),
		array( 'in-progress', 'contributor', 'The last ferry of the season' ),
		array( 'in-progress', 'author', 'School meals, priced plate by plate' ),
		array( 'draft', 'author', 'Ten walks that start at the station' ),
		array( 'draft', 'editor', 'The council budget in five charts' ),
		array( 'pending', 'contributor', 'Market traders vote on Sunday opening' ),
		array( 'pending', 'author', 'Swifts return to the old mill' ),
	);
	$text    = 'This is a sample story. Edit it, then use the button at the top right to take it to its next step.';
	foreach ( $samples as list( $status, $login, $title ) ) {
		must(
			wp_insert_post(
				array(
					'post_status'  => $status,
					'post_author'  => (int) username_exists( $login ),
					'post_title'   => $title,
					'post_content' => "<!-- wp:paragraph -->\n<p>$text</p>\n<!-- /wp:paragraph -->",
				),
				true
			)
		);
	}
}

if ( 'install' === $argv[2] ) {
	define( 'WP_INSTALLING', true );
}
define( 'DISABLE_WP_CRON', true );
define( 'WP_DISABLE_FATAL_ERROR_HANDLER', true );
define( 'WP_DEBUG_DISPLAY', true );
$_SERVER['HTTP_HOST']   = $argv[3];
$_SERVER['REQUEST_URI'] = '/';

require $argv[1] . '/wp-load.php';
require_once ABSPATH . 'wp-admin/includes/upgrade.php';

match ( $argv[2] ) {
	'install' => install(),
	'users' => add_users(),
	'network' => make_network(),
	'activate' => must( activate_plugin( 'copydesk/plugin.php', '', is_multisite() ) ),
	'samples' => add_samples(),
	default => throw new RuntimeException( 'Unknown step.' ),
};
