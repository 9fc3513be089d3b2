<?php

namespace Copydesk\Moves\Approvals;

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
}
