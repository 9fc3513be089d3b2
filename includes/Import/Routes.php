<?php

namespace Copydesk\Import;

use Copydesk\Designer\Page;
use Copydesk\Settings\Writer;
use WP_Error;
use WP_REST_Request;

/**
 * The settings page's routes under /copydesk/v1/migrations.
 *
 * @internal
 */
final class Routes {
	public static function register(): void {
		$source = '/migrations/(?P<source>[a-z-]+)';
		$args   = array(
			'source' => array(
				'type' => 'string',
				'enum' => array_column( Source::cases(), 'value' ),
			),
		);
		$force  = array(
			'force' => array(
				'type'    => 'boolean',
				'default' => false,
			),
		);
		self::add( 'GET', '/migrations', 'offers', array() );
		self::add( 'GET', $source, 'preview', $args + $force );
		self::add( 'POST', $source, 'start', $args + $force + array( 'revision' => array( 'type' => 'string' ) ) );
		self::add( 'POST', "$source/values", 'work', $args );
	}

	/**
	 * @return list<array<string, mixed>> The plugins that have left data or are active.
	 */
	public static function offers(): array {
		$found  = Source::found();
		$offers = array();
		foreach ( Source::cases() as $source ) {
			$has_data = in_array( $source, $found, true );
			if ( $has_data || $source->is_active() ) {
				$offers[] = array(
					'id'             => $source->value,
					'name'           => $source->title(),
					'has_data'       => $has_data,
					'active'         => $source->is_active(),
					'deactivate_url' => Truce::deactivate_url( $source ),
					'progress'       => Record::of( $source )?->progress(),
				);
			}
		}
		return $offers;
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public static function preview( WP_REST_Request $request ): array|WP_Error {
		$plan = Plan::make( Source::from( $request['source'] ), $request['force'] );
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
	public static function start( WP_REST_Request $request ): array|WP_Error {
		$plan = Writer::check_revision( $request->get_params() ) ?? Plan::make( Source::from( $request['source'] ), $request['force'] );
		if ( is_wp_error( $plan ) ) {
			return $plan;
		}
		$record = Importer::start( $plan );
		return is_wp_error( $record ) ? $record : $record->progress();
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public static function work( WP_REST_Request $request ): array|WP_Error {
		$record = Importer::work( Source::from( $request['source'] ), 1 );
		return is_wp_error( $record ) ? $record : $record->progress();
	}

	/**
	 * @param non-falsy-string                    $route
	 * @param array<string, array<string, mixed>> $args
	 */
	private static function add( string $method, string $route, string $callback, array $args ): void {
		register_rest_route(
			'copydesk/v1',
			$route,
			array(
				'methods'             => $method,
				'args'                => $args,
				'permission_callback' => static fn (): bool => current_user_can( Page::CAPABILITY ),
				'callback'            => array( self::class, $callback ),
			)
		);
	}
}
