<?php

namespace Copydesk\Moves\Saves;

/**
 * How far a save has come.
 *
 * @internal
 */
enum Stage {
	/** A route has said what the post's next write is for. */
	case Claimed;

	/** WordPress is about to write the row. */
	case Opened;

	/** The row is written, with meta and terms still to come. */
	case Written;

	/** All is stored. Only a save with a postponed move stays on the stack this long. */
	case Stored;
}
