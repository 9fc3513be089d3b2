<?php

namespace Copydesk\Features\Notifications;

use Copydesk\Features\Notifications\Queue\DeliveryOutcome;

/**
 * The last delivery's result, for each lane of the outbox.
 *
 * @phpstan-type Result array{ok: bool, message: string, time: int, test: bool, resume: int, failures: int, gone: bool}
 *
 * @internal
 */
final class DeliveryResults {
	private const MAX_LENGTH = 300;

	/**
	 * `resume` is the time before which the receiver asked not to be called. `failures` counts the
	 * attempts that have failed in a row, tests aside.
	 *
	 * @return Result|null
	 */
	public function get( string $lane ): ?array {
		$result = get_option( self::option( $lane ) );
		$absent = array(
			'failures' => 0,
			'gone'     => false,
		);
		/** @var Result|null */
		return is_array( $result ) ? $result + $absent : null;
	}

	public function record( string $lane, DeliveryOutcome $outcome, bool $test = false ): void {
		$result = array(
			'ok'       => $outcome->ok,
			'message'  => MessageText::shorten( MessageText::line( $outcome->message ), self::MAX_LENGTH ),
			'time'     => time(),
			'test'     => $test,
			'resume'   => $outcome->ok ? 0 : time() + $outcome->retry_after,
			'failures' => $outcome->ok ? 0 : ( $this->get( $lane )['failures'] ?? 0 ) + (int) ! $test,
			'gone'     => $outcome->gone,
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
