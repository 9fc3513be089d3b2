<?php

namespace Copydesk\Tests\Features\Notifications;

// A process and a file outside WordPress.
// phpcs:disable WordPress.WP.AlternativeFunctions, WordPress.PHP.DiscouragedPHPFunctions

/**
 * A real HTTP server on loopback.
 */
final class Receiver {
	public readonly int $port;

	private $process;
	private $pipes;
	private $log;

	public function __construct() {
		$this->log     = tempnam( sys_get_temp_dir(), 'copydesk' );
		$this->process = proc_open(
			array( PHP_BINARY, '-q', '-S', '127.0.0.1:0', __DIR__ . '/serve-webhooks.php' ),
			array( 2 => array( 'pipe', 'w' ) ),
			$this->pipes,
			null,
			array( 'RECEIVER_LOG' => $this->log ) + getenv()
		);
		// It prints its address once it listens.
		do {
			$line = fgets( $this->pipes[2] );
		} while ( false !== $line && ! preg_match( '/127\.0\.0\.1:(\d+)/', $line, $address ) );
		$this->port = (int) $address[1];
	}

	public function stop() {
		proc_terminate( $this->process );
		proc_close( $this->process );
		unlink( $this->log );
	}

	/** An address that answers with a `status`, a `header` and a `body`. */
	public function url( $answer = array() ) {
		return "http://127.0.0.1:$this->port/hook?" . http_build_query( $answer );
	}

	/** The requests since the last call, each with `uri`, `headers`, `body` and `json`. */
	public function take() {
		$requests = array_map( static fn ( $line ) => json_decode( $line, true ), file( $this->log ) );
		file_put_contents( $this->log, '' );
		return array_map(
			static fn ( $request ) => $request + array( 'json' => json_decode( $request['body'], true ) ),
			$requests
		);
	}
}
