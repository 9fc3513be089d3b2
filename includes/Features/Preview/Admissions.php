<?php

namespace Copydesk\Features\Preview;

use WP_Error;
use WP_Post;

/**
 * Decides whom a link lets in. The shared page and the REST route both ask here.
 *
 * @internal
 */
final class Admissions {
	public function __construct(
		private readonly PreviewLinks $preview_links,
		private readonly PreviewSharing $preview_sharing,
	) {}

	/**
	 * @param string|null $reader The visitor's own secret, by which a single-use link knows them again.
	 * @param bool        $claim  Whether the visitor has asked to use up a single-use link.
	 */
	public function request( mixed $token, ?string $reader, bool $claim ): Admission|WP_Error {
		$token = PreviewToken::read( $token );
		$link  = null === $token ? null : $this->preview_links->find( $token );
		$post  = $link ? get_post( $link->post_id ) : null;
		if ( ! $link || ! $post instanceof WP_Post || ! $this->preview_sharing->covers( $post->post_type ) ) {
			return Admission::unavailable();
		}
		if ( is_post_publicly_viewable( $post ) ) {
			return new WP_Error(
				Admission::PUBLISHED,
				__( 'This has been published.', 'copydesk' ),
				array(
					'status' => 410,
					'link'   => get_permalink( $post ),
				)
			);
		}
		if ( ! PreviewSharing::is_upcoming( $post->post_status ) ) {
			return Admission::unavailable();
		}
		if ( $link->single_use && ! $link->is_used() ) {
			if ( ! $claim || null === $reader ) {
				return new WP_Error(
					Admission::UNOPENED,
					__( 'This link works once. After you open it, it will not work in any other browser.', 'copydesk' ),
					array( 'status' => 428 )
				);
			}
			$this->preview_links->claim( $link, $reader );
			// Read again, to learn who won.
			$link = $this->preview_links->find( (string) $token );
		}
		return $link?->admits( $reader ) ? new Admission( $link, $post ) : Admission::unavailable();
	}
}
