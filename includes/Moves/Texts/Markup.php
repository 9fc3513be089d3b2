<?php

namespace Copydesk\Moves\Texts;

use WP_HTML_Tag_Processor;

/**
 * Rewrites HTML so that it no longer shows which editor saved it, or for whom. The editors and KSES
 * change line ends, entities, quoting and whitespace, and Notes leave anchors; a reader sees none of it.
 *
 * @internal
 */
final class Markup {
	/** Whitespace beside these tags is not drawn. */
	private const BOXES = '/^(?:P|DIV|H[1-6]|[OUD]L|LI|D[TD]'
		. '|T(?:ABLE|HEAD|BODY|FOOT|[RDH])|FIG(?:URE|CAPTION)|BLOCKQUOTE|PRE|[BH]R)$/D';

	/** As strict as the block parser: a comment that it would not take for a block must not pass for one. */
	private const DELIMITER = '#^\s+(?<closer>/)?wp:(?:core/)?(?<name>[a-z][a-z0-9_/-]*)\s+'
		. '(?:(?<attributes>\{.*\})\s+)?(?<void>/)?$#sD';

	/** @var list<string> */
	private array $parts = array();

	/** The text since the last tag. */
	private string $text = '';

	private bool $follows_box = true;

	private int $open_pres = 0;

	/** @var list<bool> For each open `mark`, whether it anchors a Note. */
	private array $marks = array();

	private function __construct( private readonly WP_HTML_Tag_Processor $tokens ) {}

	/** Only for comparing: the result is not meant to be shown. */
	public static function canonical( string $html ): string {
		$html = str_replace( array( "\r\n", "\r" ), "\n", $html );
		// An escaped bracket starts no shortcode, so it must not become a plain one.
		$escaped = (string) preg_replace(
			'/&(?:#0*91(?!\d);?|#x0*5b(?![\da-f]);?|lsqb;|lbrack;)/i',
			'&amp;#91;',
			$html
		);
		return ( new self( new WP_HTML_Tag_Processor( $escaped ) ) )->rewrite() ?? "<!unfinished>$html";
	}

	/** The same for content and excerpts, where blank lines make paragraphs unless there are blocks. */
	public static function canonical_prose( string $html ): string {
		return self::canonical( str_contains( $html, '<!-- wp:' ) ? $html : wpautop( $html ) );
	}

	/** Orders the keys of decoded JSON or meta, and spells its entities as KSES would. */
	public static function canonical_data( mixed $data ): mixed {
		if ( is_string( $data ) ) {
			return str_replace(
				"\r\n",
				"\n",
				str_contains( $data, '&' ) ? wp_kses_normalize_entities( $data ) : $data
			);
		}
		if ( ! is_array( $data ) && ! is_object( $data ) ) {
			return $data;
		}
		$data = array_map( self::canonical_data( ... ), (array) $data );
		// Where keys are IDs or positions, their order may be the order on the page.
		if (
			array() === array_filter( $data, 'is_array' ) && array() === array_filter( array_keys( $data ), 'is_int' )
		) {
			ksort( $data );
		}
		return $data;
	}

	/** Null when the HTML ends inside a tag or comment, which the tokens would leave out. */
	private function rewrite(): ?string {
		while ( $this->tokens->next_token() ) {
			match ( $this->tokens->get_token_type() ) {
				'#text'    => $this->text .= $this->tokens->get_modifiable_text(),
				'#tag'     => $this->tag( (string) $this->tokens->get_tag() ),
				'#comment' => $this->comment( $this->tokens->get_modifiable_text() ),
				default    => $this->add(
					'<!' . $this->tokens->get_token_type() . self::escape( $this->tokens->get_modifiable_text() ) . '>',
					false
				),
			};
		}
		$this->add( '', true );
		return $this->tokens->paused_at_incomplete_token() ? null : implode( $this->parts );
	}

	private function tag( string $name ): void {
		$is_box = 1 === preg_match( self::BOXES, $name );
		if ( $this->tokens->is_tag_closer() ) {
			if ( 'MARK' !== $name || ! array_pop( $this->marks ) ) {
				$this->add( "</$name>", $is_box );
			}
			$this->open_pres = max( 0, $this->open_pres - (int) ( 'PRE' === $name ) );
			return;
		}

		$attributes = $this->attributes();
		if ( 'MARK' === $name ) {
			$is_anchor     = array( 'class' => 'wp-note' )
				=== array_diff_key( $attributes, array( 'data-id' => true ) );
			$this->marks[] = $is_anchor;
			if ( $is_anchor ) {
				return;
			}
		}
		$tag = $name;
		foreach ( $attributes as $attribute => $value ) {
			$tag .= ' ' . self::escape( (string) $attribute ) . '="' . self::escape( $value ) . '"';
		}
		// The tag of a script, style or iframe comes with its contents.
		$this->add( "<$tag>" . self::escape( $this->tokens->get_modifiable_text() ), $is_box );
		$this->open_pres += (int) ( 'PRE' === $name );
	}

	/**
	 * @return array<string, string>
	 */
	private function attributes(): array {
		$attributes = array();
		foreach ( $this->tokens->get_attribute_names_with_prefix( '' ) ?? array() as $name ) {
			$value = $this->tokens->get_attribute( (string) $name );
			$value = is_string( $value ) ? $value : '';
			$value = match ( $name ) {
				'style' => implode( ';', array_filter( array_map( 'trim', explode( ';', $value ) ) ) ),
				// Before 6.7, WordPress adds it to links as they are saved.
				'rel'   => implode( ' ', array_diff( explode( ' ', $value ), array( 'noopener', '' ) ) ),
				default => $value,
			};
			if ( '' !== $value || ! in_array( $name, array( 'style', 'rel', 'class' ), true ) ) {
				$attributes[ $name ] = $value;
			}
		}
		ksort( $attributes );
		return $attributes;
	}

	private function comment( string $text ): void {
		$attributes = preg_match( self::DELIMITER, $text, $block, PREG_UNMATCHED_AS_NULL )
			? json_decode( $block['attributes'] ?? '{}', true )
			: null;
		if ( ! is_array( $attributes ) ) {
			$this->add( '<!--' . self::escape( $text ) . '-->', false );
			return;
		}
		if ( is_array( $attributes['metadata'] ?? null ) ) {
			unset( $attributes['metadata']['noteId'] );
			if ( array() === $attributes['metadata'] ) {
				unset( $attributes['metadata'] );
			}
		}
		ksort( $attributes );
		$json = (string) wp_json_encode( self::canonical_data( $attributes ) );
		$this->add( "<!block {$block['closer']}{$block['name']} " . self::escape( $json ) . "{$block['void']}>", true );
	}

	private function add( string $markup, bool $is_box ): void {
		$text = $this->text;
		if ( 0 === $this->open_pres ) {
			$text = (string) preg_replace( '/[ \t\n\f]+/', ' ', $text );
			$text = $this->follows_box ? ltrim( $text, ' ' ) : $text;
			$text = $is_box ? rtrim( $text, ' ' ) : $text;
		}
		$this->parts[]     = self::escape( $text ) . $markup;
		$this->text        = '';
		$this->follows_box = $is_box;
	}

	/** Not htmlspecialchars(), which loses bytes that are not UTF-8. */
	private static function escape( string $text ): string {
		return str_replace( array( '&', '<', '>', '"' ), array( '&amp;', '&lt;', '&gt;', '&quot;' ), $text );
	}
}
