<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Guard\AdminNotices;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;

/**
 * How many posts of a list moved, and why the others did not.
 *
 * @internal
 */
final class BulkReport {
	private const NAMED_FOR_EACH_REASON = 10;

	/** @var array<int, string> New statuses, by post ID. */
	private array $moved = array();

	/** @var array<string, list<int>> Post IDs, by reason. */
	private array $refused = array();

	public function __construct( private readonly AdminNotices $admin_notices, private readonly Statuses $statuses ) {}

	public function moved( int $post_id, string $status ): void {
		$this->moved[ $post_id ] = $status;
	}

	public function refused( int $post_id, string $why ): void {
		$this->refused[ $why ][] = $post_id;
	}

	public function send(): void {
		$moved   = count( $this->moved );
		$refused = array_sum( array_map( 'count', $this->refused ) );
		if ( 1 === $moved && 0 === $refused ) {
			$this->admin_notices->add(
				'success',
				sprintf(
					/* translators: 1: A post's title in quotation marks. 2: A status. */
					__( '%1$s moved to %2$s.', 'copydesk' ),
					self::name( key( $this->moved ) ),
					$this->statuses->label( current( $this->moved ) )
				)
			);
		} elseif ( $moved ) {
			$this->admin_notices->add(
				'success',
				/* translators: %s: A number of posts. */
				sprintf( _n( '%s post moved.', '%s posts moved.', $moved, 'copydesk' ), number_format_i18n( $moved ) )
			);
		}
		if ( $refused ) {
			$text = sprintf(
				/* translators: %s: A number of posts. */
				_n( '%s post was not moved.', '%s posts were not moved.', $refused, 'copydesk' ),
				number_format_i18n( $refused )
			);
			$this->admin_notices->add(
				'warning',
				$text,
				array_map( self::explain( ... ), array_keys( $this->refused ), $this->refused )
			);
		}
	}

	/**
	 * @param list<int> $post_ids
	 */
	private static function explain( string $why, array $post_ids ): string {
		$names  = array_map( self::name( ... ), array_slice( $post_ids, 0, self::NAMED_FOR_EACH_REASON ) );
		$others = count( $post_ids ) - count( $names );
		if ( $others ) {
			/* translators: %s: A number of posts. */
			$names[] = sprintf( _n( '%s more', '%s more', $others, 'copydesk' ), number_format_i18n( $others ) );
		}
		/* translators: 1: Posts' titles. 2: Why they were not moved. */
		return sprintf( _x( '%1$s: %2$s', 'posts and a reason', 'copydesk' ), wp_sprintf_l( '%l', $names ), $why );
	}

	private static function name( int $post_id ): string {
		$post = $post_id ? get_post( $post_id ) : null;
		// The ID came from the URL, so it may be that of any post.
		if ( null === $post || ! post_type_exists( $post->post_type ) || ! current_user_can( 'read_post', $post_id ) ) {
			return "#$post_id";
		}
		/* translators: %s: A post's title. */
		return sprintf( _x( '“%s”', 'post title', 'copydesk' ), PlainText::title( $post->post_title ) );
	}
}
