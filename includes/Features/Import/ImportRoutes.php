<?php

namespace Copydesk\Features\Import;

use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\SettingsAccess;
use WP_Error;
use WP_REST_Request;

/**
 * The settings page's routes under /copydesk/v1/migrations.
 *
 * @internal
 */
final class ImportRoutes {
	public function __construct(
		private readonly ImportPlanner $import_planner,
		private readonly ImportRecords $import_records,
		private readonly Importer $importer,
		private readonly SettingsWriter $settings_writer,
		private readonly SourceReaders $source_readers,
		private readonly Truce $truce,
	) {}

	public function register(): void {
		$source = '/migrations/(?P<source>[a-z-]+)';
		$args   = array(
			'source' => array(
				'type' => 'string',
				'enum' => array_column( ImportSource::cases(), 'value' ),
			),
		);
		$force  = array(
			'force' => array(
				'type'    => 'boolean',
				'default' => false,
			),
		);
		$this->add( 'GET', '/migrations', 'offers', array() );
		$this->add( 'GET', $source, 'preview', $args + $force );
		$this->add( 'POST', $source, 'start', $args + $force + array( 'revision' => array( 'type' => 'string' ) ) );
		$this->add( 'POST', "$source/values", 'work', $args );
	}

	/**
	 * @return list<array<string, mixed>> The plugins that have left data or are active.
	 */
	public function offers(): array {
		$found  = $this->source_readers->found();
		$offers = array();
		foreach ( ImportSource::cases() as $source ) {
			$has_data = in_array( $source, $found, true );
			if ( $has_data || $source->is_active() ) {
				$offers[] = array(
					'id'             => $source->value,
					'name'           => $source->title(),
					'has_data'       => $has_data,
					'active'         => $source->is_active(),
					'deactivate_url' => $this->truce->deactivate_url( $source ),
					'progress'       => $this->import_records->of( $source )?->progress(),
				);
			}
		}
		return $offers;
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function preview( WP_REST_Request $request ): array|WP_Error {
		$plan = $this->import_planner->make( ImportSource::from( $request['source'] ), $request['force'] );
		return is_wp_error( $plan ) ? $plan : array(
			'changes'  => $plan->changes,
			'notes'    => array_merge( $plan->notes, $plan->cuts ),
			'revision' => $plan->revision,
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function start( WP_REST_Request $request ): array|WP_Error {
		$plan = $this->settings_writer->check_revision( $request->get_params() )
			?? $this->import_planner->make( ImportSource::from( $request['source'] ), $request['force'] );
		if ( is_wp_error( $plan ) ) {
			return $plan;
		}
		$record = $this->importer->start( $plan );
		return is_wp_error( $record ) ? $record : $record->progress();
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function work( WP_REST_Request $request ): array|WP_Error {
		$record = $this->importer->work( ImportSource::from( $request['source'] ), 1 );
		return is_wp_error( $record ) ? $record : $record->progress();
	}

	/**
	 * @param non-falsy-string                    $route
	 * @param array<string, array<string, mixed>> $args
	 */
	private function add( string $method, string $route, string $callback, array $args ): void {
		register_rest_route(
			'copydesk/v1',
			$route,
			array(
				'methods'             => $method,
				'args'                => $args,
				'permission_callback' => static fn (): bool => current_user_can( SettingsAccess::CAPABILITY ),
				'callback'            => array( $this, $callback ),
			)
		);
	}
}
