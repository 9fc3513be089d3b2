<?php

namespace Copydesk\Screens\Designer;

use Copydesk\Features\Import\ImportNotices;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Editing\SlugMaker;
use Copydesk\Settings\Relocation\Relocation;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsAccess;
use Copydesk\Settings\Transfer\SettingsTemplate;
use Copydesk\Settings\Transfer\SettingsTransfer;
use WP_Error;
use WP_REST_Request;

/**
 * The routes that only the settings page uses.
 *
 * @internal
 */
final class DesignerRoutes {
	public function __construct(
		private readonly ApproverSearch $approver_search,
		private readonly DesignerData $designer_data,
		private readonly ImportNotices $import_notices,
		private readonly Relocation $relocation,
		private readonly Settings $settings,
		private readonly SettingsReview $settings_review,
		private readonly SettingsTransfer $settings_transfer,
		private readonly SettingsWriter $settings_writer,
		private readonly SlugMaker $slug_maker,
	) {}

	public function register(): void {
		$text = array(
			'type'     => 'string',
			'required' => true,
		);

		self::route(
			'GET',
			'screen',
			fn (): array => $this->designer_data->data() + array( 'notices' => $this->import_notices->html( true ) )
		);
		self::route( 'POST', 'review', $this->review( ... ) );
		self::route( 'POST', 'relocation', fn (): array => array( 'remaining' => $this->relocation->work() ) );
		self::route( 'GET', 'export', fn (): array => array( 'file' => $this->settings_transfer->export() ) );
		self::route(
			'GET',
			'users',
			fn ( WP_REST_Request $request ): array => $this->approver_search->search( $request['search'] ),
			array( 'search' => $text + array( 'maxLength' => 250 ) )
		);
		self::route(
			'POST',
			'slug',
			fn ( WP_REST_Request $request ): array => array(
				'slug' => $this->slug_maker->{$request['kind']}( $request['label'], $request['taken'] ),
			),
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
		$transfer = array(
			'dry_run'  => array(
				'type'    => 'boolean',
				'default' => false,
			),
			'relocate' => array(
				'type'    => 'object',
				'default' => array(),
			),
			'revision' => array( 'type' => 'string' ),
		);
		// The file is in base64, as it may be in any encoding.
		self::route( 'POST', 'import', $this->import( ... ), array( 'file' => $text ) + $transfer );
		self::route(
			'POST',
			'template',
			fn ( WP_REST_Request $request ): array|WP_Error => $this->transfer(
				SettingsTemplate::from( $request['template'] )->data( $this->settings->get() ),
				$request
			),
			array( 'template' => $text + array( 'enum' => array_column( SettingsTemplate::cases(), 'value' ) ) )
				+ $transfer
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
				'permission_callback' => array( SettingsAccess::class, 'is_allowed' ),
				'args'                => $args,
				'show_in_index'       => false,
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	private function review( WP_REST_Request $request ): array|WP_Error {
		$input    = SettingsRoute::body( $request );
		$document = is_wp_error( $input )
			? $input
			: $this->settings_writer->check_revision( $input ) ?? $this->settings_writer->prepare( $input );
		return is_wp_error( $document ) ? $document : $this->settings_review->of( $document );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	private function import( WP_REST_Request $request ): array|WP_Error {
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- A file's bytes, not code.
		$data = SettingsTransfer::decode( (string) base64_decode( $request['file'], true ) );
		return is_wp_error( $data ) ? $data : $this->transfer( $data, $request );
	}

	/**
	 * @param array<mixed>                          $data
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	private function transfer( array $data, WP_REST_Request $request ): array|WP_Error {
		return $request['dry_run']
			? $this->settings_transfer->preview( $data )
			: $this->settings_transfer->apply( $data, (array) $request['relocate'], $request['revision'] );
	}
}
