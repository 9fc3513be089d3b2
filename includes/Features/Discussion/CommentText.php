<?php

namespace Copydesk\Features\Discussion;

/**
 * Reads the links and @mentions in plain text.
 *
 * @phpstan-type Part array{type: 'text'|'link'|'mention', text: string}
 *
 * @internal
 */
final class CommentText {
	// A link ends before the punctuation of the sentence around it, but keeps brackets that it opens.
	private const LINK = '\bhttps?://(?:\([^\s()<>]*\)|[^\s()<>"“”\p{C}\x{3001}\x{3002}\x{FF01}-\x{FF1F}])++';

	// Not the @ of an email address.
	private const MENTION = '(?<![a-z0-9_@/.])@[a-z0-9_](?:[a-z0-9_.%-]*[a-z0-9_])?';

	/** One kind of line break, and no other control characters. */
	public static function clean( string $text ): string {
		$text = (string) preg_replace( '/\r\n?/', "\n", wp_check_invalid_utf8( $text, true ) );
		$text = (string) preg_replace( '/[^\P{Cc}\n\t]/u', '', $text );
		return 1 === preg_match( '/[^\s\p{Z}\x{200B}]/u', $text ) ? trim( $text ) : '';
	}

	/**
	 * @return list<Part> Joined, they give the text.
	 */
	public static function parts( string $text ): array {
		$runs  = preg_split( '~(' . self::LINK . '|' . self::MENTION . ')~iu', $text, -1, PREG_SPLIT_DELIM_CAPTURE );
		$parts = array();
		foreach ( false === $runs ? array( $text ) : $runs as $position => $run ) {
			if ( 0 === $position % 2 ) {
				$parts[] = self::part( 'text', $run );
			} elseif ( '@' === $run[0] ) {
				$parts[] = self::part( 'mention', $run );
			} else {
				$link    = rtrim( $run, ".,;:!?'" );
				$parts[] = self::part( 'link', $link );
				$parts[] = self::part( 'text', substr( $run, strlen( $link ) ) );
			}
		}
		return array_values( array_filter( $parts, static fn ( array $part ): bool => '' !== $part['text'] ) );
	}

	/**
	 * @return list<string> In lower case, without the @.
	 */
	public static function handles( string $text ): array {
		$mentions = array_filter(
			self::parts( $text ),
			static fn ( array $part ): bool => 'mention' === $part['type']
		);
		return array_values( array_unique( array_map( self::handle( ... ), array_column( $mentions, 'text' ) ) ) );
	}

	public static function handle( string $mention ): string {
		return strtolower( substr( $mention, 1 ) );
	}

	/**
	 * @param 'text'|'link'|'mention' $type
	 * @return Part
	 */
	private static function part( string $type, string $text ): array {
		return compact( 'type', 'text' );
	}
}
