<?php

namespace Copydesk\Guard;

use Copydesk\Settings\Workflows;

/**
 * Carries a message across a redirect, to the next post list or classic editor that the user opens.
 *
 * @internal
 */
final class AdminNotices {
	/** A user option, as the user's meta is loaded anyway and a transient would cost each list a query. */
	private const OPTION = 'copydesk_notices';

	private const MAX_WAITING = 5;

	public function __construct( private readonly Workflows $workflows ) {}

	/**
	 * @param 'success'|'warning' $type
	 * @param string              $text    Plain text.
	 * @param list<string>        $details Plain text, shown as a list.
	 */
	public function add( string $type, string $text, array $details = array() ): void {
		if ( is_user_logged_in() ) {
			$notices = $this->waiting();
			// By their words, as a plugin may ask for the same move again and again.
			$notices[ md5( $text . implode( $details ) ) ] = array( $type, $text, $details );

			$kept = array(
				'until'   => time() + 5 * MINUTE_IN_SECONDS,
				'notices' => array_slice( $notices, -self::MAX_WAITING, null, true ),
			);
			update_user_option( get_current_user_id(), self::OPTION, wp_slash( $kept ) );
		}
	}

	public function show(): void {
		$screen = get_current_screen();
		// The block editor hides admin notices, so they would go unread.
		if (
			! $screen
			|| ! in_array( $screen->base, array( 'edit', 'post' ), true )
			|| $screen->is_block_editor()
			|| ! $this->workflows->covers( $screen->post_type )
		) {
			return;
		}
		$notices = $this->waiting();
		if ( false !== get_user_option( self::OPTION ) ) {
			delete_user_option( get_current_user_id(), self::OPTION );
		}
		foreach ( $notices as list( $type, $text, $details ) ) {
			$items = implode(
				array_map(
					static fn ( string $detail ): string => '<li>' . self::escape( $detail ) . '</li>',
					$details
				)
			);
			wp_admin_notice(
				'<p>' . self::escape( $text ) . '</p>' . ( '' === $items ? '' : "<ul class='ul-disc'>$items</ul>" ),
				array(
					'type'               => $type,
					'dismissible'        => true,
					'paragraph_wrap'     => false,
					'additional_classes' => array( 'copydesk-notice' ),
					'attributes'         => array( 'role' => 'success' === $type ? 'status' : 'alert' ),
				)
			);
		}
	}

	/** Like esc_html(), but an entity that someone typed shows as they typed it. */
	public static function escape( string $text ): string {
		return htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE );
	}

	/**
	 * @return array<string, array{string, string, list<string>}>
	 */
	private function waiting(): array {
		$kept = get_user_option( self::OPTION );
		return is_array( $kept ) && ( $kept['until'] ?? 0 ) >= time() ? (array) $kept['notices'] : array();
	}
}
