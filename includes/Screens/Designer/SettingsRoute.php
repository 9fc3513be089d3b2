<?php

namespace Copydesk\Screens\Designer;

use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Editing\SiteCheck;
use Copydesk\Settings\InvalidSetting;
use Copydesk\Settings\Relocation\Relocation;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsAccess;
use Copydesk\Settings\SettingsSchema;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/**
 * `GET` and `PUT /copydesk/v1/settings`.
 *
 * @internal
 */
final class SettingsRoute {
	public function __construct(
		private readonly Relocation $relocation,
		private readonly Settings $settings,
		private readonly SettingsWriter $settings_writer,
		private readonly SiteCheck $site_check,
	) {}

	public function register(): void {
		$allowed = array( SettingsAccess::class, 'is_allowed' );
		register_rest_route(
			'copydesk/v1',
			'/settings',
			array(
				array(
					'methods'             => 'GET',
					'callback'            => fn (): array => $this->settings->get(),
					'permission_callback' => $allowed,
				),
				array(
					'methods'             => 'PUT',
					'callback'            => array( $this, 'put' ),
					'permission_callback' => $allowed,
				),
				'schema' => array( SettingsSchema::class, 'get' ),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function put( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		$input = self::body( $request );
		if ( is_wp_error( $input ) ) {
			return $input;
		}
		$relocate = $input['relocate'] ?? array();
		unset( $input['relocate'] );
		if ( ! is_array( $relocate ) ) {
			return InvalidSetting::field( 'relocate', __( 'This must be an object.', 'copydesk' ) );
		}

		$saved = $this->check_names( $input ) ?? $this->settings_writer->save( $input, $relocate );
		return is_wp_error( $saved )
			? $saved
			: new WP_REST_Response(
				$saved,
				200,
				array( 'X-Copydesk-Relocating' => (string) $this->relocation->remaining() )
			);
	}

	/**
	 * An import keeps a role or post type that the site lacks, and warns. Here it is more likely a slip.
	 *
	 * @param array<mixed> $input
	 */
	private function check_names( array $input ): ?WP_Error {
		$document = $this->settings_writer->prepare( $input );
		$error    = is_wp_error( $document ) ? null : $this->site_check->names( $document, $this->settings->get() );
		return null === $error ? null : $this->settings_writer->check_revision( $input ) ?? $error;
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<mixed>|WP_Error
	 */
	public static function body( WP_REST_Request $request ): array|WP_Error {
		if ( strlen( (string) $request->get_body() ) > SettingsSchema::MAX_BYTES ) {
			return InvalidSetting::too_large();
		}
		/** @var mixed $body Any JSON value, whatever core's docblock says. */
		$body = $request->is_json_content_type() ? $request->get_json_params() : $request->get_body_params();
		return is_array( $body ) && array() !== $body
			? $body
			: InvalidSetting::error( 'settings', __( 'Send the settings as a JSON object.', 'copydesk' ) );
	}
}
