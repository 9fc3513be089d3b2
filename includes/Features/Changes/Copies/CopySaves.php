<?php

namespace Copydesk\Features\Changes\Copies;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Proposals;
use Copydesk\Features\Changes\VersionWriter;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Keeps a copy a copy, whatever saves it, and its record in step with the trash.
 *
 * @internal
 */
final class CopySaves {
	public function __construct(
		private readonly Changes $changes,
		private readonly VersionWriter $version_writer,
	) {}

	/**
	 * @param array<string, mixed> $data  The row to write, slashed.
	 * @param array<string, mixed> $given The caller's array, slashed.
	 * @return array<string, mixed>
	 */
	public function prepare( array $data, WP_Post $copy, array $given ): array {
		$change = $this->changes->of_copy( $copy );
		if ( null === $change || $this->version_writer->is_writing( $copy->ID ) ) {
			return $data;
		}
		foreach ( array( 'post_title', 'post_content', 'post_excerpt', 'post_content_filtered' ) as $column ) {
			if ( is_string( $given[ $column ] ?? null ) ) {
				$data[ $column ] = wp_slash(
					TrustedMarkup::keep(
						$column,
						wp_unslash( $given[ $column ] ),
						wp_unslash( $data[ $column ] ),
						$copy->$column
					)
				);
			}
		}
		return array_replace(
			$data,
			array(
				'post_type' => $copy->post_type,
				'post_name' => '',
			)
		);
	}

	/**
	 * After the guard, which does not look at a type that has since lost its workflow.
	 *
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function settle( array $data, WP_Post $copy ): array {
		if ( null === $this->changes->of_copy( $copy ) ) {
			return $data;
		}
		$status = Statuses::is_live( $data['post_status'] ) || 'inherit' === $data['post_status']
			? $copy->post_status
			: $data['post_status'];
		return array_replace(
			$data,
			array(
				'post_type'   => $copy->post_type,
				'post_status' => $status,
				'post_name'   => '',
			)
		);
	}

	/** Core makes a slug up after the write if the row has none. */
	public function no_slug( mixed $override, WP_Post $copy ): mixed {
		return $this->changes->of_copy( $copy ) ? '' : $override;
	}

	/** Without a sample of its address, neither editor offers to edit a slug that would be thrown away. */
	public function no_sample( mixed $sample, WP_Post $copy ): mixed {
		return $this->changes->of_copy( $copy ) ? array( '', '' ) : $sample;
	}

	/** Footnotes are filtered like content, and the editor sends them back with every other field. */
	public function keep_meta( mixed $check, WP_Post $copy, string $key, mixed $value ): mixed {
		$stored = (array) get_post_meta( $copy->ID );
		$is_one = 1 === count( $stored[ $key ] ?? array() ) && is_string( $value ) && $stored[ $key ][0] !== $value;
		return $is_one
			&& ! $this->version_writer->is_writing( $copy->ID )
			&& sanitize_meta( $key, $stored[ $key ][0], 'post', $copy->post_type ) === $value
			? true
			: $check;
	}

	/** A proposal is announced when it first has something in it, not when it is opened. */
	public function on_stored( WP_Post $copy ): void {
		$change  = $this->changes->of_copy( $copy );
		$touched = $this->version_writer->is_writing( $copy->ID ) ? Change::FED : Change::EDITED;
		if ( $change?->is_open() && $change->touched < $touched ) {
			$this->changes->update( $change, array( 'touched' => $touched ) );
			if ( Change::UNTOUCHED === $change->touched ) {
				do_action( 'copydesk_internal_change_edited', $copy->ID, $change->live_id, get_current_user_id() );
			}
		}
	}

	public function on_transition( string $status, WP_Post $copy ): void {
		$change = $this->changes->of_copy( $copy );
		if ( 'trash' === $status && $change?->is_open() ) {
			$this->changes->update(
				$change,
				array(
					'state'   => Change::DISCARDED,
					'due_gmt' => null,
					'job'     => null,
					'held'    => '',
				)
			);
		} elseif ( 'trash' !== $status && Change::DISCARDED === $change?->state ) {
			$this->changes->update( $change, array( 'state' => Change::OPEN ) );
		}
	}

	public function refuse_restoring( mixed $check, WP_Post $copy ): mixed {
		$change = $this->changes->of_copy( $copy );
		if ( null === $change || null === $this->changes->read( 'open_for', $change->live_id ) ) {
			return $check;
		}
		// Core's own screen would not say why.
		if ( in_array( $GLOBALS['pagenow'] ?? '', array( 'post.php', 'edit.php' ), true ) ) {
			wp_die(
				esc_html( Proposals::superseded() ),
				'',
				array(
					'response'  => 409,
					'back_link' => true,
				)
			);
		}
		return false;
	}

	/**
	 * Whoever may edit the live post may work on its change, whoever proposed it.
	 *
	 * @param array<string> $caps
	 * @return array<string>
	 */
	public function map_caps( array $caps, int $user_id, WP_Post $copy ): array {
		$change = $this->changes->of_copy( $copy );
		$live   = $change ? get_post( $change->live_id ) : null;
		return $live && user_can( $user_id, 'edit_post', $live->ID )
			? map_meta_cap( 'edit_post', $user_id, $live->ID )
			: $caps;
	}
}
