<?php

namespace Copydesk\Features\Notifications;

use Copydesk\Platform\PlainText;
use WP_Post;

/**
 * What WordPress stores as HTML, as plain text for a message.
 *
 * @internal
 */
final class MessageText {
	private const MAX_TITLE_LENGTH = 200;

	public static function title( WP_Post $post ): string {
		$title = self::shorten( self::decode( $post->post_title ), self::MAX_TITLE_LENGTH );
		return '' === $title ? __( '(no title)', 'copydesk' ) : $title;
	}

	/** Empty for nobody, or a deleted user. */
	public static function name( int $user_id ): string {
		return self::line( PlainText::user_name( $user_id ) ?? '' );
	}

	public static function site(): string {
		$name = self::decode( (string) get_option( 'blogname' ) );
		return '' === $name ? (string) wp_parse_url( home_url(), PHP_URL_HOST ) : $name;
	}

	/** Text that cannot start a line or a header of its own. */
	public static function line( string $text ): string {
		return trim( (string) preg_replace( '/[\p{Cc}\p{Zl}\p{Zp}]+/u', ' ', wp_check_invalid_utf8( $text, true ) ) );
	}

	/** Marks every line as quoted, so that none can pass for ours. */
	public static function quote( string $text ): string {
		return implode(
			"\n",
			array_map(
				static fn ( string $line ): string => '> ' . self::line( $line ),
				array_filter( (array) preg_split( '/\R/u', $text ), 'is_string' )
			)
		);
	}

	public static function shorten( string $text, int $length ): string {
		return mb_strlen( $text ) > $length ? mb_substr( $text, 0, $length - 1 ) . '…' : $text;
	}

	public static function more( int $count ): string {
		/* translators: %s: A number of posts that a list leaves out. */
		return sprintf( _n( 'And %s more.', 'And %s more.', $count, 'copydesk' ), number_format_i18n( $count ) );
	}

	private static function decode( string $html ): string {
		return self::line( PlainText::text( $html ) );
	}
}
