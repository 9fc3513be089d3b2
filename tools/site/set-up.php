<?php
/**
 * One step of installing a site: `php set-up.php <WordPress folder> <step> <host>`. Each step is a
 * process of its own, because each changes how WordPress loads.
 */

namespace Copydesk\Tools;

use Copydesk\Features\Discussion\Comments;
use Copydesk\Features\Discussion\Followers;
use Copydesk\Plugin;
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
	// The status, the writer, the title, and in how many days the story is due.
	$samples = array(
		array( 'pitch', 'contributor', 'Why the night buses stopped running', 9 ),
		array( 'pitch', 'author', 'A year in the life of an allotment', null ),
		array( 'assigned', 'author', 'Inside the library’s repair café', 7 ),
		array( 'assigned', 'editor', 'What the new harbour wall will cost', 6 ),
		array( 'in-progress', 'contributor', 'The last ferry of the season', 4 ),
		array( 'in-progress', 'author', 'School meals, priced plate by plate', 3 ),
		array( 'draft', 'author', 'Ten walks that start at the station', 2 ),
		array( 'draft', 'editor', 'The council budget in five charts', -1 ),
		array( 'pending', 'contributor', 'Market traders vote on Sunday opening', 1 ),
		array( 'pending', 'author', 'Swifts return to the old mill', 0 ),
	);
	$text    = 'This is a sample story. Edit it, then use the button at the top right to take it to its next step.';
	$day     = static fn ( int $days ): string => gmdate( 'Y-m-d', time() + $days * DAY_IN_SECONDS );
	$ids     = array();
	foreach ( $samples as list( $status, $login, $title, $due ) ) {
		$ids[] = wp_insert_post(
			array(
				'post_status'  => $status,
				'post_author'  => (int) username_exists( $login ),
				'post_title'   => $title,
				'post_content' => "<!-- wp:paragraph -->\n<p>$text</p>\n<!-- /wp:paragraph -->",
				'meta_input'   => null === $due ? array() : array(
					'_copydesk_assignee'     => (int) username_exists( $login ),
					'_copydesk_due_date'     => $day( $due ),
					'_copydesk_planned_date' => $day( $due + 2 ),
				),
			),
			true
		);
	}
	array_map( must( ... ), $ids );
	add_discussions( array_values( array_filter( $ids, 'is_int' ) ) );
}

/**
 * Stores the comments directly, so that the site starts with no mail waiting.
 *
 * @param list<int> $post_ids The samples.
 */
function add_discussions( array $post_ids ): void {
	$comments = array(
		array( 0, 'editor', 'Good idea. Can you find someone who rode the last one?' ),
		array( 0, 'contributor', 'A nurse and a baker, both happy to be named.' ),
		array( 5, 'editor', '@author call me about the second source.' ),
		array( 5, 'author', 'Will do. The caterer has now confirmed the figures in writing.' ),
		array( 9, 'author', 'The mill’s owner has checked her quotes.' ),
	);
	foreach ( $comments as list( $index, $login, $text ) ) {
		$user_id  = (int) username_exists( $login );
		$mentions = str_contains( $text, '@author' ) ? array( 'author' => (int) username_exists( 'author' ) ) : array();
		Plugin::service( Comments::class )->insert( $post_ids[ $index ], $user_id, $text, $mentions );
		Plugin::service( Followers::class )->add( $post_ids[ $index ], array( $user_id ) );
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
