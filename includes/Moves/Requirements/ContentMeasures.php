<?php

namespace Copydesk\Moves\Requirements;

use Copydesk\Platform\PlainText;
use WP_HTML_Tag_Processor;

/**
 * Measures a post's content.
 *
 * @internal
 */
final class ContentMeasures {
	/** About how many letters make a word in Thai, Lao, Khmer and Burmese, which put no spaces between words. */
	private const LETTERS_PER_WORD = 4;

	/** Each Chinese or Japanese character counts as a word, as it does in word processors. */
	public static function count_words( string $html ): int {
		$text = (string) preg_replace(
			'#<!--.*?-->|<(?:br|hr|/?(?:p|div|h\d|li|t[dh]|figcaption|blockquote|pre|cite|summary))\b[^>]*>#is',
			' ',
			strip_shortcodes( $html )
		);
		$text = PlainText::text( wp_strip_all_tags( $text ) );
		$text = (string) preg_replace(
			'/(?=\p{L})[\p{Han}\p{Hiragana}\p{Katakana}ー]/u',
			' ',
			wp_check_invalid_utf8( $text, true ),
			-1,
			$characters
		);
		$text = (string) preg_replace( '/(?=\p{L})[\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}]/u', ' ', $text, -1, $letters );

		return $characters
			+ (int) ceil( $letters / self::LETTERS_PER_WORD )
			+ (int) preg_match_all( '/[\p{L}\p{N}][^\s\p{Z}—]*/u', $text );
	}

	/** Images marked as decorative need none, nor do the backgrounds of Cover blocks. */
	public static function count_images_without_alt( string $html ): int {
		$count = 0;
		$tags  = new WP_HTML_Tag_Processor( $html );
		while ( $tags->next_tag( array( 'tag_name' => 'IMG' ) ) ) {
			$alt           = $tags->get_attribute( 'alt' );
			$is_decorative = in_array( $tags->get_attribute( 'role' ), array( 'none', 'presentation' ), true )
				|| $tags->has_class( 'wp-block-cover__image-background' );
			if (
				$tags->get_attribute( 'src' ) && ! $is_decorative && ( ! is_string( $alt ) || self::is_blank( $alt ) )
			) {
				++$count;
			}
		}
		return $count;
	}

	public static function is_blank( string $text ): bool {
		return 1 === preg_match( '/^(?:[\s\p{Z}\p{Cf}]|&nbsp;)*+$/uD', $text );
	}
}
