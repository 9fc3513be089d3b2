<?php

namespace Copydesk\Features\Changes\Copies;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\ChangeTable;

/**
 * While Copydesk is off, a copy would be a draft that anyone could publish as a duplicate. It waits in a post
 * type that nothing registers, which WordPress neither lists nor opens.
 *
 * @internal
 */
final class CopyParking {
	public const POST_TYPE = 'copydesk_change';

	public function __construct( private readonly Changes $changes, private readonly CopyCleanup $copy_cleanup ) {}

	public function park(): void {
		$this->retype( true );
	}

	public function restore(): void {
		$this->retype( false );
	}

	/** Without our table, nothing could ever open them again. */
	public function erase(): void {
		foreach ( $this->changes->copy_ids() as $post_id ) {
			$change = $this->changes->read( 'post_id', $post_id );
			if ( $change ) {
				$this->copy_cleanup->hand_over( $change );
				unstick_post( $post_id );
				$this->copy_cleanup->delete( $change );
			}
		}
	}

	private function retype( bool $parks ): void {
		global $wpdb;
		if ( ! get_option( Changes::IN_USE ) ) {
			return;
		}
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT c.post_id, c.post_type FROM %i c JOIN $wpdb->posts p ON p.ID = c.post_id",
				ChangeTable::name()
			)
		);
		foreach ( (array) $rows as $row ) {
			$wpdb->update(
				$wpdb->posts,
				array( 'post_type' => $parks ? self::POST_TYPE : $row->post_type ),
				array( 'ID' => $row->post_id )
			);
			clean_post_cache( (int) $row->post_id );
			wp_cache_delete( _count_posts_cache_key( $row->post_type ), 'counts' );
			wp_cache_delete( _count_posts_cache_key( $row->post_type, 'readable' ), 'counts' );
		}
	}
}
