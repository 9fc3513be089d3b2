<?php

namespace Copydesk\Moves\Texts;

use Copydesk\Workflow\Reasons;
use WP_Error;
use WP_Post;

/**
 * Compares the fingerprint that a person says they have seen with the stored text's. Ask under the
 * post's lock, before the request writes anything.
 *
 * @internal
 */
final class Sighting {
	public function __construct( private readonly TextReader $texts ) {}

	public function error( ?WP_Post $stored, ?string $seen ): ?WP_Error {
		// Nobody else has written to a post that was never saved, and its editor starts from defaults.
		if ( null === $seen || '' === $seen || null === $stored || 'auto-draft' === $stored->post_status ) {
			return null;
		}
		$fingerprint = $this->texts->fresh( $stored )->fingerprint();
		return $fingerprint === $seen ? null : new WP_Error(
			'copydesk_text_changed',
			Reasons::text_changed()->message,
			array(
				'status'      => 409,
				'fingerprint' => $fingerprint,
			)
		);
	}
}
