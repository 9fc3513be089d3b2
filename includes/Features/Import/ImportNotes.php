<?php

namespace Copydesk\Features\Import;

/**
 * Collects what an import cannot carry over as it was, in plain-text sentences.
 *
 * @internal
 */
final class ImportNotes {
	/** @var list<string> */
	private array $sentences = array();

	public function add( string $format, string ...$values ): void {
		$this->sentences[] = array() === $values ? $format : sprintf( $format, ...$values );
	}

	/**
	 * @return list<string>
	 */
	public function all(): array {
		return array_values( array_unique( $this->sentences ) );
	}

	/** Fits the name or description of a status or field into the settings, and says so if it was cut. */
	public function fit( string $text, int $length, string $owner ): string {
		if ( mb_strlen( $text ) <= $length ) {
			return $text;
		}
		$this->add(
			/* translators: 1: A status or field. 2: A number. */
			__( 'The name or description of “%1$s” is shortened to %2$s characters.', 'copydesk' ),
			$owner,
			number_format_i18n( $length )
		);
		return mb_substr( $text, 0, $length - 1 ) . '…';
	}
}
