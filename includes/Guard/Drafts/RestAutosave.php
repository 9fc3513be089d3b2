<?php

namespace Copydesk\Guard\Drafts;

use stdClass;
use WP_Error;
use WP_Post;
use WP_REST_Autosaves_Controller;
use WP_REST_Controller;
use WP_REST_Post_Meta_Fields;
use WP_REST_Request;

/**
 * The block editor's autosave. Only a controller may have another one prepare a request.
 *
 * @internal
 */
final class RestAutosave extends WP_REST_Controller {
	public function __construct( private readonly DraftAutosave $draft_autosave ) {}

	/**
	 * Runs once core has checked the request and the user's permission.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @param array<string, mixed>                  $handler
	 */
	public function dispatch( mixed $result, WP_REST_Request $request, string $route, array $handler ): mixed {
		list( $autosaves, $method ) = is_array( $handler['callback'] ) ? $handler['callback'] : array( null, null );
		// A plugin that brings its own controller has its own idea of where autosaves go.
		if (
			null !== $result
			|| 'create_item' !== $method
			|| ! $autosaves instanceof WP_REST_Autosaves_Controller
			|| WP_REST_Autosaves_Controller::class !== get_class( $autosaves )
		) {
			return $result;
		}
		$post = get_post( (int) $request['id'] );
		if ( ! $this->draft_autosave->goes_into( $post ) ) {
			return $result;
		}
		$error = $this->save( $post, $request );
		if ( $error ) {
			return $error;
		}
		$request->set_param( 'context', 'edit' );
		return $autosaves->prepare_item_for_response( get_post( $post->ID ) ?? $post, $request );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	private function save( WP_Post $post, WP_REST_Request $request ): ?WP_Error {
		// As in core, this keeps an autosave from adding a revision.
		if ( ! defined( 'WP_RUN_CORE_TESTS' ) && ! defined( 'DOING_AUTOSAVE' ) ) {
			define( 'DOING_AUTOSAVE', true );
		}
		$prepared = get_post_type_object(
			$post->post_type
		)?->get_rest_controller()?->prepare_item_for_database( $request )
			?? new stdClass();
		if ( is_wp_error( $prepared ) ) {
			return $prepared;
		}
		$saved = wp_update_post(
			wp_slash(
				array(
					'ID'            => $post->ID,
					'post_status'   => $post->post_status,
					'page_template' => '',
				) + (array) $prepared
			),
			true
		);
		if ( is_wp_error( $saved ) ) {
			return $saved;
		}
		// Footnotes are part of the text, and the editor previews these posts after an autosave alone.
		$meta  = array_intersect_key(
			(array) $request['meta'],
			array_flip( wp_post_revision_meta_keys( $post->post_type ) )
		);
		$error = array() === $meta
			? null
			: ( new WP_REST_Post_Meta_Fields( $post->post_type ) )->update_value( $meta, $post->ID );
		if ( null === $error ) {
			DraftAutosave::drop_own( $post->ID );
		}
		return $error;
	}
}
