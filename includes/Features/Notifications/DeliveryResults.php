<?php

namespace Copydesk\Features\Notifications;

use Copydesk\Features\Notifications\Queue\DeliveryOutcome;

/**
 * The last delivery's result, for each lane of the outbox.
 *
 * @phpstan-type Result array{ok: bool, message: string, time: int, test: bool, resume: int}
 *
 * @internal
 */
final class DeliveryResults {
	private const MAX_LENGTH = 300;

	/**
	 * `resume` is the time before which the receiver asked not to be called.
	 *
	 * @return Result|null
	 */
	public function get( string $lane ): ?array {
		/** @var Result|false $result */
		$result = get_option( self::option( $lane ) );
		return is_array( $result ) ? $result : null;
	}

	public function record( string $lane, DeliveryOutcome $outcome, bool $test = false ): void {
		$result = array(
			'ok'      => $outcome->ok,
			'message' => MessageText::shorten( MessageText::line( $outcome->message ), self::MAX_LENGTH ),
			'time'    => time(),
			'test'    => $test,
			'resume'  => $outcome->ok ? 0 : time() + $outcome->retry_after,
		);
		update_option( self::option( $lane ), $result, false );
	}

	public function forget( string $lane ): void {
		delete_option( self::option( $lane ) );
	}

	private static function option( string $lane ): string {
		return "copydesk_delivery_$lane";
	}
}
