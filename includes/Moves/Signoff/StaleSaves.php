<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Moves\Texts\Sighting;
use Copydesk\Moves\Texts\Text;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use WP_Error;
use WP_Post;

/**
 * Deals with a save by someone who saw another text than the stored one. REST refuses it. The classic
 * editor cannot, so there the words are saved and only the move is refused.
 *
 * @internal
 */
final class StaleSaves {
	/** A `seen` that no text has, for a move that is made after the form's own words are stored. */
	public const STALE = 'stale';

	/** @var array<int, Text> The text before WordPress began on the classic editor's form, by post ID. */
	private array $untouched = array();

	public function __construct(
		private readonly SaveStack $save_stack,
		private readonly Sighting $sighting,
		private readonly Standing $standing,
		private readonly TextReader $texts,
	) {}

	public function on_rest_save( ?WP_Error $error, Intent $intent, ?WP_Post $stored ): ?WP_Error {
		// That the post has moved is the greater news, and is reported next.
		$has_moved = $stored && $this->standing->is_stale( $intent, $stored, $stored->post_type );
		return $error ?? ( $has_moved ? null : $this->sighting->error( $stored, $intent->seen ) );
	}

	/** WordPress stores a form's post format and custom fields before it saves the post. */
	public function on_form(): void {
		// phpcs:ignore WordPress.Security -- Only read from. WordPress checks the nonce before it saves.
		$post = isset( $_POST['copydesk']['seen'] ) && is_numeric( $_POST['post_ID'] ?? null )
			// phpcs:ignore WordPress.Security -- Only read from. WordPress checks the nonce before it saves.
			? get_post( (int) $_POST['post_ID'] )
			: null;
		$this->untouched = $post ? array( $post->ID => $this->texts->of( $post ) ) : array();
	}

	/** Leaves `seen` in the intent only if the form is stale. */
	public function on_opened( Save $save ): void {
		$seen   = $save->given['copydesk']['seen'] ?? '';
		$stored = $save->stored;
		if (
			null === $stored
			|| Standing::is_new( $stored )
			|| ! is_string( $seen )
			|| '' === $seen
			|| $save->intent->is_unclaimed
		) {
			return;
		}
		$newer = $this->before_form( $stored );
		if ( $newer->fingerprint() === $seen ) {
			return;
		}
		$asked        = $save->intent;
		$save->intent = new Intent(
			$asked->route,
			$asked->from,
			$asked->note,
			$asked->skip,
			$asked->undo,
			$asked->changes,
			$asked->to,
			self::STALE
		);

		// The form submits the whole text with every button. If nothing was typed, it must not go over the new.
		if ( $this->texts->of( $stored, $save->changes )->fingerprint() === $seen ) {
			$save->row['post_title']   = wp_slash( $newer->title );
			$save->row['post_content'] = wp_slash( $newer->content );
			$save->row['post_excerpt'] = wp_slash( $newer->excerpt );
			$save->changes             = array_intersect_key(
				$save->changes,
				array_flip( array( 'post_author', 'post_date_gmt' ) )
			);
			$save->memo['newer_text']  = $newer;
		}
	}

	/**
	 * @param list<Blocker> $blockers
	 * @return list<Blocker>
	 */
	public function add_blocker( array $blockers, Move $move ): array {
		$is_stale = self::STALE === $this->save_stack->current( $move->post_id )?->intent->seen;
		return $is_stale && $move->from !== $move->to ? array( Reasons::text_changed() ) : $blockers;
	}

	/** WordPress takes terms and the image from the form, whatever the row says. */
	public function on_stored( Save $save ): void {
		$newer = $save->memo['newer_text'] ?? null;
		$post  = $newer instanceof Text ? get_post( $save->post_id ) : null;
		if ( null === $post ) {
			return;
		}
		$written = $this->texts->fresh( $post );
		foreach ( array_keys( $newer->terms + $written->terms ) as $taxonomy ) {
			$terms = array_map( 'intval', $newer->terms[ $taxonomy ] ?? array() );
			if ( ( $written->terms[ $taxonomy ] ?? array() ) !== $terms ) {
				'category' === $taxonomy
					? wp_set_post_categories( $post->ID, $terms )
					: wp_set_object_terms( $post->ID, $terms, $taxonomy );
			}
		}
		if ( $newer->featured_media !== $written->featured_media ) {
			$newer->featured_media
				? set_post_thumbnail( $post, $newer->featured_media )
				: delete_post_thumbnail( $post );
		}
	}

	/** The stored text, without what this form has written to it already. */
	private function before_form( WP_Post $stored ): Text {
		$now     = $this->texts->fresh( $stored );
		$earlier = $this->untouched[ $stored->ID ] ?? $now;
		$format  = array( 'post_format' => $earlier->terms['post_format'] ?? array() );

		$this->untouched = array();
		return new Text(
			$now->title,
			$now->content,
			$now->excerpt,
			$now->featured_media,
			array_filter( $format + $now->terms ),
			$earlier->meta
		);
	}
}
