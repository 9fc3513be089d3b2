<?php

namespace Copydesk\Moves\Fields;

use Copydesk\Moves\Access\StepLock;
use Copydesk\Platform\RestRequest;
use Copydesk\Settings\Workflows;
use stdClass;
use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Registers the editorial fields as post meta that only those who can edit a post see.
 *
 * @internal
 */
final class FieldMeta {
	public function __construct(
		private readonly EditorialFields $editorial_fields,
		private readonly StepLock $step_lock,
		private readonly Workflows $workflows,
	) {}

	public function register(): void {
		$fields = $this->editorial_fields->all();
		foreach ( $this->workflows->post_types() as $post_type ) {
			OwnMetaOnly::register( $post_type );
			foreach ( $fields as $field ) {
				register_post_meta( $post_type, $field->meta_key, self::args( $field ) );
			}
			add_filter( "rest_pre_insert_$post_type", array( $this, 'validate' ), 10, 2 );
			add_filter( "rest_prepare_$post_type", array( $this, 'hide' ), 10, 3 );
		}
	}

	/**
	 * Refuses a bad value before anything is written. A value that has not changed passes, or a
	 * deleted user or a withdrawn option would stop the post from being saved.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function validate( mixed $prepared, WP_REST_Request $request ): mixed {
		if (
			! $prepared instanceof stdClass || ! is_array( $request['meta'] ) || RestRequest::is_autosave( $request )
		) {
			return $prepared;
		}
		foreach ( $this->editorial_fields->all() as $field ) {
			$value   = $request['meta'][ $field->meta_key ] ?? null;
			$stored  = empty( $prepared->ID ) ? '' : get_post_meta( $prepared->ID, $field->meta_key, true );
			$problem = null === $value || $field->cast( $value ) === $field->cast( $stored )
				? null
				: $field->problem( $value );
			if ( null !== $problem ) {
				return new WP_Error(
					'copydesk_invalid_field',
					$problem,
					array(
						'status' => 400,
						'field'  => $field->meta_key,
					)
				);
			}
		}
		return $prepared;
	}

	/**
	 * The schema's context is not enough: a controller may have cached its schema before register(),
	 * and WordPress 6.6 lists other people's published posts in the `edit` context.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function hide( mixed $response, WP_Post $post, WP_REST_Request $request ): mixed {
		$may_see = 'edit' === $request['context'] && $this->step_lock->could_edit( get_current_user_id(), $post->ID );
		if ( ! $may_see && $response instanceof WP_REST_Response && is_array( $response->data['meta'] ?? null ) ) {
			$response->data['meta'] = array_diff_key(
				$response->data['meta'],
				array_column( $this->editorial_fields->all(), null, 'meta_key' )
			);
		}
		return $response;
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function args( EditorialField $field ): array {
		$type = match ( $field->type ) {
			'checkbox' => 'boolean',
			'user' => 'integer',
			default => 'string',
		};
		return array(
			'type'              => $type,
			'single'            => true,
			'sanitize_callback' => static fn ( mixed $value ): mixed => $field->cast( $value ),
			// Core asks for `edit_post` as well.
			'auth_callback'     => '__return_true',
			'show_in_rest'      => array(
				'schema'           => array( 'context' => array( 'edit' ) ),
				'prepare_callback' => static fn ( mixed $value ): mixed => $field->cast( $value ),
			),
		);
	}
}
