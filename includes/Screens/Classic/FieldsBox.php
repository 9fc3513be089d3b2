<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Features\Assignment\AssigneeSelect;
use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\Fields\EditorialField;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Settings\Workflows;
use WP_Post;

// phpcs:disable WordPress.Security.EscapeOutput -- WPCS does not know AdminNotices::escape().

/**
 * The editorial fields, without which a step that requires one could not be passed in the classic editor.
 *
 * @internal
 */
final class FieldsBox {
	public function __construct(
		private readonly AdminNotices $admin_notices,
		private readonly AssigneeSelect $assignee_select,
		private readonly EditorialFields $editorial_fields,
		private readonly PostedForm $form,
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
			$input = $this->input( $field, $id, $value, $post );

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
		$form    = $this->form->fields();
		$post_id = is_array( $form['loaded'] ?? null ) ? $this->form->post()?->ID : null;
		if ( null === $post_id ) {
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
			$value = $field->cast( PostedForm::text( $given[ $key ] ?? '' ) );
			if ( $value === $field->cast( PostedForm::text( $loaded[ $key ] ) ) ) {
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

	private function input( EditorialField $field, string $id, string $value, WP_Post $post ): string {
		$name  = "copydesk[fields][$field->key]";
		$named = sprintf( 'id="%s" name="%s"', esc_attr( $id ), esc_attr( $name ) );
		$none  = __( '— None —', 'copydesk' );

		if ( EditorialFields::ASSIGNEE === $field->meta_key ) {
			return $this->assignee_select->html( $post, $id, $name, (int) $value );
		}
		// A one-line input would drop the line breaks of an imported value.
		$type = 'text' === $field->type && strpbrk( $value, "\r\n" ) ? 'paragraph' : $field->type;

		return match ( $type ) {
			// The parser drops a line break that comes first.
			'paragraph' => "<textarea $named rows='4' dir='auto'>\n" . AdminNotices::escape( $value ) . '</textarea>',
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
				$field->max_length
			),
		};
	}
}
