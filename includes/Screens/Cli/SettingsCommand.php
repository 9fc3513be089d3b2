<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Transfer\SettingsTransfer;
use WP_CLI;

/**
 * Takes the settings from one site to another.
 *
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class SettingsCommand {
	public function __construct(
		private readonly SettingsReplacer $settings_replacer,
		private readonly SettingsTransfer $settings_transfer,
	) {}

	/**
	 * Writes the settings as JSON, with users by login.
	 *
	 * ## OPTIONS
	 *
	 * [<file>]
	 * : Where to write them. The default is standard output.
	 *
	 * [--format=<format>]
	 * : The only format that can be imported.
	 * ---
	 * default: json
	 * options:
	 *   - json
	 * ---
	 *
	 * ## EXAMPLES
	 *
	 *     $ wp copydesk settings export copydesk.json
	 *
	 * @param list<string> $args
	 */
	public function export( array $args ): void {
		$file = $args[0] ?? '-';
		$json = $this->settings_transfer->export();
		if ( '-' === $file ) {
			WP_CLI::line( rtrim( $json ) );
			return;
		}
		// The operator's own file. A failure is reported below.
		// phpcs:ignore WordPress.WP.AlternativeFunctions, WordPress.PHP.NoSilencedErrors
		if ( '' === $file || wp_is_stream( $file ) || strlen( $json ) !== @file_put_contents( $file, $json ) ) {
			Terminal::fail(
				sprintf(
					/* translators: %s: A path. */
					__( 'Cannot write to “%s”. Give the path of a file in a folder that exists.', 'copydesk' ),
					$file
				)
			);
		}
		/* translators: %s: A path. */
		Terminal::succeed( sprintf( __( 'Exported the settings to “%s”.', 'copydesk' ), $file ) );
	}

	/**
	 * Replaces the settings with those in a file.
	 *
	 * ## OPTIONS
	 *
	 * <file>
	 * : A file that Copydesk exported, or - for standard input.
	 *
	 * [--relocate=<pairs>]
	 * : Where posts go when their step is removed, as from:to or type/from:to, with commas between.
	 *
	 * [--yes]
	 * : Let any other such posts go to the nearest earlier step.
	 *
	 * [--dry-run]
	 * : List what would change, but change nothing.
	 *
	 * [--format=<format>]
	 * : How to print the changes and warnings.
	 * ---
	 * default: table
	 * options:
	 *   - table
	 *   - csv
	 *   - json
	 *   - yaml
	 * ---
	 *
	 * ## EXAMPLES
	 *
	 *     $ wp copydesk settings import copydesk.json --dry-run
	 *     $ wp copydesk settings import copydesk.json --relocate=assigned:pitch
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function import( array $args, array $flags ): void {
		$data = Terminal::or_fail( SettingsTransfer::decode( self::read( $args[0] ) ) );
		$this->settings_replacer->replace( $data, $flags, __( 'Imported the settings.', 'copydesk' ) );
	}

	/** One byte more than the limit is enough for decode() to refuse a file of any size. */
	private static function read( string $file ): string {
		$is_local = '-' === $file || ( ! wp_is_stream( $file ) && is_readable( $file ) && ! is_dir( $file ) );
		$bytes    = $is_local
			// phpcs:ignore WordPress.WP.AlternativeFunctions -- The operator's own file.
			? file_get_contents( '-' === $file ? 'php://stdin' : $file, length: SettingsSchema::MAX_BYTES + 1 )
			: false;
		return false === $bytes
			? Terminal::fail(
				/* translators: %s: A path. */
				sprintf( __( 'Cannot read “%s”. Give the path of a file on this machine.', 'copydesk' ), $file )
			)
			: $bytes;
	}
}
