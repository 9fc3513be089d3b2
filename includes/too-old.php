<?php
/**
 * All that runs on too old a PHP or WordPress. It must parse on any PHP that WordPress runs on.
 */

defined( 'ABSPATH' ) || exit;

add_action(
	'all_admin_notices',
	static function () {
		if ( ! current_user_can( 'activate_plugins' ) ) {
			return;
		}
		$message = sprintf(
			/* translators: 1: WordPress version. 2: PHP version. */
			__( 'Copydesk is not running, and Publish Guard is off. It needs WordPress 6.6 and PHP 8.1 or newer. This site has WordPress %1$s and PHP %2$s.', 'copydesk' ),
			$GLOBALS['wp_version'],
			PHP_VERSION
		);
		printf( '<div class="notice notice-error"><p>%s</p></div>', esc_html( $message ) );
	}
);
