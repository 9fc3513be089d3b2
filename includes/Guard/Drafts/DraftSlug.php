<?php

namespace Copydesk\Guard\Drafts;

use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use stdClass;
use WP_Post;

/**
 * A draft has no slug until someone types one or it goes live, and does not compete for it till then.
 *
 * @internal
 */
final class DraftSlug {
	/** @var array<int, string> The titles of rows being written without a slug. By post ID, with 0 for a new post. */
	private array $blank = array();

	public function __construct( private readonly DraftLike $draft_like, private readonly Workflows $workflows ) {}

	/**
	 * Takes back what core has done to the slug for the status that was asked for.
	 *
	 * @param array<string, mixed> $data    The row to write, slashed.
	 * @param array<string, mixed> $postarr The caller's array, sanitized and with defaults.
	 * @return array<string, mixed>
	 */
	public function prepare( array $data, array $postarr ): array {
		if ( ! $this->workflows->covers( $data['post_type'] ) ) {
			return $data;
		}
		$stored = empty( $postarr['ID'] ) ? null : get_post( (int) $postarr['ID'] );
		$asked  = self::asked( $postarr, $stored );

		if ( '' === $asked && Statuses::is_custom( $data['post_status'] ) ) {
			$data['post_name'] = '';
		} elseif ( $stored && 'pending' === $data['post_status'] && '' === $data['post_name'] ) {
			// Whoever cannot publish may not change a pending post's slug. Core goes further, and erases it.
			$data['post_name'] = 'pending' === $stored->post_status && '' !== $asked ? $stored->post_name : $asked;
		} elseif (
			'' !== $asked && 'inline-save' === ( $postarr['action'] ?? '' ) && $this->draft_like->post( $stored )
		) {
			// Quick Edit shows at once which slug a draft will get.
			$data['post_name'] = wp_unique_post_slug(
				$data['post_name'],
				$stored->ID,
				'publish',
				$stored->post_type,
				$stored->post_parent
			);
		}
		return $data;
	}

	/**
	 * Notes a slug that must stay blank, once the guard has settled on the status.
	 *
	 * @param array<string, mixed> $data
	 */
	public function expect( array $data, int $post_id ): void {
		unset( $this->blank[ $post_id ] );
		if ( empty( $data['post_name'] ) && $this->draft_like->status( $data['post_status'], $data['post_type'] ) ) {
			$this->blank[ $post_id ] = stripslashes( $data['post_title'] );
		}
	}

	/** Answers wp_unique_post_slug(), through which core also fills in a blank slug after the write. */
	public function leave_alone(
		mixed $override,
		mixed $slug,
		mixed $post_id,
		mixed $status,
		mixed $post_type
	): mixed {
		// Core still names the type that was asked for when the guard has kept the old one.
		$type = isset( $this->blank[ (int) $post_id ] ) && $post_id ? get_post_type( (int) $post_id ) : $post_type;
		if ( ! $this->draft_like->status( $status, $type ) ) {
			return $override;
		}
		foreach ( array( (int) $post_id, 0 ) as $key ) {
			if (
				$post_id
				&& isset( $this->blank[ $key ] )
				&& (string) sanitize_title( $this->blank[ $key ], (string) $post_id ) === (string) $slug
			) {
				unset( $this->blank[ $key ] );
				return '';
			}
		}
		return $slug;
	}

	/** REST shows at once which slug a draft will get. */
	public function make_unique( mixed $prepared ): mixed {
		if ( $prepared instanceof stdClass && ! empty( $prepared->post_name ) ) {
			$post_id = (int) ( $prepared->ID ?? 0 );
			$type    = substr( (string) current_filter(), strlen( 'rest_pre_insert_' ) );
			if (
				$this->draft_like->status(
					$prepared->post_status ?? ( $post_id ? get_post_status( $post_id ) : null ),
					$type
				)
			) {
				$prepared->post_name = wp_unique_post_slug(
					$prepared->post_name,
					$post_id,
					'publish',
					$type,
					(int) ( $prepared->post_parent ?? 0 )
				);
			}
		}
		return $prepared;
	}

	/**
	 * The slug that the caller gave, or else the stored one.
	 *
	 * @param array<string, mixed> $postarr
	 */
	public static function asked( array $postarr, ?WP_Post $stored ): string {
		$slug = (string) ( $postarr['post_name'] ?? $stored?->post_name );
		if ( empty( $slug ) ) {
			return '';
		}
		return $slug === $stored?->post_name ? $slug : sanitize_title( $slug );
	}
}
