<?php

namespace Copydesk\Features\Import;

use Copydesk\Platform\PlainText;

/**
 * A way in which another plugin stores a field's values.
 *
 * @internal
 */
enum ValueFormat: string {
	case Text      = 'text';
	case Paragraph = 'paragraph';
	case Html      = 'html';
	case Checkbox  = 'checkbox';
	case Date      = 'date';
	case User      = 'user';

	/** For a field of Edit Flow, or of PublishPress Planner, which has the same types. */
	public static function of_editorial_type( string $type ): ?self {
		return in_array( $type, array( 'location', 'number' ), true ) ? self::Text : self::tryFrom( $type );
	}

	public function is_text(): bool {
		return in_array( $this, array( self::Text, self::Paragraph, self::Html ), true );
	}

	/** The type of the Copydesk field that takes such values. */
	public function field_type(): string {
		return self::Html === $this ? 'text' : $this->value;
	}

	/**
	 * @return string|null The value as Copydesk stores it: empty for none, null when it cannot be read.
	 */
	public function convert( string $stored ): ?string {
		$stored = trim( $stored );
		if ( '' === $stored || ( '0' === $stored && ! $this->is_text() ) ) {
			return '';
		}
		$value = match ( $this ) {
			self::Text => $stored,
			self::Paragraph => str_replace( array( "\r\n", "\r" ), "\n", $stored ),
			self::Html => PlainText::text( $stored ),
			self::Checkbox => in_array( $stored, array( 'false', 'off', 'no' ), true ) ? '' : '1',
			self::Date => self::date( $stored ),
			self::User => ctype_digit( $stored ) && get_userdata( (int) $stored ) ? (string) (int) $stored : null,
		};
		// get_post_meta() would unserialize such a value.
		return null === $value
			|| is_serialized( $stored )
			|| is_serialized( $value )
			|| 1 !== preg_match( '//u', $value )
			? null
			: $value;
	}

	private static function date( string $stored ): ?string {
		// Edit Flow's timestamps hold the local time as if it were UTC.
		$text = preg_match( '/^-?\d{1,11}$/D', $stored ) ? gmdate( 'Y-m-d', (int) $stored ) : $stored;
		return preg_match( '/^(\d{4})-(\d\d)-(\d\d)(?!\d)/', $text, $parts )
			&& checkdate( (int) $parts[2], (int) $parts[3], (int) $parts[1] )
			? $parts[0]
			: null;
	}
}
