<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Notifications\NotificationSettings;
use WP_User;

/**
 * Each user's choice of emails, on the profile screen.
 *
 * @internal
 */
final class EmailPreferences {
	public const MUTE_MOVES    = 'copydesk_mute_moves';
	public const MUTE_COMMENTS = 'copydesk_mute_comments';
	public const MUTE_REMINDER = 'copydesk_mute_reminder';

	public function __construct( private readonly NotificationSettings $notification_settings ) {}

	/** The user, unless they are gone, have no address, or have opted out. */
	public static function subscriber( int $user_id, string $mute ): ?WP_User {
		$user = get_userdata( $user_id );
		return $user
			&& is_email( $user->user_email )
			&& ! get_user_meta( $user_id, $mute, true )
			&& ! ( is_multisite() && is_user_spammy( $user ) )
			? $user
			: null;
	}

	public function show( mixed $user ): void {
		$config  = $this->notification_settings->get();
		$choices = array_filter(
			array(
				self::MUTE_MOVES    => $config['email']
					? __( 'Email me when it is my turn, and when a post of mine is sent back or goes live', 'copydesk' )
					: '',
				self::MUTE_COMMENTS => $config['comments']
					? __( 'Email me when I am mentioned, and about comments on posts that I follow', 'copydesk' )
					: '',
				self::MUTE_REMINDER => $config['reminder']
					? __( 'Email me a daily reminder of my overdue posts', 'copydesk' )
					: '',
			)
		);
		if ( ! $user instanceof WP_User || array() === $choices ) {
			return;
		}
		printf(
			'<tr id="copydesk-email"><th scope="row">%1$s</th><td><fieldset>'
			. '<legend class="screen-reader-text">%1$s</legend>',
			esc_html__( 'Editorial Emails', 'copydesk' )
		);
		foreach ( $choices as $key => $label ) {
			// The hidden field tells a cleared box from a form that never had one.
			printf(
				'<input type="hidden" name="%1$s" value="1"><label>'
				. '<input type="checkbox" name="%1$s" value="0"%2$s> %3$s</label><br>',
				esc_attr( $key ),
				checked( ! get_user_meta( $user->ID, $key, true ), true, false ),
				esc_html( $label )
			);
		}
		echo '</fieldset></td></tr>';
	}

	public function save( mixed $user_id ): void {
		$user_id = (int) $user_id;
		if (
			! current_user_can( 'edit_user', $user_id )
			|| ! wp_verify_nonce( sanitize_key( $_POST['_wpnonce'] ?? '' ), "update-user_$user_id" )
		) {
			return;
		}
		foreach ( array( self::MUTE_MOVES, self::MUTE_COMMENTS, self::MUTE_REMINDER ) as $key ) {
			if ( ! empty( $_POST[ $key ] ) ) {
				update_user_meta( $user_id, $key, 1 );
			} elseif ( isset( $_POST[ $key ] ) ) {
				delete_user_meta( $user_id, $key );
			}
		}
	}
}
