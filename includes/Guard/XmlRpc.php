<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Intent;
use Copydesk\Moves\Standing;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Support\HookDepth;
use IXR_Error;
use wp_xmlrpc_server;

/**
 * Wraps an XML-RPC method that writes posts, as core's own filter there cannot return a fault.
 *
 * @internal
 */
final class XmlRpc {
	/** These know only core's statuses, and ask for `draft` whenever their publish flag is off. */
	private const LEGACY = array( 'metaWeblog.newPost', 'metaWeblog.editPost', 'wp.newPage', 'wp.editPage', 'blogger.newPost', 'blogger.editPost' );

	private const OTHERS = array( 'wp.newPost', 'wp.editPost', 'mt.publishPost', 'wp.deletePost', 'wp.deletePage', 'blogger.deletePost', 'metaWeblog.deletePost' );

	private static ?self $running = null;

	private int $depth = 0;

	/** @var array<mixed> The call's content struct. */
	private array $content = array();

	private ?string $refusal = null;

	private function __construct( private readonly string $method, private readonly mixed $callback ) {}

	public static function wrap( mixed $methods ): mixed {
		foreach ( array_merge( self::LEGACY, self::OTHERS ) as $method ) {
			if ( is_array( $methods ) && isset( $methods[ $method ] ) ) {
				$methods[ $method ] = array( new self( $method, $methods[ $method ] ), 'call' );
			}
		}
		return $methods;
	}

	public function call( mixed $args ): mixed {
		$callback = $this->callback;
		if ( is_string( $callback ) && str_starts_with( $callback, 'this:' ) ) {
			$callback = array( $GLOBALS['wp_xmlrpc_server'] ?? new wp_xmlrpc_server(), substr( $callback, strlen( 'this:' ) ) );
		}
		if ( ! is_callable( $callback ) ) {
			return new IXR_Error( -32601, "server error. requested method $this->method does not exist." );
		}

		$this->depth   = HookDepth::now();
		$this->content = (array) current( array_filter( (array) $args, 'is_array' ) );
		$this->refusal = null;
		self::$running = $this;
		try {
			$result = $callback( $args );
			Postponed::finish( ! $result instanceof IXR_Error );
		} finally {
			self::$running = null;
		}
		return $this->fault() ?? $result;
	}

	public static function intent( Write $write ): ?Intent {
		$call = self::$running;
		// What a plugin writes from one of the call's hooks is not the client's doing.
		if ( null === $call || HookDepth::now() !== $call->depth + 1 ) {
			return null;
		}
		$stored = $write->stored;
		$named  = $call->content[ "{$write->post_type}_status" ] ?? null;
		if ( 'draft' !== $write->status() || 'draft' === $named || ! in_array( $call->method, self::LEGACY, true ) ) {
			return new Intent( 'xmlrpc' );
		}
		if ( is_string( $named ) && Workflows::for_type( $write->post_type )?->step( $named ) ) {
			return new Intent( 'xmlrpc', to: $named );
		}
		return new Intent( 'xmlrpc', to: Statuses::is_live( (string) $stored?->post_status ) ? null : Standing::of( $stored, $write->post_type ) );
	}

	public static function refused( string $message ): void {
		if ( self::$running ) {
			self::$running->refusal = $message;
		}
	}

	private function fault(): ?IXR_Error {
		return null === $this->refusal ? null : new IXR_Error( 403, $this->refusal );
	}
}
