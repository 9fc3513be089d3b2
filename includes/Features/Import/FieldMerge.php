<?php

namespace Copydesk\Features\Import;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Settings\SettingsSchema;

/**
 * Joins another plugin's editorial fields to the stored ones. The same field always gets the same
 * key, so a second import finds it again.
 *
 * @phpstan-import-type FieldData from SettingsSchema
 * @phpstan-import-type Job from ValueCopier
 *
 * @internal
 */
final class FieldMerge {
	/** The type and meta key of each built-in field. */
	private const BUILT_IN = array(
		'assignee' => array( 'user', EditorialFields::ASSIGNEE ),
		'due_date' => array( 'date', EditorialFields::DUE_DATE ),
	);

	/** @var array<int, string> Our key for each of their fields, by term ID. */
	public array $keys = array();

	/**
	 * @param list<FieldData> $rows The stored fields. Theirs are added to them.
	 */
	public function __construct( private readonly ForeignSetup $setup, public array $rows ) {
		foreach ( $setup->fields as $field ) {
			$key = $this->place( $field );
			if ( null !== $key ) {
				$this->keys[ $field->term->id ] = $key;
			}
		}
	}

	/**
	 * What there is to copy into fields that the settings have.
	 *
	 * @param list<FieldData> $rows
	 * @param list<string>    $post_types
	 * @return list<Job>
	 */
	public function jobs( array $rows, array $post_types, bool $fill_empty ): array {
		$meta_keys = array_map( static fn ( array $built_in ): string => $built_in[1], self::BUILT_IN )
			+ array_map( EditorialFields::meta_key( ... ), array_column( $rows, 'key', 'key' ) );
		$types     = array_column( $rows, 'type', 'key' );
		$jobs      = array();
		foreach ( $this->setup->fields as $field ) {
			$key      = $this->keys[ $field->term->id ] ?? '';
			$meta_key = $meta_keys[ $key ] ?? null;
			// An earlier release made text fields of paragraphs, and those take less.
			$format = ValueFormat::Paragraph === $field->format && 'text' === ( $types[ $key ] ?? '' )
				? ValueFormat::Text
				: $field->format;
			if ( null !== $meta_key && null !== $format ) {
				$jobs[] = ValueCopier::job( $field, $format, $meta_key, $post_types, $fill_empty );
			}
		}
		return $jobs;
	}

	private function place( ForeignField $field ): ?string {
		$notes = $this->setup->notes;
		$type  = $field->format?->field_type();
		if ( null === $type ) {
			$notes->add(
				/* translators: %s: A field. */
				__( 'The field “%s” is left out: Copydesk does not know its type.', 'copydesk' ),
				$field->label()
			);
			return null;
		}
		if ( 'text' === $type && 'text' !== $field->term->text( 'type' ) ) {
			/* translators: %s: A field. */
			$notes->add( __( 'The field “%s” becomes a text field.', 'copydesk' ), $field->label() );
		}
		if ( 'date' === $type ) {
			$notes->add(
				/* translators: %s: A field. */
				__( 'The field “%s” keeps each date, but not its time of day.', 'copydesk' ),
				$field->label()
			);
		}

		$key   = $this->key( $field, $type );
		$index = array_search( $key, array_column( $this->rows, 'key' ), true );
		if ( false !== $index && 'paragraph' === $type ) {
			array_splice( $this->rows, $index, 1, array( array_replace( $this->rows[ $index ], compact( 'type' ) ) ) );
		}
		if ( false !== $index || isset( self::BUILT_IN[ $key ] ) ) {
			return $key;
		}
		$limit = SettingsSchema::get()['properties']['fields']['maxItems'];
		if ( count( $this->rows ) >= $limit ) {
			$notes->add(
				/* translators: 1: A field. 2: A number. */
				__( 'The field “%1$s” is left out: Copydesk has room for %2$s fields.', 'copydesk' ),
				$field->label(),
				number_format_i18n( $limit )
			);
			return null;
		}
		$this->rows[] = array(
			'key'         => $key,
			'label'       => $notes->fit( $field->label(), 100, $field->label() ),
			'type'        => $type,
			'description' => $notes->fit( $field->term->description, 500, $field->label() ),
			'options'     => array(),
		);
		return $key;
	}

	/** Their slug, unless it is unusable or a field of another type has it. A text and a paragraph are one type. */
	private function key( ForeignField $field, string $type ): string {
		$slug  = $field->term->slug;
		$types = array_map( static fn ( array $built_in ): string => $built_in[0], self::BUILT_IN )
			+ array_column( $this->rows, 'type', 'key' );
		$kind  = static fn ( string $name ): string => 'paragraph' === $name ? 'text' : $name;
		$key   = in_array( $slug, array( 'due-date', 'duedate' ), true ) ? 'due_date' : $slug;
		if (
			preg_match( '/^(?!\d+$)[a-z0-9_-]{1,40}$/D', $key )
			&& $kind( $types[ $key ] ?? $type ) === $kind( $type )
			&& ! in_array( $key, $this->keys, true )
		) {
			return $key;
		}
		return ( preg_match( '/^[a-z][a-z0-9_-]{0,29}/', $slug, $start ) ? $start[0] : 'field' ) . '-'
			. substr( md5( $field->meta_key ), 0, 8 );
	}
}
