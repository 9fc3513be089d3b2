<?php

namespace Copydesk\Screens\Timeline;

use Copydesk\Features\Discussion\Comment;
use Copydesk\Features\Discussion\CommentText;
use Copydesk\Features\History\HistoryEntry;
use Copydesk\Moves\Approvals\Approval;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;

/**
 * Puts moves, approvals and comments into one shape, in words. Everything is plain text.
 *
 * @phpstan-import-type Part from CommentText
 * @phpstan-type Item array{key: string, type: string, summary: string, who: string, remarks: list<string>,
 *     date_gmt: string, parts: list<Part>, own: array{id: int, text: string}|null}
 *
 * @internal
 */
final class TimelineItems {
	public function __construct( private readonly Statuses $statuses ) {}

	/**
	 * @return Item
	 */
	public function move( HistoryEntry $entry ): array {
		$format = match ( $entry->kind ) {
			/* translators: 1: The earlier status. 2: The new status. */
			'back' => __( 'Sent back from %1$s to %2$s', 'copydesk' ),
			/* translators: 1: The earlier status. 2: The new status. */
			'skip' => __( 'Skipped from %1$s to %2$s', 'copydesk' ),
			/* translators: 1: The earlier status. 2: The new status. */
			'undo' => __( 'Undone, from %1$s to %2$s', 'copydesk' ),
			/* translators: 1: The earlier status. 2: The new status. */
			'return' => __( 'Returned from %1$s to %2$s', 'copydesk' ),
			/* translators: 1: The earlier status. 2: The new status. */
			default => __( 'From %1$s to %2$s', 'copydesk' ),
		};
		$summary = sprintf( $format, $this->statuses->label( $entry->from ), $this->statuses->label( $entry->to ) );
		$remarks = array( self::route( $entry->route ), self::change( $entry->change_id ) );
		return self::item( 'move', $entry, $summary, $remarks, self::parts( $entry->note, array() ) );
	}

	/**
	 * @return Item
	 */
	public function approval( Approval $approval ): array {
		$fate = match ( $approval->ended ) {
			'' => 'valid' === $approval->standing ? '' : __( 'out of date', 'copydesk' ),
			'withdrawn' => __( 'since withdrawn', 'copydesk' ),
			'renewed' => __( 'since renewed', 'copydesk' ),
			'applied' => '',
			default => __( 'no longer counts', 'copydesk' ),
		};
		return self::item(
			'approval',
			$approval,
			/* translators: %s: A status. */
			sprintf( __( 'Approved at %s', 'copydesk' ), $this->statuses->label( $approval->step ) ),
			array(
				$approval->with_move ? '' : self::route( $approval->route ),
				self::change( $approval->change_id ),
				$fate,
			),
			// The move shows the note.
			self::parts( $approval->with_move ? '' : $approval->note, array() )
		);
	}

	/**
	 * @return Item
	 */
	public function comment( Comment $comment ): array {
		$remarks = array( $comment->edited ? __( 'edited', 'copydesk' ) : '' );
		$item    = self::item( 'comment', $comment, '', $remarks, self::parts( $comment->text, $comment->mentions ) );

		$item['who'] = '' === $comment->user_name() ? __( 'A deleted user', 'copydesk' ) : $comment->user_name();
		if ( get_current_user_id() === $comment->user_id ) {
			$item['own'] = array(
				'id'   => $comment->id,
				'text' => $comment->text,
			);
		}
		return $item;
	}

	/**
	 * @param list<string> $remarks Empty ones are left out.
	 * @param list<Part>   $parts
	 * @return Item
	 */
	private static function item(
		string $type,
		HistoryEntry|Approval|Comment $record,
		string $summary,
		array $remarks,
		array $parts
	): array {
		$nobody = $record->user_id ? __( 'A deleted user', 'copydesk' ) : __( 'The site', 'copydesk' );
		return array(
			'key'      => "$type-$record->id",
			'type'     => $type,
			'summary'  => $summary,
			'who'      => PlainText::user_name( $record->user_id ) ?? $nobody,
			'remarks'  => array_values( array_filter( $remarks ) ),
			'date_gmt' => strtr( $record->date_gmt, ' ', 'T' ),
			'parts'    => $parts,
			'own'      => null,
		);
	}

	/**
	 * A mention that reached someone shows their name. Any other is text.
	 *
	 * @param array<string, int> $mentions
	 * @return list<Part>
	 */
	private static function parts( string $text, array $mentions ): array {
		$parts = CommentText::parts( $text );
		foreach ( $parts as $position => $part ) {
			if ( 'mention' === $part['type'] ) {
				$name               = PlainText::user_name( $mentions[ CommentText::handle( $part['text'] ) ] ?? 0 );
				$parts[ $position ] = array(
					'type' => null === $name ? 'text' : 'mention',
					'text' => null === $name ? $part['text'] : "@$name",
				);
			}
		}
		return $parts;
	}

	/** Nothing for `rest`, which is how the block editor and the board move posts. */
	private static function route( string $route ): string {
		return match ( $route ) {
			'rest', '' => '',
			'ability' => __( 'by an agent or automation', 'copydesk' ),
			'classic' => __( 'in the classic editor', 'copydesk' ),
			'quick-edit' => __( 'in Quick Edit', 'copydesk' ),
			'bulk-edit' => __( 'in Bulk Edit', 'copydesk' ),
			'list' => __( 'in the post list', 'copydesk' ),
			'xmlrpc' => __( 'over XML-RPC', 'copydesk' ),
			'email' => __( 'by email', 'copydesk' ),
			'customizer' => __( 'in the Customizer', 'copydesk' ),
			'elementor' => __( 'in Elementor', 'copydesk' ),
			'cli' => __( 'with WP-CLI', 'copydesk' ),
			'cron' => __( 'by a scheduled task', 'copydesk' ),
			'php' => __( 'by code', 'copydesk' ),
			default => $route,
		};
	}

	private static function change( int $change_id ): string {
		return $change_id ? __( 'in a change', 'copydesk' ) : '';
	}
}
