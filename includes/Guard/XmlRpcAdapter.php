<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\Save;
use Copydesk\Platform\HookDepth;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use IXR_Error;
use wp_xmlrpc_server;

/**
 * Wraps an XML-RPC method that writes posts, as core's own filter there cannot return a fault.
 *
 * @internal
 */
final class XmlRpcAdapter {
	/** These know only core's statuses, and ask for `draft` whenever their publish flag is off. */
	private const LEGACY = array(
		'metaWeblog.newPost',
		'metaWeblog.editPost',
		'wp.newPage',
		'wp.editPage',
		'blogger.newPost',
		'blogger.editPost',
	);

	private const OTHERS = array(
		'wp.newPost',
		'wp.editPost',
		'mt.publishPost',
		'wp.deletePost',
		'wp.deletePage',
		'blogger.deletePost',
		'metaWeblog.deletePost',
	);

	/**
	 * The call that is running, with its content struct.
	 *
	 * @var array{method: string, depth: int, content: array<mixed>}|null
	 */
	private ?array $running = null;

	public function __construct(
		private readonly PostponedMoves $postponed_moves,
		private readonly Standing $standing,
		private readonly Workflows $workflows,
	) {}

	public function wrap( mixed $methods ): mixed {
		foreach ( array_merge( self::LEGACY, self::OTHERS ) as $method ) {
			if ( is_array( $methods ) && isset( $methods[ $method ] ) ) {
				$callback = $methods[ $method ];
				// The server takes an array or a function's name, and no closure.
				$methods[ $method ] = array(
					fn ( mixed $args ): mixed => $this->call( $method, $callback, $args ),
					'__invoke',
				);
			}
		}
		return $methods;
	}

	private function call( string $method, mixed $callback, mixed $args ): mixed {
		if ( is_string( $callback ) && str_starts_with( $callback, 'this:' ) ) {
			$callback = array(
				$GLOBALS['wp_xmlrpc_server'] ?? new wp_xmlrpc_server(),
				substr( $callback, strlen( 'this:' ) ),
			);
		}
		if ( ! is_callable( $callback ) ) {
			return new IXR_Error( -32601, "server error. requested method $method does not exist." );
		}

		$fault         = null;
		$refuse        = static function ( string $message ) use ( &$fault ): void {
			$fault = new IXR_Error( 403, $message );
		};
		$this->running = array(
			'method'  => $method,
			'depth'   => HookDepth::now(),
			'content' => (array) current( array_filter( (array) $args, 'is_array' ) ),
		);
		add_action( 'copydesk_internal_xmlrpc_refused', $refuse );
		try {
			$result = $callback( $args );
			$this->postponed_moves->finish( ! $result instanceof IXR_Error );
		} finally {
			$this->running = null;
			remove_action( 'copydesk_internal_xmlrpc_refused', $refuse );
		}
		return $fault ?? $result;
	}

	public function intent( Save $save ): ?Intent {
		$call = $this->running;
		// What a plugin writes from one of the call's hooks is not the client's doing.
		if ( null === $call || HookDepth::now() !== $call['depth'] + 1 ) {
			return null;
		}
		$stored = $save->stored;
		$named  = $call['content'][ "{$save->post_type}_status" ] ?? null;
		if ( 'draft' !== $save->status() || 'draft' === $named || ! in_array( $call['method'], self::LEGACY, true ) ) {
			return new Intent( 'xmlrpc' );
		}
		if ( is_string( $named ) && $this->workflows->for_type( $save->post_type )?->step( $named ) ) {
			return new Intent( 'xmlrpc', to: $named );
		}
		return new Intent(
			'xmlrpc',
			to: Statuses::is_live( (string) $stored?->post_status )
				? null
				: $this->standing->of( $stored, $save->post_type )
		);
	}
}
