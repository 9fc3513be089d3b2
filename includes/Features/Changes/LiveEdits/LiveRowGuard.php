<?php

namespace Copydesk\Features\Changes\LiveEdits;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Copies\TrustedMarkup;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Features\Changes\PostVersions;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Texts\Text;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Settings\Statuses;
use stdClass;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * Keeps an edit that needs review out of a live post's row. REST refuses it. Other routes cannot, so their
 * words are held.
 *
 * @internal
 */
final class LiveRowGuard {
	private const FIELDS = array( 'title', 'content', 'excerpt', 'content_filtered' );

	public function __construct(
		private readonly Changes $changes,
		private readonly HeldWords $held_words,
		private readonly ReviewRule $review_rule,
		private readonly StaleEditors $stale_editors,
		private readonly TextReader $text_reader,
	) {}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function check_request(
		?WP_Error $error,
		Intent $intent,
		?WP_Post $stored,
		WP_REST_Request $request,
		stdClass $prepared
	): ?WP_Error {
		if ( $error || null === $stored || ! Statuses::is_live( $stored->post_status ) ) {
			return $error;
		}
		$missed   = $this->stale_editors->missed( $stored, $request[ StaleEditors::ARG ] );
		$is_bound = $this->review_rule->binds( get_current_user_id(), $stored->post_type )
			&& ! ReviewRule::takes_down( $stored->post_status, $prepared->post_status ?? $stored->post_status );
		if ( ! $is_bound && $missed->is_empty() ) {
			return null;
		}
		$edited = $this->text_reader->of( $stored, $intent->changes )->differences( $this->text_reader->of( $stored ) );
		if ( $is_bound && array() !== $edited ) {
			return MoveErrors::blocked(
				array( ReviewRule::edit_blocker( $this->changes->open_for( $stored )?->post_id ) )
			);
		}
		$replaced = array_merge(
			array_keys( $missed->fields ),
			array_map(
				static fn ( int|string $key ): string => '_thumbnail_id' === $key ? 'featured_media' : "meta:$key",
				array_keys( $missed->meta )
			),
			array_map( static fn ( int|string $taxonomy ): string => "terms:$taxonomy", array_keys( $missed->terms ) )
		);
		return array() === array_intersect( $edited, $replaced ) ? null : new WP_Error(
			'copydesk_text_changed',
			__( 'A change to this post was published after you opened it, and saving would undo that. Use “Propose a change” to merge your edits with it.', 'copydesk' ),
			array( 'status' => 409 )
		);
	}

	public function on_judged( Save $save ): void {
		$stored = $save->stored;
		if ( null === $stored ) {
			return;
		}
		$this->held_words->on_saving( $stored->ID );
		if (
			! $this->held_words->holds( $stored )
			|| ReviewRule::takes_down( $stored->post_status, $save->row['post_status'] )
		) {
			return;
		}
		$fields = array();
		foreach ( wp_array_slice_assoc( PostVersions::COLUMNS, self::FIELDS ) as $field => $column ) {
			$filtered         = (string) wp_unslash( $save->row[ $column ] );
			$given            = is_string( $save->given[ $column ] ?? null ) && $filtered !== $stored->$column
				? wp_unslash( $save->given[ $column ] )
				: $filtered;
			$fields[ $field ] = TrustedMarkup::keep( $column, $given, $filtered, $stored->$column );
		}
		// Adding a Note, or saving in another editor, alters bytes and no word.
		$is_edit = array() !== ( new Text( $fields['title'], $fields['content'], $fields['excerpt'] ) )
			->differences( new Text( $stored->post_title, $stored->post_content, $stored->post_excerpt ) );
		$held    = array();
		foreach ( $fields as $field => $value ) {
			$column               = PostVersions::COLUMNS[ $field ];
			$save->row[ $column ] = wp_slash( $is_edit ? $stored->$column : $value );
			$held                += $value === $stored->$column ? array() : array( $field => $value );
		}
		if ( $is_edit ) {
			$this->held_words->add( $stored->ID, new PostVersion( $held ) );
		}
		if ( $is_edit || null !== HeldWords::form_field( $stored, HeldWords::PROPOSE ) ) {
			$save->row['post_modified']     = $stored->post_modified;
			$save->row['post_modified_gmt'] = $stored->post_modified_gmt;
		}
	}

	public function on_stored( Save $save ): void {
		$this->held_words->flush( $save->post_id, $save->intent->route );
	}
}
