<?php

namespace Copydesk\Features\Changes\Copies;

use Copydesk\Features\Changes\Merge\Piece;
use Copydesk\Moves\Texts\Markup;

/**
 * WordPress filters the whole text for whoever saves it, so an Author's edit to one paragraph would strip an
 * Editor's embed from another. This filters only what the user wrote.
 *
 * @internal
 */
final class TrustedMarkup {
	private const ELEMENTS = '#<(iframe|script|style|svg|form|object)\b[^>]*>.*?</\1\s*>#is';

	/**
	 * @param string $column   A column of the posts table.
	 * @param string $given    What the user sent.
	 * @param string $filtered What WordPress made of it.
	 * @param string $stored   What the post holds, which someone was allowed to save.
	 */
	public static function keep( string $column, string $given, string $filtered, string $stored ): string {
		if ( $given === $filtered || current_user_can( 'unfiltered_html' ) ) {
			return $filtered;
		}
		// A form sends other line ends than were stored.
		if ( self::lines( $given ) === self::lines( $stored ) ) {
			return $stored;
		}
		if ( 'post_content' !== $column ) {
			return $filtered;
		}

		$given   = self::lines( $given );
		$mark    = bin2hex( random_bytes( 8 ) );
		$trusted = array();
		foreach ( self::at_risk( self::lines( $stored ) ) as $index => $html ) {
			if ( str_contains( $given, $html ) ) {
				$trusted[ "<!--$mark:$index-->" ] = $html;
			}
		}
		if ( array() === $trusted ) {
			return $filtered;
		}
		$kept = self::filter( $column, strtr( $given, array_flip( $trusted ) ) );
		// One that was put inside a tag or a comment comes back escaped, and is not put back.
		return (string) preg_replace( "/$mark:\\d+/", '', strtr( $kept, $trusted ) );
	}

	/** Whether the content has markup that the current user's own would lose. */
	public static function is_beyond_user( string $content ): bool {
		return ! current_user_can( 'unfiltered_html' )
			&& Markup::canonical( self::filter( 'post_content', $content ) ) !== Markup::canonical( $content );
	}

	public static function filter( string $column, string $value ): string {
		return (string) wp_unslash( sanitize_post_field( $column, wp_slash( $value ), 0, 'db' ) );
	}

	/**
	 * Blocks at any depth, and elements that KSES takes out whole.
	 *
	 * @return list<string>
	 */
	private static function at_risk( string $content ): array {
		preg_match_all( self::ELEMENTS, $content, $elements );
		$parts = $elements[0];
		foreach ( Piece::spans( $content ) as list( $start, $end ) ) {
			$parts[] = substr( $content, $start, $end - $start );
		}
		// The user's words must not end up inside a script that one block opens and another closes.
		$is_closed = static fn ( string $html ): bool =>
			preg_match_all( '#<(script|style)\b#i', $html ) === preg_match_all( '#</(script|style)\b#i', $html );
		return array_values( array_filter( array_unique( $parts ), $is_closed ) );
	}

	private static function lines( string $text ): string {
		return str_replace( "\r\n", "\n", $text );
	}
}
