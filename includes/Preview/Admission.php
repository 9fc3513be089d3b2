<?php

namespace Copydesk\Preview;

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

	private function __construct( public readonly Link $link, public readonly WP_Post $post ) {}

	/**
	 * @param string|null $reader The visitor's own secret, by which a single-use link knows them again.
	 * @param bool        $claim  Whether the visitor has asked to use up a single-use link.
	 */
	public static function request( mixed $token, ?string $reader, bool $claim ): self|WP_Error {
		$token = Secret::read( $token );
		$link  = null === $token ? null : Links::find( $token );
		$post  = $link ? get_post( $link->post_id ) : null;
		if ( ! $link || ! $post instanceof WP_Post || ! Sharing::covers( $post->post_type ) ) {
			return self::unavailable();
		}
		if ( is_post_publicly_viewable( $post ) ) {
			return new WP_Error(
				self::PUBLISHED,
				__( 'This has been published.', 'copydesk' ),
				array(
					'status' => 410,
					'link'   => get_permalink( $post ),
				)
			);
		}
		if ( ! Sharing::is_upcoming( $post->post_status ) ) {
			return self::unavailable();
		}
		if ( $link->single_use && ! $link->is_used() ) {
			if ( ! $claim || null === $reader ) {
				return new WP_Error( self::UNOPENED, __( 'This link works once. After you open it, it will not work in any other browser.', 'copydesk' ), array( 'status' => 428 ) );
			}
			Links::claim( $link, $reader );
			// Read again, to learn who won.
			$link = Links::find( (string) $token );
		}
		return $link?->admits( $reader ) ? new self( $link, $post ) : self::unavailable();
	}

	/** One answer for every cause, so that it tells nothing about the link or the post. */
	public static function unavailable(): WP_Error {
		return new WP_Error( self::UNAVAILABLE, __( 'The link may have expired or been used already, or part of it may be missing. Ask the person who sent it for a new one.', 'copydesk' ), array( 'status' => 404 ) );
	}
}
