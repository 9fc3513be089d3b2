<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Settings\Relocation\Displacement;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Transfer\SettingsTransfer;
use WP_CLI;

/**
 * Takes the settings from one site to another.
 *
 * @phpstan-import-type Flags from Terminal
 * @phpstan-import-type Question from Displacement
 *
 * @internal
 */
final class SettingsCommand {
	public function __construct(
		private readonly SettingsTransfer $settings_transfer,
		private readonly Statuses $statuses,
		private readonly Terminal $terminal,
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
		$data     = Terminal::or_fail( SettingsTransfer::decode( self::read( $args[0] ) ) );
		$preview  = Terminal::or_fail( $this->settings_transfer->preview( $data ) );
		$relocate = $this->pairs( (string) ( $flags['relocate'] ?? '' ) );

		$trips      = array();
		$unanswered = array();
		foreach ( $preview['displaced'] as $question ) {
			$to      = $relocate[ $question['key'] ] ?? $relocate[ $question['from'] ] ?? null;
			$trips[] = self::describe( $question, $to ?? $question['to'] );
			if ( null === $to ) {
				$unanswered[] = "{$question['key']}:{$question['to']}";
			}
		}
		Terminal::report( array_merge( $preview['changes'], $trips ), $preview['warnings'], $flags );

		if ( ! empty( $flags['dry-run'] ) ) {
			Terminal::done( __( 'This was a dry run. Nothing was changed.', 'copydesk' ), $flags );
			return;
		}
		// Not WP_CLI::confirm(), which exits with 0 when a script cannot answer.
		if ( array() !== $unanswered && empty( $flags['yes'] ) ) {
			Terminal::fail(
				sprintf(
					/* translators: 1: A command-line option. 2: Another. */
					__( 'Some posts would lose their step, so nothing was changed. Say where they go, as in %1$s, or accept that with %2$s.', 'copydesk' ),
					'--relocate=' . implode( ',', $unanswered ),
					'--yes'
				)
			);
		}
		Terminal::or_fail( $this->settings_transfer->apply( $data, $relocate, $preview['revision'] ) );
		$this->terminal->relocate();
		Terminal::done(
			array() === $preview['changes']
				? __( 'The settings are already the same.', 'copydesk' )
				: __( 'Imported the settings.', 'copydesk' ),
			$flags
		);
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

	/**
	 * @return array<string, string>
	 */
	private function pairs( string $list ): array {
		$pairs = array();
		foreach ( wp_parse_list( $list ) as $pair ) {
			if (
				! preg_match( '#^((?:[^:/]+/)?([^:/]+)):([^:]+)$#', $pair, $parts )
				|| ! isset( $this->statuses->all()[ $parts[2] ] )
			) {
				Terminal::fail(
					sprintf(
						/* translators: 1: What was typed. 2: An example. */
						__( '“%1$s” is not one of this site’s statuses and its destination, as in %2$s.', 'copydesk' ),
						$pair,
						'--relocate=assigned:pitch'
					)
				);
			}
			$pairs[ $parts[1] ] = $parts[3];
		}
		return $pairs;
	}

	/**
	 * @param Question $question
	 */
	private static function describe( array $question, string $to ): string {
		$choices = array_column( $question['choices'], 'label', 'value' );
		if ( ! isset( $choices[ $to ] ) ) {
			Terminal::fail(
				sprintf(
					/* translators: 1: A post type. 2: A list of status slugs. */
					__( 'Posts of the type “%1$s” can go to: %2$s.', 'copydesk' ),
					$question['post_type'],
					implode( ', ', array_keys( $choices ) )
				)
			);
		}
		return sprintf(
			/* translators: 1: A number of posts. 2: Their type, in the plural. 3: A status. 4: Another status. */
			_n(
				'%2$s: %1$s goes from “%3$s” to “%4$s”.',
				'%2$s: %1$s go from “%3$s” to “%4$s”.',
				$question['count'],
				'copydesk'
			),
			number_format_i18n( $question['count'] ),
			$question['post_type_label'],
			$question['from_label'],
			$choices[ $to ]
		);
	}
}
