<?php

namespace Copydesk\History;

use Copydesk\Lifecycle\Installer;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * Writes the history.
 *
 * @internal
 */
final class Recorder {
	public static function on_moved( Move $move ): void {
		$latest = Entries::latest( array( $move->post_id ) )[ $move->post_id ] ?? null;
		self::append( $move, self::kind( $move ), $latest?->to === $move->from ? max( 0, time() - $latest->timestamp() ) : null );
	}

	public static function on_transition( mixed $status, mixed $earlier_status, mixed $post ): void {
		if ( $post instanceof WP_Post && in_array( $earlier_status, array( 'new', 'auto-draft' ), true ) && Workflows::for_type( $post->post_type )?->step( $post->post_status ) ) {
			Installer::ensure();
			self::append( new Move( $post->ID, $post->post_type, '', $post->post_status, 0, '' ), 'created', null );
		}
	}

	public static function on_deleted( int $post_id, WP_Post $post ): void {
		global $wpdb;
		// Not only for types with a workflow: this one may have had one.
		if ( 'revision' !== $post->post_type ) {
			Installer::ensure();
			$wpdb->delete( Table::name(), array( 'post_id' => $post_id ) );
		}
	}

	private static function kind( Move $move ): string {
		$workflow = Workflows::for_type( $move->post_type );
		$to       = $workflow?->position( $move->to );
		return match ( true ) {
			$move->undo => 'undo',
			$move->skip => 'skip',
			null !== $to && $to < ( $workflow->position( $move->from ) ?? -1 ) => 'back',
			default => 'move',
		};
	}

	private static function append( Move $move, string $kind, ?int $stayed ): void {
		global $wpdb;
		// A table in the three-byte charset would refuse the whole row over one emoji.
		$note = 'utf8mb4' === $wpdb->charset ? $move->note : wp_encode_emoji( $move->note );
		$wpdb->insert(
			Table::name(),
			array(
				'post_id'     => $move->post_id,
				'user_id'     => $move->user_id,
				'from_status' => $move->from,
				'to_status'   => $move->to,
				'kind'        => $kind,
				'route'       => $move->route,
				'note'        => $note,
				'stayed'      => $stayed,
				'date_gmt'    => gmdate( 'Y-m-d H:i:s' ),
			)
		);
	}
}
