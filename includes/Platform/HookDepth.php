<?php

namespace Copydesk\Platform;

/**
 * How many hooks are running. All the hooks of one save fire at the same depth, and those of a save
 * that a plugin makes from within it fire deeper, which is the only way to tell the two apart.
 *
 * @internal
 */
final class HookDepth {
	public static function now(): int {
		return count( $GLOBALS['wp_current_filter'] ?? array() );
	}
}
