<?php

namespace Copydesk\Designer;

use Copydesk\Settings\Relocation;
use Copydesk\Settings\Slugs;
use Copydesk\Settings\Transfer;
use Copydesk\Settings\Writer;
use WP_Error;
use WP_REST_Request;

/**
 * The routes that only the settings page uses.
 *
 * @internal
 */
final class ScreenRoutes {
	public static function register(): void {
		$text = array(
			'type'     => 'string',
			'required' => true,
		);

		self::route( 'GET', 'screen', Screen::data( ... ) );
		self::route( 'POST', 'review', self::review( ... ) );
		self::route( 'POST', 'relocation', static fn (): array => array( 'remaining' => Relocation::work() ) );
		self::route( 'GET', 'export', static fn (): array => array( 'file' => Transfer::export() ) );
		self::route( 'GET', 'users', static fn ( WP_REST_Request $request ): array => Users::search( $request['search'] ), array( 'search' => $text + array( 'maxLength' => 250 ) ) );
		self::route(
			'POST',
			'slug',
			static fn ( WP_REST_Request $request ): array => array( 'slug' => Slugs::{$request['kind']}( $request['label'], $request['taken'] ) ),
			array(
				'kind'  => $text + array( 'enum' => array( 'status', 'field', 'workflow' ) ),
				'label' => $text,
				'taken' => array(
					'type'    => 'array',
					'items'   => array( 'type' => 'string' ),
					'default' => array(),
				),
			)
		);
		self::route(
			'POST',
			'import',
			self::import( ... ),
			array(
				// In base64, as the file may be in any encoding.
				'file'     => $text,
				'dry_run'  => array(
					'type'    => 'boolean',
					'default' => false,
				),
				'relocate' => array(
					'type'    => 'object',
					'default' => array(),
				),
				'revision' => array( 'type' => 'string' ),
			)
		);
	}

	/**
	 * @param array<string, mixed> $args
	 */
	private static function route( string $method, string $name, callable $callback, array $args = array() ): void {
		register_rest_route(
			'copydesk/v1',
			"/settings/$name",
			array(
				'methods'             => $method,
				'callback'            => $callback,
				'permission_callback' => array( Page::class, 'is_allowed' ),
				'args'                => $args,
				'show_in_index'       => false,
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	private static function review( WP_REST_Request $request ): array|WP_Error {
		$input    = SettingsRoute::body( $request );
		$document = is_wp_error( $input ) ? $input : Writer::check_revision( $input ) ?? Writer::prepare( $input );
		return is_wp_error( $document ) ? $document : Review::of( $document );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	private static function import( WP_REST_Request $request ): array|WP_Error {
		$data = Transfer::decode( (string) base64_decode( $request['file'], true ) ); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- A file's bytes, not code.
		if ( is_wp_error( $data ) ) {
			return $data;
		}
		return $request['dry_run'] ? Transfer::preview( $data ) : Transfer::apply( $data, (array) $request['relocate'], $request['revision'] );
	}
}
