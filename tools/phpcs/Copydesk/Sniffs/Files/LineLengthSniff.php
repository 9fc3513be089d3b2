<?php

declare( strict_types = 1 );

namespace Copydesk\Sniffs\Files;

use PHP_CodeSniffer\Files\File;
use PHP_CodeSniffer\Standards\Generic\Sniffs\Files\LineLengthSniff as GenericLineLengthSniff;

/** Limits the length of lines, except those that translation tools need whole. */
final class LineLengthSniff extends GenericLineLengthSniff {

	private const TEXT = '\'(?:[^\'\\\\]|\\\\.)*\'';

	/**
	 * @param File                             $file
	 * @param array<int, array<string, mixed>> $tokens
	 * @param int                              $next   The first token of the following line.
	 */
	protected function checkLineLength( $file, $tokens, $next ): void {
		$last = $next - 1;
		// phpcs:ignore WordPress.NamingConventions -- The parent's.
		if ( $tokens[ $last ]['column'] + $tokens[ $last ]['length'] - 1 <= $this->lineLimit ) {
			return;
		}

		$first = $last;
		while ( $tokens[ $first ]['column'] > 1 ) {
			--$first;
		}
		$line = trim( $file->getTokensAsString( $first, $next - $first ) );
		$open = array_key_last( $tokens[ $last ]['nested_parenthesis'] ?? array() );

		if ( ! $this->is_exempt( $line, null === $open ? '' : $tokens[ $open - 1 ]['content'] ) ) {
			parent::checkLineLength( $file, $tokens, $next );
		}
	}

	/** @param string $call The function that the line is an argument of. */
	private function is_exempt( string $line, string $call ): bool {
		$text = self::TEXT;
		$lead = '(?:return |echo |[?:.] |\?[?:] |[^()]* \.?=>? )?';

		return str_starts_with( $line, '/* translators:' )
			|| preg_match( "/^$lead(?:esc_html|esc_attr)?_(?:_|e|x|ex)\( $text(?:, $text)* \)[,;]?$/", $line )
			|| ( preg_match( '/^_nx?(_noop)?$/', $call ) && preg_match( "/^$text,$/", $line ) );
	}
}
