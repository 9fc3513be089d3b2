<?php

namespace Copydesk\Moves\Requirements;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Platform\PlainText;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Step;

/**
 * Judges each kind of requirement.
 *
 * @phpstan-import-type Requirement from Step
 *
 * @internal
 */
final class RequirementChecks {
	private readonly CandidatePost $post;

	public function __construct(
		private readonly EditorialFields $editorial_fields,
		private readonly OpenNotes $open_notes,
		private readonly Move $move,
	) {
		$this->post = new CandidatePost( $move );
	}

	/**
	 * @param Requirement $requirement
	 * @return ChecklistItem|null Null where the post could never meet it, as with a category on a page.
	 */
	public function judge( array $requirement ): ?ChecklistItem {
		$type     = $this->move->post_type;
		$has_body = post_type_supports( $type, 'editor' );
		return match ( $requirement['type'] ) {
			'title' => post_type_supports( $type, 'title' ) ? $this->title() : null,
			'excerpt' => post_type_supports( $type, 'excerpt' ) ? $this->excerpt() : null,
			'featured_image' => post_type_supports( $type, 'thumbnail' )
				&& current_theme_supports( 'post-thumbnails', $type )
				? $this->featured_image()
				: null,
			'term' => $this->term( $requirement['taxonomy'] ?? '' ),
			'min_length' => $has_body ? $this->min_length( $requirement['min'] ?? 1 ) : null,
			'alt_text' => $has_body ? $this->alt_text() : null,
			'no_open_notes' => $this->no_open_notes(),
			'field' => $this->field( $requirement['key'] ?? '' ),
			'meta' => $this->meta( $requirement['key'] ?? '' ),
			default => null,
		};
	}

	private function title(): ChecklistItem {
		return new ChecklistItem(
			! ContentMeasures::is_blank( $this->post->text( 'post_title' ) ),
			'missing_title',
			__( 'Title', 'copydesk' ),
			__( 'Add a title.', 'copydesk' )
		);
	}

	private function excerpt(): ChecklistItem {
		return new ChecklistItem(
			! ContentMeasures::is_blank( $this->post->text( 'post_excerpt' ) ),
			'missing_excerpt',
			__( 'Excerpt', 'copydesk' ),
			__( 'Add an excerpt.', 'copydesk' )
		);
	}

	private function featured_image(): ChecklistItem {
		return new ChecklistItem(
			$this->post->has_featured_image(),
			'missing_featured_image',
			__( 'Featured image', 'copydesk' ),
			__( 'Set a featured image.', 'copydesk' )
		);
	}

	private function term( string $name ): ?ChecklistItem {
		$taxonomy = get_taxonomy( $name );
		if ( ! $taxonomy || ! is_object_in_taxonomy( $this->move->post_type, $name ) ) {
			return null;
		}
		$label = PlainText::text( $taxonomy->label );
		if ( 'category' === $name || $taxonomy->default_term ) {
			/* translators: %s: A taxonomy, such as "Categories". */
			$message = __( 'Choose at least one in %s, other than the default.', 'copydesk' );
		} else {
			/* translators: %s: A taxonomy, such as "Tags". */
			$message = __( 'Choose at least one in %s.', 'copydesk' );
		}
		return new ChecklistItem( $this->post->has_term( $name ), 'missing_term', $label, sprintf( $message, $label ) );
	}

	private function min_length( int $min ): ChecklistItem {
		$words = ContentMeasures::count_words( $this->post->text( 'post_content' ) );
		return new ChecklistItem(
			$words >= $min,
			'too_short',
			/* translators: %s: A number of words. */
			sprintf( _n( 'At least %s word', 'At least %s words', $min, 'copydesk' ), number_format_i18n( $min ) ),
			sprintf(
				/* translators: 1: The number of words needed. 2: The number written. */
				_n( 'Write at least %1$s word (now %2$s).', 'Write at least %1$s words (now %2$s).', $min, 'copydesk' ),
				number_format_i18n( $min ),
				number_format_i18n( $words )
			)
		);
	}

	private function alt_text(): ChecklistItem {
		$count   = ContentMeasures::count_images_without_alt( $this->post->text( 'post_content' ) );
		$message = sprintf(
			/* translators: %s: A number of images. */
			_n( 'Add alt text to %s image.', 'Add alt text to %s images.', $count, 'copydesk' ),
			number_format_i18n( $count )
		);
		return new ChecklistItem( 0 === $count, 'missing_alt_text', __( 'Alt text on images', 'copydesk' ), $message );
	}

	private function no_open_notes(): ?ChecklistItem {
		// Without Notes in the editor, nobody could resolve one.
		$support = get_all_post_type_supports( $this->move->post_type )['editor'] ?? null;
		if ( ! is_array( $support ) || ! array_filter( array_column( $support, 'notes' ) ) ) {
			return null;
		}
		$count   = $this->move->post_id ? $this->open_notes->count_open( $this->move->post_id ) : 0;
		$message = sprintf(
			/* translators: %s: A number of notes. */
			_n( 'Resolve %s open note.', 'Resolve %s open notes.', $count, 'copydesk' ),
			number_format_i18n( $count )
		);
		return new ChecklistItem( 0 === $count, 'open_notes', __( 'No open notes', 'copydesk' ), $message );
	}

	private function field( string $key ): ?ChecklistItem {
		$field = $this->editorial_fields->all()[ $key ] ?? null;
		if ( null === $field ) {
			return null;
		}
		/* translators: %s: The name of a field. */
		$message = 'checkbox' === $field->type ? __( 'Tick “%s”.', 'copydesk' ) : __( 'Fill in “%s”.', 'copydesk' );
		return new ChecklistItem(
			$field->is_filled( $this->post->meta( $field->meta_key ) ),
			'missing_field',
			$field->label,
			sprintf( $message, $field->label )
		);
	}

	private function meta( string $key ): ?ChecklistItem {
		$everywhere = get_registered_meta_keys( 'post' ) + get_registered_meta_keys( 'post', $this->move->post_type );
		$registered = $everywhere[ $key ] ?? null;
		if (
			null === $registered
			&& array_filter(
				get_post_types(),
				static fn ( string $type ): bool => registered_meta_key_exists( 'post', $key, $type )
			)
		) {
			return null;
		}
		$label = empty( $registered['label'] ) ? $key : $registered['label'];
		$value = $this->post->meta( $key );
		// The editor saves 0 for a number that nobody has touched.
		$is_filled = is_string( $value ) && 'string' === ( $registered['type'] ?? 'string' )
			? ! ContentMeasures::is_blank( $value )
			: ! empty( $value );
		return new ChecklistItem(
			$is_filled,
			'missing_meta',
			$label,
			/* translators: %s: The name of a field. */
			sprintf( __( 'Fill in “%s”.', 'copydesk' ), $label )
		);
	}
}
