<?php

namespace Copydesk\Notifications;

use Copydesk\Notifications\Queue\Outcome;

/**
 * The last delivery's result, for each lane of the outbox.
 *
 * @phpstan-type Result array{ok: bool, message: string, time: int, test: bool, resume: int}
 *
 * @internal
 */
final class Results {
	private const MAX_LENGTH = 300;

	/**
	 * `resume` is the time before which the receiver asked not to be called.
	 *
	 * @return Result|null
	 */
	public static function get( string $lane ): ?array {
		/** @var Result|false $result */
		$result = get_option( self::option( $lane ) );
		return is_array( $result ) ? $result : null;
	}

	public static function record( string $lane, Outcome $outcome, bool $test = false ): void {
		$result = array(
			'ok'      => $outcome->ok,
			'message' => Text::shorten( Text::line( $outcome->message ), self::MAX_LENGTH ),
			'time'    => time(),
			'test'    => $test,
			'resume'  => $outcome->ok ? 0 : time() + $outcome->retry_after,
		);
		update_option( self::option( $lane ), $result, false );
	}

	public static function forget( string $lane ): void {
		delete_option( self::option( $lane ) );
	}

	private static function option( string $lane ): string {
		return "copydesk_delivery_$lane";
	}
}
