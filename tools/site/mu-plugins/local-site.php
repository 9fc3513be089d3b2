<?php
/**
 * Plugin Name: Local site
 * Description: Writes mail to a file and keeps WordPress from calling outside hosts.
 */

namespace Copydesk\Tools;

defined( 'COPYDESK_MAIL_LOG' ) || exit;

/**
 * @param array<string, mixed> $mail The arguments of wp_mail().
 */
function log_mail( ?bool $handled, array $mail ): bool {
	// phpcs:ignore WordPress.WP.AlternativeFunctions -- WP_Filesystem cannot append.
	return $handled ?? (bool) file_put_contents(
		COPYDESK_MAIL_LOG,
		wp_json_encode( $mail, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES ) . "\n",
		FILE_APPEND | LOCK_EX
	);
}
add_filter( 'pre_wp_mail', __NAMESPACE__ . '\log_mail', 10, 2 );

// Outside requests are blocked, and each of these would log a warning about it.
function stop_update_checks(): void {
	foreach ( array(
		'admin_init',
		'load-plugins.php',
		'load-themes.php',
		'load-update.php',
		'load-update-core.php',
		'wp_version_check',
		'wp_update_plugins',
		'wp_update_themes',
	) as $hook ) {
		foreach ( array(
			'_maybe_update_core',
			'_maybe_update_plugins',
			'_maybe_update_themes',
			'wp_version_check',
			'wp_update_plugins',
			'wp_update_themes',
		) as $check ) {
			remove_action( $hook, $check );
		}
	}
	remove_action( 'init', 'wp_schedule_update_checks' );
}
add_action( 'plugins_loaded', __NAMESPACE__ . '\stop_update_checks' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );
add_filter( 'pre_site_transient_available_translations', '__return_empty_array' );
add_action( 'wp_dashboard_setup', static fn () => remove_meta_box( 'dashboard_primary', 'dashboard', 'side' ) );

// The browser would fetch these from elsewhere.
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
add_action( 'admin_init', static fn () => remove_action( 'admin_print_scripts', 'print_emoji_detection_script' ) );
add_filter( 'get_avatar_url', static fn (): string => includes_url( 'images/blank.gif' ) );

// The site lies inside the checkout, so plugin_basename() would take other plugins' files for Copydesk's.
// It applies these in descending order of value, which hides the plugins folder while it looks for ours.
// phpcs:disable WordPress.WP.GlobalVariablesOverride
$GLOBALS['wp_plugin_paths']['/!plugins']     = WP_PLUGIN_DIR;
$GLOBALS['wp_plugin_paths'][ WP_PLUGIN_DIR ] = '/!plugins';
