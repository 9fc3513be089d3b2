<?php

namespace Copydesk\Fields;

use Copydesk\Settings\Settings;

/**
 * The editorial fields: the two that are built in, then the administrator's.
 *
 * @internal
 */
final class Fields {
	public const ASSIGNEE = '_copydesk_assignee';
	public const DUE_DATE = '_copydesk_due_date';

	/**
	 * @return array<string, Field> By key.
	 */
	public static function all(): array {
		$fields = array(
			'assignee' => new Field( 'assignee', self::ASSIGNEE, __( 'Assignee', 'copydesk' ), 'user' ),
			'due_date' => new Field( 'due_date', self::DUE_DATE, __( 'Due date', 'copydesk' ), 'date' ),
		);
		foreach ( Settings::get()['fields'] as $field ) {
			$fields[ $field['key'] ] ??= new Field( $field['key'], self::meta_key( $field['key'] ), $field['label'], $field['type'], $field['description'], $field['options'] );
		}
		return $fields;
	}

	/**
	 * Loads the users that many posts' fields name.
	 *
	 * @param array<int> $post_ids
	 */
	public static function prime_users( array $post_ids ): void {
		$user_ids = array();
		foreach ( self::all() as $field ) {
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
