<?php

namespace Copydesk\Features\Preview;

use Copydesk\Platform\PlainText;
use stdClass;

/**
 * A stored preview link.
 *
 * @internal
 */
final class PreviewLink {
	private function __construct(
		public readonly int $id,
		public readonly int $post_id,
		public readonly int $user_id,
		public readonly int $expires,
		public readonly bool $single_use,
		private readonly string $reader_hash,
	) {}

	public static function from_row( stdClass $row ): self {
		return new self(
			(int) $row->id,
			(int) $row->post_id,
			(int) $row->user_id,
			(int) strtotime( "$row->expires_gmt UTC" ),
			(bool) $row->single_use,
			$row->reader_hash
		);
	}

	public function is_used(): bool {
		return '' !== $this->reader_hash;
	}

	public function admits( ?string $reader ): bool {
		return ! $this->single_use
			|| ( null !== $reader && hash_equals( $this->reader_hash, PreviewToken::hash( $reader ) ) );
	}

	public function expires_gmt(): string {
		return gmdate( 'Y-m-d\TH:i:s', $this->expires );
	}

	/** The expiry by the site's calendar and clock, to the second and with the zone, as its reader may be anywhere. */
	public function expires_label(): string {
		$time = preg_match( '/(?<!\\\\)[gh]/', (string) get_option( 'time_format' ) ) ? 'g:i:s a' : 'H:i:s';
		$zone = (string) wp_date( 'T', $this->expires );
		return sprintf(
			/* translators: 1: a date, 2: a time, 3: a time zone, such as CET. */
			__( '%1$s at %2$s %3$s', 'copydesk' ),
			wp_date( get_option( 'date_format' ) ? get_option( 'date_format' ) : 'Y-m-d', $this->expires ),
			wp_date( $time, $this->expires ),
			preg_match( '/^[A-Za-z]+$/', $zone )
				? $zone
				: 'UTC' . str_replace( '+00:00', '', (string) wp_date( 'P', $this->expires ) )
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	public function to_array(): array {
		return array(
			'id'            => $this->id,
			'expires_gmt'   => $this->expires_gmt(),
			'expires_label' => $this->expires_label(),
			'single_use'    => $this->single_use,
			'used'          => $this->is_used(),
			'created_by'    => PlainText::user_name( $this->user_id ),
		);
	}
}
