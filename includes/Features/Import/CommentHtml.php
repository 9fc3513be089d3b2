<?php

namespace Copydesk\Features\Import;

use Copydesk\Platform\PlainText;
use WP_HTML_Tag_Processor;

/**
 * Turns the limited HTML of an editorial comment into plain text.
 *
 * @internal
 */
final class CommentHtml {
	/** Keeps what the tags meant: a link's address, where a quotation or line ends, and what was struck out. */
	public static function to_text( string $html ): string {
		$tags = new WP_HTML_Tag_Processor( wp_check_invalid_utf8( $html, true ) );
		$text = '';
		$link = '';
		while ( $tags->next_token() ) {
			$name = $tags->get_token_name();
			if ( '#text' === $name ) {
				$text .= $tags->get_modifiable_text();
			} elseif ( 'A' === $name && ! $tags->is_tag_closer() ) {
				$href = $tags->get_attribute( 'href' );
				$link = is_string( $href ) ? trim( $href ) : '';
			} elseif ( 'A' === $name ) {
				$text .= str_ends_with( $text, $link ) ? '' : " ($link)";
				$link  = '';
			} elseif ( 'DEL' === $name ) {
				$text .= '~';
			} elseif (
				'BR' === $name
				|| ( in_array( $name, array( 'BLOCKQUOTE', 'P', 'LI' ), true ) && ! str_ends_with( $text, "\n" ) )
			) {
				$text .= "\n";
			}
		}
		// The processor stops at a tag that never ends, and the words after it must not be lost.
		return trim(
			$tags->paused_at_incomplete_token() ? PlainText::text( wp_check_invalid_utf8( $html, true ) ) : $text
		);
	}
}
