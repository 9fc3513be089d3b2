<?php

namespace Copydesk\Screens\Board;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\Workflows;
use WP_Error;

/**
 * The boards that the current user may see.
 *
 * @internal
 */
final class Boards {
	public function __construct( private readonly Workflows $workflows ) {}

	/**
	 * The boards of the post types that the current user works on.
	 *
	 * @return list<Board>
	 */
	public function all(): array {
		$groups = array();
		foreach ( $this->workflows->post_types() as $type ) {
			$workflow = $this->workflows->for_type( $type );
			if ( $workflow && ReadablePosts::can( $type, 'edit_posts' ) ) {
				$groups[ $workflow->id ][ implode( ' ', $workflow->slugs() ) ][ $type ] = $workflow;
			}
		}

		$boards = array();
		foreach ( $groups as $orders ) {
			foreach ( array_values( $orders ) as $index => $workflows ) {
				$types    = array_map( 'strval', array_keys( $workflows ) );
				$workflow = $workflows[ $types[0] ];
				$labels   = implode( wp_get_list_item_separator(), array_map( PlainText::post_type( ... ), $types ) );
				$name     = count( $orders ) > 1
					? sprintf(
						/* translators: 1: A workflow's name. 2: Names of post types. */
						_x( '%1$s (%2$s)', 'workflow and its post types', 'copydesk' ),
						$workflow->name,
						$labels
					)
					: $workflow->name;
				$boards[] = new Board(
					0 === $index ? $workflow->id : "$workflow->id.$types[0]",
					$name,
					$workflow,
					$types
				);
			}
		}
		return $boards;
	}

	/** The permission check of the routes that are about no single post. */
	public function permit(): bool|WP_Error {
		return array() !== $this->all() ? true : self::forbidden();
	}

	public static function forbidden(): WP_Error {
		return new WP_Error(
			'rest_forbidden',
			__( 'Sorry, you are not allowed to see the board or the calendar.', 'copydesk' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	/** The board of a post type, or else the one with a key, or else the first: links outlive settings. */
	public function find( string $key, string $type ): ?Board {
		$boards = $this->all();
		foreach ( $boards as $board ) {
			if ( in_array( $type, $board->types, true ) ) {
				return $board;
			}
		}
		return array_column( $boards, null, 'key' )[ $key ] ?? $boards[0] ?? null;
	}
}
