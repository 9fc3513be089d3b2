<?php

namespace Copydesk\Moves\Fields;

use Copydesk\Settings\Settings;

/**
 * The editorial fields: the two that are built in, then the administrator's.
 *
 * @internal
 */
final class EditorialFields {
	public const ASSIGNEE = '_copydesk_assignee';
	public const DUE_DATE = '_copydesk_due_date';

	public function __construct( private readonly Settings $settings ) {}

	/**
	 * @return array<string, EditorialField> By key.
	 */
	public function all(): array {
		$fields = array(
			'assignee' => new EditorialField( 'assignee', self::ASSIGNEE, __( 'Assignee', 'copydesk' ), 'user' ),
			'due_date' => new EditorialField( 'due_date', self::DUE_DATE, __( 'Due date', 'copydesk' ), 'date' ),
		);
		foreach ( $this->settings->get()['fields'] as $field ) {
			$fields[ $field['key'] ] ??= new EditorialField(
				$field['key'],
				self::meta_key( $field['key'] ),
				$field['label'],
				$field['type'],
				$field['description'],
				$field['options']
			);
		}
		return $fields;
	}

	/**
	 * Loads the users that many posts' fields name.
	 *
	 * @param array<int> $post_ids
	 */
	public function prime_users( array $post_ids ): void {
		$user_ids = array();
		foreach ( $this->all() as $field ) {
			foreach ( 'user' === $field->type ? $post_ids : array() as $post_id ) {
				$user_ids[] = (int) $field->cast( get_post_meta( $post_id, $field->meta_key, true ) );
			}
		}
		cache_users( array_filter( array_unique( $user_ids ) ) );
	}

	/** The meta key of a field that an administrator added. */
	public static function meta_key( string $key ): string {
		return "_copydesk_field_$key";
	}
}
