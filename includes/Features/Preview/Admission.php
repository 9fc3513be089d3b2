<?php

namespace Copydesk\Features\Preview;

use WP_Error;
use WP_Post;

/**
 * The right to read one post. The shared page and the REST route both get it here.
 *
 * @internal
 */
final class Admission {
	public const UNAVAILABLE = 'copydesk_preview_unavailable';
	public const PUBLISHED   = 'copydesk_preview_published';
	public const UNOPENED    = 'copydesk_preview_unopened';

	public function __construct( public readonly PreviewLink $link, public readonly WP_Post $post ) {}

	/** The post to draw. A change is drawn as its live post. */
	public function shown(): WP_Post {
		return apply_filters( 'copydesk_internal_previewed_post', $this->post );
	}

	/** One answer for every cause, so that it tells nothing about the link or the post. */
	public static function unavailable(): WP_Error {
		return new WP_Error(
			self::UNAVAILABLE,
			__( 'The link may have expired or been used already, or part of it may be missing. Ask the person who sent it for a new one.', 'copydesk' ),
			array( 'status' => 404 )
		);
	}
}
