<?php

namespace Copydesk\Moves\Fields;

/**
 * An editorial field. Its value is post meta, and an empty one is stored as no meta or a falsy value.
 *
 * @internal
 */
final class EditorialField {
	public const MAX_TEXT_LENGTH = 1000;

	public const MAX_PARAGRAPH_LENGTH = 10000;

	/** In characters, for a text or a paragraph. */
	public readonly int $max_length;

	/**
	 * @param string       $type    `text`, `paragraph`, `checkbox`, `date` (Y-m-d), `select` (one of the options)
	 *                              or `user` (an ID).
	 * @param list<string> $options
	 */
	public function __construct(
		public readonly string $key,
		public readonly string $meta_key,
		public readonly string $label,
		public readonly string $type,
		public readonly string $description = '',
		public readonly array $options = array(),
	) {
		$this->max_length = self::max_length_of( $type );
	}

	public static function max_length_of( string $type ): int {
		return 'paragraph' === $type ? self::MAX_PARAGRAPH_LENGTH : self::MAX_TEXT_LENGTH;
	}

	/** Any stored value as the field's own type, which an administrator may have changed since. */
	public function cast( mixed $value ): string|int|bool {
		$value = is_scalar( $value ) ? $value : '';
		return match ( $this->type ) {
			'checkbox' => wp_validate_boolean( $value ),
			'user' => is_numeric( $value ) ? max( 0, (int) $value ) : 0,
			// A form sends each line break as CRLF, which is no edit and no longer than the LF that was typed.
			'text', 'paragraph' => str_replace( array( "\r\n", "\r" ), "\n", (string) $value ),
			default => (string) $value,
		};
	}

	public function is_filled( mixed $value ): bool {
		$value = $this->cast( $value );
		return ( is_string( $value ) ? '' !== trim( $value ) : (bool) $value ) && null === $this->problem( $value );
	}

	/** Why the field cannot take a value, as a sentence. Any field can be empty. */
	public function problem( mixed $value ): ?string {
		$value = $this->cast( $value );
		if ( in_array( $value, array( '', 0, false ), true ) ) {
			return null;
		}
		$text    = (string) $value;
		$problem = match ( $this->type ) {
			'text', 'paragraph' => mb_strlen( $text ) <= $this->max_length
				? null
				/* translators: 1: The name of a field. 2: A number. */
				: __( '“%1$s” can be at most %2$s characters long. Shorten it.', 'copydesk' ),
			/* translators: %s: The name of a field. */
			'date' => self::is_date( $text ) ? null : __( '“%s” must be a date, written as YYYY-MM-DD.', 'copydesk' ),
			'select' => in_array( $text, $this->options, true )
				? null
				/* translators: %s: The name of a field. */
				: __( '“%s” must be one of its options.', 'copydesk' ),
			'user' => get_userdata( (int) $value ) && is_user_member_of_blog( (int) $value )
				? null
				/* translators: %s: The name of a field. */
				: __( '“%s” must be a user of this site.', 'copydesk' ),
			default => null,
		};
		return null === $problem
			? null
			: sprintf( $problem, $this->label, number_format_i18n( $this->max_length ) );
	}

	private static function is_date( string $text ): bool {
		return preg_match( '/^(\d{4})-(\d\d)-(\d\d)$/D', $text, $parts )
			&& checkdate( (int) $parts[2], (int) $parts[3], (int) $parts[1] );
	}
}
