<?php

namespace Copydesk\Designer;

use Copydesk\Settings\Invalid;
use Copydesk\Settings\Relocation;
use Copydesk\Settings\Schema;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SiteCheck;
use Copydesk\Settings\Writer;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/**
 * `GET` and `PUT /copydesk/v1/settings`.
 *
 * @internal
 */
final class SettingsRoute {
	public static function register(): void {
		$allowed = array( Page::class, 'is_allowed' );
		register_rest_route(
			'copydesk/v1',
			'/settings',
			array(
				array(
					'methods'             => 'GET',
					'callback'            => static fn (): array => Settings::get(),
					'permission_callback' => $allowed,
				),
				array(
					'methods'             => 'PUT',
					'callback'            => array( self::class, 'put' ),
					'permission_callback' => $allowed,
				),
				'schema' => array( Schema::class, 'get' ),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function put( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		$input = self::body( $request );
		if ( is_wp_error( $input ) ) {
			return $input;
		}
		$relocate = $input['relocate'] ?? array();
		unset( $input['relocate'] );
		if ( ! is_array( $relocate ) ) {
			return Invalid::field( 'relocate', __( 'This must be an object.', 'copydesk' ) );
		}

		$saved = self::check_names( $input ) ?? Writer::save( $input, $relocate );
		return is_wp_error( $saved ) ? $saved : new WP_REST_Response( $saved, 200, array( 'X-Copydesk-Relocating' => (string) Relocation::remaining() ) );
	}

	/**
	 * An import keeps a role or post type that the site lacks, and warns. Here it is more likely a slip.
	 *
	 * @param array<mixed> $input
	 */
	private static function check_names( array $input ): ?WP_Error {
		$document = Writer::prepare( $input );
		$error    = is_wp_error( $document ) ? null : SiteCheck::names( $document, Settings::get() );
		return null === $error ? null : Writer::check_revision( $input ) ?? $error;
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<mixed>|WP_Error
	 */
	public static function body( WP_REST_Request $request ): array|WP_Error {
		if ( strlen( (string) $request->get_body() ) > Schema::MAX_BYTES ) {
			return Invalid::too_large();
		}
		/** @var mixed $body Any JSON value, whatever core's docblock says. */
		$body = $request->is_json_content_type() ? $request->get_json_params() : $request->get_body_params();
		return is_array( $body ) && array() !== $body ? $body : Invalid::error( 'settings', __( 'Send the settings as a JSON object.', 'copydesk' ) );
	}
}
