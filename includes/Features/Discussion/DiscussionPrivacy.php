<?php

namespace Copydesk\Features\Discussion;

/**
 * The discussion's part in WordPress's export and erasure of personal data.
 *
 * @internal
 */
final class DiscussionPrivacy {
	private const KEY       = 'copydesk-discussion';
	private const PAGE_SIZE = 500;

	public function __construct( private readonly Comments $comments, private readonly Followers $followers ) {}

	/**
	 * @param array<string, mixed> $exporters
	 * @return array<string, mixed>
	 */
	public function add_exporter( array $exporters ): array {
		$exporters[ self::KEY ] = array(
			'exporter_friendly_name' => __( 'Editorial discussion', 'copydesk' ),
			'callback'               => $this->export( ... ),
		);
		return $exporters;
	}

	/**
	 * @param array<string, mixed> $erasers
	 * @return array<string, mixed>
	 */
	public function add_eraser( array $erasers ): array {
		$erasers[ self::KEY ] = array(
			'eraser_friendly_name' => __( 'Editorial discussion', 'copydesk' ),
			'callback'             => $this->erase( ... ),
		);
		return $erasers;
	}

	/**
	 * @return array{data: list<array<string, mixed>>, done: bool}
	 */
	private function export( string $email, int $page = 1 ): array {
		$user     = get_user_by( 'email', $email );
		$offset   = ( $page - 1 ) * self::PAGE_SIZE;
		$comments = $user ? $this->comments->of_user( $user->ID, self::PAGE_SIZE, $offset ) : array();
		$choices  = $user ? $this->followers->of_user( $user->ID, self::PAGE_SIZE, $offset ) : array();
		_prime_post_caches( array_merge( array_column( $comments, 'post_id' ), array_keys( $choices ) ), false, false );

		$items = array();
		foreach ( $comments as $comment ) {
			$items[] = self::item(
				"comment-$comment->id",
				$comment->post_id,
				array(
					array( __( 'Date (UTC)', 'copydesk' ), $comment->date_gmt ),
					array( __( 'Comment', 'copydesk' ), $comment->text ),
				)
			);
		}
		foreach ( $choices as $post_id => $follows ) {
			$answer  = $follows ? __( 'Yes', 'copydesk' ) : __( 'No', 'copydesk' );
			$items[] = self::item(
				"follow-$post_id",
				$post_id,
				array( array( __( 'Following', 'copydesk' ), $answer ) )
			);
		}
		return array(
			'data' => $items,
			'done' => max( count( $comments ), count( $choices ) ) < self::PAGE_SIZE,
		);
	}

	/**
	 * @return array{items_removed: bool, items_retained: bool, messages: list<string>, done: bool}
	 */
	private function erase( string $email ): array {
		$user     = get_user_by( 'email', $email );
		$comments = $user && $this->comments->delete_of_user( $user->ID );
		$choices  = $user && $this->followers->delete_of_user( $user->ID );
		return array(
			'items_removed'  => $comments || $choices,
			'items_retained' => false,
			'messages'       => array(),
			'done'           => true,
		);
	}

	/**
	 * @param list<array{string, string}> $pairs Names and values.
	 * @return array<string, mixed>
	 */
	private static function item( string $id, int $post_id, array $pairs ): array {
		$data = array();
		foreach ( array(
			array( __( 'Post', 'copydesk' ), get_post( $post_id )->post_title ?? '' ),
			...$pairs,
		) as $pair ) {
			$data[] = array(
				'name'  => $pair[0],
				// The report prints values as HTML.
				'value' => esc_html( $pair[1] ),
			);
		}
		return array(
			'group_id'    => self::KEY,
			'group_label' => __( 'Editorial discussion', 'copydesk' ),
			'item_id'     => "copydesk-$id",
			'data'        => $data,
		);
	}
}
