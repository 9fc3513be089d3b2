<?php

namespace Copydesk\Features\Changes\Merge;

use WP_Block_Parser;

/**
 * A top-level block, or a paragraph of the classic content between blocks.
 *
 * @internal
 */
final class Piece {
	private const GAP = "\n\n";

	/**
	 * @param string $gap The white space that parts it from the piece before.
	 */
	private function __construct( public readonly string $html, private readonly string $gap ) {}

	/**
	 * Cuts by offset, as parsing and serializing would not give the same bytes back.
	 *
	 * @return list<self>
	 */
	public static function split( string $content ): array {
		$parts = array();
		$done  = 0;
		foreach ( self::spans( $content ) as list( $start, $end, $depth ) ) {
			if ( 0 === $depth ) {
				array_push( $parts, ...self::paragraphs( substr( $content, $done, $start - $done ) ) );
				$parts[] = substr( $content, $start, $end - $start );
				$done    = $end;
			}
		}
		array_push( $parts, ...self::paragraphs( substr( $content, $done ) ) );

		$pieces = array();
		$gap    = '';
		foreach ( $parts as $part ) {
			if ( '' === trim( $part ) ) {
				$gap .= $part;
			} else {
				$pieces[] = new self( $part, $gap );
				$gap      = '';
			}
		}
		// Should the first come to follow another, it keeps the distance that its neighbour does.
		if ( array() !== $pieces ) {
			$pieces[0] = new self( $pieces[0]->html, $pieces[1]->gap ?? self::GAP );
		}
		return $pieces;
	}

	/**
	 * @param list<self> $pieces
	 */
	public static function join( array $pieces ): string {
		$content = '';
		foreach ( $pieces as $index => $piece ) {
			if ( $index > 0 ) {
				$needs_gap = ! $piece->is_block() && ! $pieces[ $index - 1 ]->is_block();
				$content  .= $needs_gap && substr_count( $piece->gap, "\n" ) < 2 ? self::GAP : $piece->gap;
			}
			$content .= $piece->html;
		}
		return $content;
	}

	/**
	 * Every closed block, in the order of their ends.
	 *
	 * @return list<array{int, int, int}> Start, end and depth.
	 */
	public static function spans( string $content ): array {
		$parser           = new WP_Block_Parser();
		$parser->document = $content;
		$parser->offset   = 0;
		$spans            = array();
		$open             = array();
		while ( true ) {
			list( $kind, , , $start, $length ) = $parser->next_token();
			if ( 'no-more-tokens' === $kind ) {
				return $spans;
			}
			$parser->offset = $start + $length;
			if ( 'block-opener' === $kind ) {
				$open[] = $start;
			} elseif ( 'void-block' === $kind || array() !== $open ) {
				$spans[] = array(
					'void-block' === $kind ? $start : array_pop( $open ),
					$parser->offset,
					count( $open ),
				);
			}
		}
	}

	private function is_block(): bool {
		return 1 === preg_match( '/^<!--\s+wp:/', $this->html );
	}

	/**
	 * @return list<string> The paragraphs and the white space around them.
	 */
	private static function paragraphs( string $html ): array {
		// Not \s, which in some locales matches a byte inside a UTF-8 character.
		$space = '[ \t\r\n]';
		$parts = preg_split(
			"/(^$space+|$space+\$|[ \\t\\r]*\\n[ \\t\\r]*\\n$space*)/D",
			$html,
			-1,
			PREG_SPLIT_DELIM_CAPTURE
		);
		return false === $parts ? array( $html ) : $parts;
	}
}
