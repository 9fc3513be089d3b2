<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Settings\Relocation\Relocation;
use WP_CLI;
use WP_CLI\Formatter;
use WP_Error;

use function WP_CLI\Utils\make_progress_bar;

/**
 * What the commands print. Users' words reach the terminal without their control characters.
 *
 * @phpstan-type Flags array<string, string|bool>
 *
 * @internal
 */
final class Terminal {
	public function __construct( private readonly Relocation $relocation ) {}

	public static function line( string $text ): void {
		WP_CLI::log( self::safe( $text ) );
	}

	public static function warn( string $text ): void {
		WP_CLI::warning( self::safe( $text ) );
	}

	public static function succeed( string $text ): void {
		WP_CLI::success( self::safe( $text ) );
	}

	public static function fail( string $text ): never {
		WP_CLI::error( self::safe( $text ) );
	}

	/**
	 * @template T
	 * @param T|WP_Error $result
	 * @return T
	 */
	public static function or_fail( mixed $result ): mixed {
		return $result instanceof WP_Error ? self::fail( $result->get_error_message() ) : $result;
	}

	/**
	 * The value of an option that takes text. Null when it was not given.
	 *
	 * @param Flags $flags
	 */
	public static function text( array $flags, string $name ): ?string {
		$value = $flags[ $name ] ?? null;
		if ( null !== $value && ( ! is_string( $value ) || ! preg_match( '//u', $value ) ) ) {
			/* translators: %s: A command-line option. */
			self::fail( sprintf( __( '%s needs a value, in UTF-8.', 'copydesk' ), "--$name" ) );
		}
		return $value;
	}

	/**
	 * Prints rows as `--format`, `--fields` and `--field` ask.
	 *
	 * @param array<array<string, mixed>> $rows   The first column is what `--format=ids` prints.
	 * @param list<string>                $fields The default columns.
	 * @param Flags                       $flags
	 */
	public static function rows( array $rows, array $fields, array $flags ): void {
		$format = $flags['format'] ?? 'table';
		if ( 'ids' === $format ) {
			$rows = array_map( 'current', $rows );
		} elseif ( 'table' === $format ) {
			$rows = map_deep(
				$rows,
				static fn ( mixed $cell ): mixed => is_string( $cell ) ? self::safe( $cell ) : $cell
			);
		}
		( new Formatter( $flags, $fields ) )->display_items( array_values( $rows ) );
	}

	/**
	 * Whether the output is for a program, and so must hold nothing but the data.
	 *
	 * @param Flags $flags
	 */
	public static function is_data( array $flags ): bool {
		return 'table' !== ( $flags['format'] ?? 'table' );
	}

	/**
	 * Lists what an import changes, and what it warns of.
	 *
	 * @param list<string> $changes
	 * @param list<string> $warnings
	 * @param Flags        $flags
	 */
	public static function report( array $changes, array $warnings, array $flags ): void {
		if ( self::is_data( $flags ) ) {
			$rows = static fn ( string $type, array $messages ): array => array_map(
				static fn ( string $message ): array => compact( 'message' ) + array( 'type' => $type ),
				$messages
			);
			self::rows(
				array_merge( $rows( 'change', $changes ), $rows( 'warning', $warnings ) ),
				array( 'type', 'message' ),
				$flags
			);
			return;
		}
		array_map( self::line( ... ), $changes );
		array_map( self::warn( ... ), $warnings );
	}

	/**
	 * @param Flags $flags
	 */
	public static function done( string $text, array $flags ): void {
		if ( ! self::is_data( $flags ) ) {
			self::succeed( $text );
		}
	}

	/**
	 * Does work under a progress bar until none remains.
	 *
	 * @param callable(): int $work Does some, and says how much remains.
	 */
	public function progress( string $title, int $remaining, callable $work ): void {
		$bar = make_progress_bar( $title, $remaining );
		while ( $remaining > 0 ) {
			$left = $work();
			$bar->tick( max( 0, $remaining - $left ) );
			$remaining = $left;
			$this->free_memory();
		}
		$bar->finish();
	}

	/** Moves the posts that a change of the settings displaced. */
	public function relocate(): void {
		$before = $this->relocation->remaining();
		if ( 0 === $before ) {
			return;
		}
		$this->progress(
			__( 'Moving posts', 'copydesk' ),
			$before,
			function () use ( &$before ): int {
				$left = $this->relocation->work( 0 );
				if ( $left >= $before ) {
					self::fail(
						sprintf(
							/* translators: %s: A command. */
							__( 'The database refused to move some posts. They are still listed. Run “%s” to try again.', 'copydesk' ),
							'wp copydesk repair'
						)
					);
				}
				$before = $left;
				return $left;
			}
		);
	}

	private function free_memory(): void {
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		}
	}

	private static function safe( string $text ): string {
		return (string) preg_replace( '/[\x00-\x1F\x7F]+|\xC2[\x80-\x9F]/', ' ', $text );
	}
}
