<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Workflow\Move;

/**
 * An approval is a person's own word.
 *
 * @internal
 */
final class Presence {
	/** False while a program acts in the user's name. Nothing that it does approves, skips or keeps an approval. */
	public static function in_person(): bool {
		return (bool) apply_filters( 'copydesk_internal_in_person', true );
	}

	/** The same for a move that has been made. One that is recovered was made in another request. */
	public static function made( Move $move ): bool {
		return doing_action( 'copydesk_internal_move_recovered' ) ? 'ability' !== $move->route : self::in_person();
	}
}
