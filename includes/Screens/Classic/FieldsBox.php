<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\Fields\EditorialField;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Settings\Workflows;
use WP_Post;

// phpcs:disable WordPress.Security.EscapeOutput -- WPCS does not know Notices::escape().

/**
 * The editorial fields, without which a step that requires one could not be passed in the classic editor.
 *
 * @internal
 */
final class FieldsBox {
	public function __construct(
		private readonly AdminNotices $admin_notices,
		private readonly EditorialFields $editorial_fields,
		private readonly Workflows $workflows,
	) {}

	public function add( mixed $post_type ): void {
		if (
			is_string( $post_type )
			&& $this->workflows->covers( $post_type )
			&& ! get_current_screen()?->is_block_editor()
		) {
			add_meta_box(
				'copydesk-fields',
				esc_html__( 'Editorial fields', 'copydesk' ),
				array( $this, 'print' ),
				$post_type,
				'side',
				'default',
				array( '__back_compat_meta_box' => true )
			);
		}
	}

	public function print( WP_Post $post ): void {
		foreach ( $this->editorial_fields->all() as $field ) {
			$value = (string) $field->cast( get_post_meta( $post->ID, $field->meta_key, true ) );
			$id    = "copydesk-field-$field->key";
			$label = sprintf( '<label for="%s">%s</label>', esc_attr( $id ), AdminNotices::escape( $field->label ) );
			$input = self::input( $field, $id, $value, $post );

			echo '<p>' . ( 'checkbox' === $field->type ? "$input $label" : $label . $input );
			printf(
				'<input type="hidden" name="copydesk[loaded][%s]" value="%s" />',
				esc_attr( $field->key ),
				AdminNotices::escape( $value )
			);
			if ( '' !== $field->description ) {
				printf( '<span class="description">%s</span>', AdminNotices::escape( $field->description ) );
			}
			echo '</p>';
		}
	}

	/** Stores the fields during the form's own save, before its move is judged. */
	public function watch(): void {
		// phpcs:ignore WordPress.Security -- The nonce is checked next, and each field checks its value.
		$request = wp_unslash( $_POST );
		$post_id = (int) ( $request['post_ID'] ?? 0 );
		$form    = $request['copydesk'] ?? null;
		if (
			! is_array( $form['loaded'] ?? null )
			|| ! empty( $request['wp-preview'] )
			|| ! $this->workflows->covers( (string) get_post_type( $post_id ) )
		) {
			return;
		}
		if (
			! is_string( $request['_wpnonce'] ?? null )
			|| ! wp_verify_nonce( $request['_wpnonce'], "update-post_$post_id" )
			|| ! current_user_can( 'edit_post', $post_id )
		) {
			return;
		}
		$save = function ( mixed $saved_id ) use ( $form, $post_id, &$save ): void {
			if ( $saved_id === $post_id ) {
				remove_action( 'post_updated', $save );
				$this->save( $post_id, $form['loaded'], (array) ( $form['fields'] ?? array() ) );
			}
		};
		add_action( 'post_updated', $save );
	}

	/**
	 * @param array<mixed> $loaded The values that the form began with. One that is unchanged must not
	 *                             undo a colleague's.
	 * @param array<mixed> $given
	 */
	private function save( int $post_id, array $loaded, array $given ): void {
		foreach ( array_intersect_key( $this->editorial_fields->all(), $loaded ) as $key => $field ) {
			$value = $field->cast( $given[ $key ] ?? '' );
			// A text input drops line breaks, which is no edit.
			if (
				$value === $field->cast(
					is_string( $loaded[ $key ] ) ? str_replace( array( "\r", "\n" ), '', $loaded[ $key ] ) : ''
				)
			) {
				continue;
			}
			$problem = $field->problem( $value );
			if ( null === $problem ) {
				update_post_meta( $post_id, $field->meta_key, wp_slash( $value ) );
			} else {
				$this->admin_notices->add(
					'warning',
					$problem,
					/* translators: %s: What was typed in a field. */
					array( sprintf( __( 'This was not saved: %s', 'copydesk' ), $value ) )
				);
			}
		}
	}

	private static function input( EditorialField $field, string $id, string $value, WP_Post $post ): string {
		$name  = "copydesk[fields][$field->key]";
		$named = sprintf( 'id="%s" name="%s"', esc_attr( $id ), esc_attr( $name ) );
		$none  = __( '— None —', 'copydesk' );

		return match ( $field->type ) {
			'checkbox' => "<input type='checkbox' $named value='1'" . checked( $value, '1', false ) . ' />',
			'user' => wp_dropdown_users(
				array(
					'id'                => $id,
					'name'              => $name,
					'selected'          => (int) $value,
					'include_selected'  => true,
					'capability'        => array(
						get_post_type_object( $post->post_type )->cap->edit_posts ?? 'edit_posts',
					),
					'show_option_none'  => esc_html( $none ),
					'option_none_value' => 0,
					'echo'              => false,
				)
			),
			// The stored value may be an option that has since been withdrawn.
			'select' => "<select $named>" . implode(
				array_map(
					static fn ( string $option ): string => sprintf(
						'<option value="%s"%s>%s</option>',
						AdminNotices::escape( $option ),
						selected( $option, $value, false ),
						AdminNotices::escape( '' === $option ? $none : $option )
					),
					array_unique( array( '', ...$field->options, $value ) )
				)
			) . '</select>',
			default => sprintf(
				'<input type="%s" %s value="%s" maxlength="%d" dir="auto" />',
				'date' === $field->type ? 'date' : 'text',
				$named,
				AdminNotices::escape( $value ),
				EditorialField::MAX_TEXT_LENGTH
			),
		};
	}
}
