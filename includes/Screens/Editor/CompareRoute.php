<?php

namespace Copydesk\Screens\Editor;

use Copydesk\Guard\IncomingValues;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\PostAccess;
use Copydesk\Moves\PostState;
use Copydesk\Moves\Texts\Text;
use Copydesk\Moves\Texts\TextCopies;
use Copydesk\Moves\Texts\TextReader;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * POST /copydesk/v1/posts/{id}/compare: a post's text and an earlier one, for "What changed". It
 * stores nothing.
 *
 * @internal
 */
final class CompareRoute {
	public function __construct(
		private readonly PostAccess $post_access,
		private readonly PostState $post_state,
		private readonly TextCopies $copies,
		private readonly TextReader $texts,
	) {}

	public function register(): void {
		$string = array( 'type' => 'string' );
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/compare',
			array(
				'methods'             => 'POST',
				'permission_callback' => array( $this->post_access, 'can_move' ),
				'callback'            => array( $this, 'handle' ),
				'args'                => array(
					// A fingerprint, or `live`. By default, the user's latest approval or send-back.
					'since' => $string + array( 'pattern' => '^([0-9a-f]{64}|live)$' ),
					// The post as an editor holds it, for a text that has no copy.
					'shown' => array(
						'type'       => 'object',
						'properties' => array_fill_keys( array( 'title', 'content', 'excerpt' ), $string ),
					),
				),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function handle( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		if ( null === $post ) {
			return MoveErrors::no_workflow();
		}
		$after  = $this->texts->of( $post );
		$since  = $request['since'] ?? $this->post_state->of( $post )['since']['fingerprint'] ?? '';
		$shown  = null === $request['shown'] ? null : $this->shown( $post, $request['shown'] );
		$before = $this->recorded( $post, $since, array_filter( array( $after, $shown ) ) );

		return array(
			// Meta outside `shown` has changed too, and nobody knows from what, so all of it shows as new.
			'before'      => $before
				? ReadableText::of( $before )
				: ( $shown ? array( 'meta' => array() ) + ReadableText::of( $shown ) : null ),
			'after'       => ReadableText::of( $after ),
			'fingerprint' => $after->fingerprint(),
			'is_shown'    => $shown?->fingerprint() === $after->fingerprint(),
			'is_exact'    => $shown?->fingerprint() === $since,
		);
	}

	/**
	 * @param array<Text> $at_hand Texts that need no looking up.
	 */
	private function recorded( WP_Post $post, string $since, array $at_hand ): ?Text {
		if ( 'live' === $since ) {
			$live = apply_filters( 'copydesk_internal_compare_with', null, $since, $post );
			return $live instanceof Text ? $live : null;
		}
		foreach ( $at_hand as $text ) {
			if ( $text->fingerprint() === $since ) {
				return $text;
			}
		}
		return '' === $since ? null : $this->copies->find( $post->ID, $since );
	}

	/**
	 * @param array<string, mixed> $fields As WordPress's own route takes them.
	 */
	private function shown( WP_Post $post, array $fields ): Text {
		$record = new WP_REST_Request( 'POST' );
		$record->set_body_params( $fields );
		$changes = IncomingValues::from_request(
			$record,
			$post->post_type,
			array(
				'post_title'   => $fields['title'] ?? null,
				'post_content' => $fields['content'] ?? null,
				'post_excerpt' => $fields['excerpt'] ?? null,
			)
		);
		// WordPress's route gives this one taxonomy under a name of its own.
		if ( is_string( $fields['format'] ?? null ) ) {
			$changes['terms']['post_format'] = 'standard' === $fields['format']
				? array()
				: array( "post-format-{$fields['format']}" );
		}
		return $this->texts->of( $post, $changes );
	}
}
