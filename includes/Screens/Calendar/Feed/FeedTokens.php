<?php

namespace Copydesk\Screens\Calendar\Feed;

/**
 * Each person's token for this site's feed. Only its hash is stored, as user meta, which goes with the account.
 *
 * @internal
 */
final class FeedTokens {
	/** Ends the user's earlier token. Null when it could not be stored. */
	public function create( int $user_id ): ?string {
		// The ID finds the hash without a search through every user's meta.
		$token = "$user_id-" . bin2hex( random_bytes( 24 ) );
		return update_user_meta( $user_id, self::key(), hash( 'sha256', $token ) ) ? $token : null;
	}

	public function revoke( int $user_id ): void {
		delete_user_meta( $user_id, self::key() );
	}

	public function exists_for( int $user_id ): bool {
		return metadata_exists( 'user', $user_id, self::key() );
	}

	/** The ID of the token's owner, or 0. */
	public function owner( mixed $token ): int {
		if ( ! is_string( $token ) || ! preg_match( '/^([1-9]\d{0,17})-[0-9a-f]{48}$/D', $token, $parts ) ) {
			return 0;
		}
		$user = get_userdata( (int) $parts[1] );
		if ( ! $user || ( is_multisite() && is_user_spammy( $user ) ) ) {
			return 0;
		}
		$stored = get_user_meta( $user->ID, self::key(), true );
		return is_string( $stored ) && hash_equals( $stored, hash( 'sha256', $token ) ) ? $user->ID : 0;
	}

	private static function key(): string {
		global $wpdb;
		return $wpdb->get_blog_prefix() . 'copydesk_calendar_feed';
	}
}
