<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Notifications\MessageText;
use Copydesk\Features\Notifications\Queue\DeliveryOutcome;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Platform\Misuse;
use PHPMailer\PHPMailer\PHPMailer;
use WP_Error;
use WP_User;

/**
 * Sends an email in its recipient's language.
 *
 * @internal
 */
final class Mailer {
	/**
	 * @param callable(): EmailMessage $compose Called once the language is switched.
	 */
	public function send( string $uid, WP_User $user, callable $compose ): DeliveryOutcome {
		$switched = switch_to_user_locale( $user->ID );
		try {
			list( $subject, $body ) = self::words( $compose(), $user );
		} finally {
			if ( $switched ) {
				restore_previous_locale();
			}
		}
		return $this->post( $uid, $user->user_email, $subject, $body );
	}

	public function test( WP_User $user ): DeliveryOutcome {
		return $this->send(
			OutboxJob::new_uid(),
			$user,
			static fn (): EmailMessage => new EmailMessage(
				'test',
				__( 'A test from Copydesk', 'copydesk' ),
				__( 'Email from this site reaches you.', 'copydesk' )
			)
		);
	}

	/**
	 * @return array{string, string} The subject and the body.
	 */
	private static function words( EmailMessage $message, WP_User $user ): array {
		/* translators: 1: The site's name. 2: An email's subject. */
		$subject = sprintf( __( '[%1$s] %2$s', 'copydesk' ), MessageText::site(), $message->subject );
		$body    = "$message->body\n\n-- \n"
			. sprintf(
				/* translators: %s: The address of the reader's profile. */
				__( 'Choose which of these emails you get: %s', 'copydesk' ),
				admin_url( 'profile.php#copydesk-email' )
			)
			. "\n";
		$about = array(
			'type'  => $message->type,
			'posts' => $message->posts,
			'moves' => $message->moves,
		);

		/**
		 * Filters an email's subject. It runs in the recipient's language.
		 *
		 * @param string  $subject Plain text.
		 * @param WP_User $user    The recipient.
		 * @param array   $about   The `type` (`moves`, `activity`, `reminder` or `test`), `posts` and `moves`.
		 */
		$subject = self::text(
			'copydesk_email_subject',
			apply_filters( 'copydesk_email_subject', $subject, $user, $about ),
			$subject
		);

		/**
		 * Filters an email's body. It runs in the recipient's language.
		 *
		 * @param string  $body  Plain text.
		 * @param WP_User $user  The recipient.
		 * @param array   $about The `type` (`moves`, `activity`, `reminder` or `test`), `posts` and `moves`.
		 */
		$body = self::text(
			'copydesk_email_body',
			apply_filters( 'copydesk_email_body', $body, $user, $about ),
			$body
		);

		// Mail programs would decode a title that looks like one of MIME's encoded words.
		return array( str_replace( '=?', '= ?', MessageText::line( $subject ) ), $body );
	}

	private static function text( string $filter, mixed $filtered, string $original ): string {
		if ( is_string( $filtered ) && '' !== trim( $filtered ) ) {
			return $filtered;
		}
		Misuse::report( $filter, __( 'Return a string that is not empty. The unfiltered one was used.', 'copydesk' ) );
		return $original;
	}

	private function post( string $uid, string $to, string $subject, string $body ): DeliveryOutcome {
		$reason = __( 'WordPress could not send the email.', 'copydesk' );
		$mailer = null;
		$hooks  = array(
			// On a site that turns all its mail into HTML, a title's markup would come alive.
			'wp_mail_content_type' => static fn (): string => 'text/plain',
			'phpmailer_init'       => static function ( mixed $phpmailer ) use ( $uid, &$mailer ): void {
				if ( $phpmailer instanceof PHPMailer ) {
					$mailer = $phpmailer;
					self::identify( $mailer, sprintf( '<%s@%s>', $uid, wp_parse_url( home_url(), PHP_URL_HOST ) ) );
				}
			},
			'wp_mail_failed'       => static function ( mixed $error ) use ( &$reason ): void {
				$reason = $error instanceof WP_Error ? $error->get_error_message() : $reason;
			},
		);
		// Last, after the plugins that restyle every message.
		foreach ( $hooks as $hook => $callback ) {
			add_filter( $hook, $callback, PHP_INT_MAX );
		}
		try {
			$sent = wp_mail(
				$to,
				$subject,
				$body,
				array(
					'Content-Type: text/plain; charset=UTF-8',
					'Auto-Submitted: auto-generated',
					"X-Copydesk-ID: $uid",
				)
			);
		} finally {
			foreach ( $hooks as $hook => $callback ) {
				remove_filter( $hook, $callback, PHP_INT_MAX );
			}
			// WordPress reuses the mailer, and would give the site's next email this ID too.
			if ( $mailer ) {
				self::identify( $mailer, '' );
			}
		}
		// The reason is kept for the settings page, so it must not name anyone.
		return new DeliveryOutcome( (bool) $sent, $sent ? '' : str_ireplace( $to, '…', $reason ) );
	}

	private static function identify( PHPMailer $mailer, string $id ): void {
		$mailer->MessageID = $id; // phpcs:ignore WordPress.NamingConventions.ValidVariableName -- PHPMailer's name.
	}
}
