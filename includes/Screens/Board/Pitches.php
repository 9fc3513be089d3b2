<?php

namespace Copydesk\Screens\Board;

use WP_Error;

/**
 * Adds a post at the first step, from a title alone.
 *
 * @internal
 */
final class Pitches {
	private const MAX_TITLE_LENGTH = 500;

	public function __construct( private readonly BoardFilterReader $board_filter_reader ) {}

	/**
	 * @return array<string, array<string, mixed>>
	 */
	public static function rest_args(): array {
		return BoardFilters::rest_args() + array(
			'title' => array(
				'type'     => 'string',
				'required' => true,
			),
		);
	}

	/**
	 * The post takes its type and its category from the filters.
	 *
	 * @param array<string, mixed>  $params A `title`, and the filters.
	 * @param array<string, string> $meta
	 * @return array{id: int}|WP_Error
	 */
	public function add( array $params, array $meta = array() ): array|WP_Error {
		$filters = $this->board_filter_reader->from( $params );
		$type    = $filters ? ReadablePosts::types( $filters->types(), 'create_posts' )[0] ?? null : null;
		if ( null === $filters || null === $type ) {
			$message = __( 'Sorry, you are not allowed to add posts here.', 'copydesk' );
			return new WP_Error( 'rest_cannot_create', $message, array( 'status' => 403 ) );
		}
		$title = self::title( $params['title'] );
		if ( $title instanceof WP_Error ) {
			return $title;
		}

		$has_category = $filters->category && current_user_can( 'assign_term', $filters->category );
		$post         = array(
			'post_type'     => $type,
			'post_status'   => $filters->board->workflow->first()->status->slug,
			'post_title'    => wp_slash( $title ),
			'post_category' => $has_category ? array( $filters->category ) : array(),
			'meta_input'    => wp_slash( $meta ),
		);
		$post_id      = wp_insert_post( $post, true );
		if ( $post_id instanceof WP_Error ) {
			$post_id->add_data( array( 'status' => 'db_insert_error' === $post_id->get_error_code() ? 500 : 400 ) );
			return $post_id;
		}
		return array( 'id' => $post_id );
	}

	/** What was typed is text, and WordPress keeps titles as HTML. */
	private static function title( string $typed ): string|WP_Error {
		$title = trim( (string) preg_replace( '/[\s\p{Cc}]+/u', ' ', $typed ) );
		if ( '' !== $title && mb_strlen( $title ) <= self::MAX_TITLE_LENGTH ) {
			return strtr(
				$title,
				array(
					'<' => '&lt;',
					'>' => '&gt;',
				)
			);
		}
		/* translators: %s: A number of characters. */
		$message = __( 'Give the post a title of up to %s characters.', 'copydesk' );
		return new WP_Error(
			'copydesk_invalid_title',
			sprintf( $message, number_format_i18n( self::MAX_TITLE_LENGTH ) ),
			array( 'status' => 400 )
		);
	}
}
