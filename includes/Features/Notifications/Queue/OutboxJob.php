<?php

namespace Copydesk\Features\Notifications\Queue;

/**
 * A piece of work in the outbox.
 *
 * @internal
 */
final class OutboxJob {
	/** The lane of the jobs that work out who is told what. */
	public const PLANNING = 'plan';
	public const EMAIL    = 'email';

	/**
	 * @param string $uid  The same at every attempt, and whenever the job is planned again.
	 * @param string $kind `batch` and `overdue` plan the others: `moves`, `activities`, `reminder` and `webhook`.
	 * @param string $lane Where it goes: PLANNING, EMAIL or a webhook's ID.
	 */
	public function __construct(
		public readonly string $uid,
		public readonly string $batch,
		public readonly string $kind,
		public readonly string $lane,
		public readonly int $user_id = 0,
		public readonly string $data = '',
		public readonly int $attempts = 0,
	) {}

	public static function new_uid(): string {
		return bin2hex( random_bytes( 16 ) );
	}

	/** The job that starts a batch. */
	public static function planning( string $kind, string $data = '' ): self {
		$uid = self::new_uid();
		return new self( $uid, $uid, $kind, self::PLANNING, 0, $data );
	}

	/** An email that this job plans. */
	public function email( string $kind, int $user_id, string $data ): self {
		return new self( md5( "$this->uid:$kind:$user_id" ), $this->batch, $kind, self::EMAIL, $user_id, $data );
	}
}
