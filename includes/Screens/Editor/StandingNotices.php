<?php

namespace Copydesk\Screens\Editor;

use WP_Post;

/**
 * Words the notices that stay at the top of an editor for as long as the post stands as it does.
 *
 * @internal
 */
final class StandingNotices {
	public const SENT_BACK = 'copydesk-sent-back';

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public static function add_to_state( array $state, WP_Post $post ): array {
		$texts = array(
			self::SENT_BACK     => self::sent_back( $state['sent_back'] ?? null ),
			'copydesk-returned' => self::returned( $state ),
			'copydesk-locked'   => self::locked( $state['locked'] ?? null ),
			'copydesk-approved' => $state['can_edit']
				? self::approved( $state, 'future' === $post->post_status )
				: null,
		);

		$state['notices'] ??= array();
		foreach ( array_filter( $texts ) as $id => $text ) {
			$state['notices'][] = array(
				'id'     => $id,
				'status' => 'copydesk-approved' === $id && $state['edit_outdates'] ? 'info' : 'warning',
				'text'   => $text,
			);
		}
		return $state;
	}

	/**
	 * @param array<string, mixed>|null $entry
	 */
	private static function sent_back( ?array $entry ): ?string {
		if ( null === $entry ) {
			return null;
		}
		$lead = '' === $entry['user_name']
			/* translators: %s: A status. */
			? sprintf( __( 'Sent back from %s.', 'copydesk' ), $entry['from_label'] )
			/* translators: 1: A status. 2: A person's name. */
			: sprintf( __( 'Sent back from %1$s by %2$s.', 'copydesk' ), $entry['from_label'], $entry['user_name'] );
		return self::with_reason( $lead, $entry['note'] );
	}

	/**
	 * @param array<string, mixed> $state
	 */
	private static function returned( array $state ): ?string {
		if ( empty( $state['returned'] ) ) {
			return null;
		}
		// As they are now: those on record may have been cleared since.
		$blockers = array_column( $state['moves'], 'blockers', 'to' )['publish'] ?? array();
		return self::with_reason(
			__( 'This post is no longer scheduled. It keeps its date, and has to be scheduled again.', 'copydesk' ),
			implode( ' ', array_column( $blockers, 'message' ) )
		);
	}

	private static function with_reason( string $lead, string $reason ): string {
		/* translators: 1: "Sent back from Draft by Sam." 2: The reason given. */
		return '' === $reason ? $lead : sprintf( __( '%1$s Reason: %2$s', 'copydesk' ), $lead, $reason );
	}

	private static function locked( ?string $why ): ?string {
		return null === $why ? null : sprintf(
			/* translators: %s: A sentence that says who can edit the post. */
			__( '%s Changes that you make here cannot be saved, so copy any text that you want to keep.', 'copydesk' ),
			$why
		);
	}

	/**
	 * What an edit would cost, or has cost. It shows from the start, as an autosave asks nobody.
	 *
	 * @param array<string, mixed> $state
	 */
	private static function approved( array $state, bool $is_scheduled ): ?string {
		$required = array_filter(
			$state['approvals'] ?? array(),
			static fn ( array $step ): bool => $step['required']
		);
		if ( empty( $state['edit_outdates'] ) ) {
			return empty( $state['returned'] ) ? self::outdated( $required, $state['fingerprint'] ?? '' ) : null;
		}
		$names = self::names(
			$required,
			static fn ( array $given ): bool => ! $given['mine'] && $given['fingerprint'] === $state['fingerprint']
		);
		return sprintf(
			$is_scheduled
				/* translators: %s: People's names. */
				? __( 'Approved by %s. An edit to the text, or an earlier date, will need approving again and takes the post off the schedule.', 'copydesk' )
				/* translators: %s: People's names. */
				: __( 'Approved by %s. An edit to the text will need approving again.', 'copydesk' ),
			$names ?? __( 'a reviewer', 'copydesk' )
		);
	}

	/**
	 * @param array<array<string, mixed>> $steps
	 */
	private static function outdated( array $steps, string $fingerprint ): ?string {
		$names = self::names(
			array_filter( $steps, static fn ( array $step ): bool => $step['count'] < $step['needed'] ),
			static fn ( array $given ): bool => $given['outdated'] && $given['fingerprint'] !== $fingerprint
		);
		return null === $names
			? null
			: sprintf(
				/* translators: %s: People's names. */
				__( 'The text has changed since %s approved it, so it needs approving again.', 'copydesk' ),
				$names
			);
	}

	/**
	 * @param array<array<string, mixed>>          $steps
	 * @param callable(array<string, mixed>): bool $counts Whether an approval's giver is named.
	 */
	private static function names( array $steps, callable $counts ): ?string {
		$names = array_map(
			static fn ( array $given ): string =>
				'' === $given['name'] ? __( 'a deleted user', 'copydesk' ) : $given['name'],
			array_column( array_filter( array_merge( ...array_column( $steps, 'given' ) ), $counts ), null, 'user' )
		);
		return array() === $names ? null : wp_sprintf( '%l', array_values( $names ) );
	}
}
