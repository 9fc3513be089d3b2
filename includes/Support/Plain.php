<?php

namespace Copydesk\Support;

/**
 * Names and titles, which WordPress stores with entities, as plain text.
 *
 * @internal
 */
final class Plain {
	public static function text( string $stored ): string {
		return html_entity_decode( $stored, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
	}

	/** Null for nobody, or a deleted user. */
	public static function user_name( int $user_id ): ?string {
		$user = $user_id ? get_userdata( $user_id ) : false;
		return $user ? self::text( $user->display_name ) : null;
	}
}
