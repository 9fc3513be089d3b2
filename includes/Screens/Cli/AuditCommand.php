<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Features\History\AuditFile;
use Copydesk\Features\History\AuditTrail;
use DateTimeImmutable;

/**
 * @phpstan-import-type Flags from Terminal
 *
 * @internal
 */
final class AuditCommand {
	public function __construct(
		private readonly AuditTrail $audit_trail,
		private readonly PostArgument $post_argument
	) {}

	/**
	 * Prints every move and approval of a post, or of the whole site, oldest first.
	 *
	 * ## OPTIONS
	 *
	 * [<id>]
	 * : The post. The default is all of them.
	 *
	 * [--from=<date>]
	 * : The first day, as YYYY-MM-DD in the site's time zone.
	 *
	 * [--to=<date>]
	 * : The last day.
	 *
	 * [--texts]
	 * : Add the texts that were approved. It needs --format=json.
	 *
	 * [--format=<format>]
	 * : How to print the trail.
	 * ---
	 * default: csv
	 * options:
	 *   - csv
	 *   - json
	 *   - table
	 * ---
	 *
	 * ## EXAMPLES
	 *
	 *     $ wp copydesk audit 12 --format=json --texts
	 *     $ wp copydesk audit --from=2026-01-01 --to=2026-03-31 > first-quarter.csv
	 *
	 * @param list<string> $args
	 * @param Flags        $flags
	 */
	public function __invoke( array $args, array $flags ): void {
		$post  = isset( $args[0] )
			? Terminal::or_fail( $this->post_argument->find( $args[0], needs_workflow: false ) )
			: null;
		$from  = self::day( $flags, 'from' );
		$to    = self::day( $flags, 'to' );
		$texts = ! empty( $flags['texts'] );
		if ( $from && $to && $from > $to ) {
			/* translators: 1: A command-line option. 2: Another. */
			Terminal::fail( sprintf( __( '%1$s must not be later than %2$s.', 'copydesk' ), '--from', '--to' ) );
		}
		if ( $texts && 'json' !== $flags['format'] ) {
			/* translators: 1: A command-line option. 2: Another. */
			Terminal::fail( sprintf( __( '%1$s needs %2$s.', 'copydesk' ), '--texts', '--format=json' ) );
		}

		$lines = $this->audit_trail->lines(
			$post?->ID,
			$from ? gmdate( 'Y-m-d H:i:s', $from->getTimestamp() ) : null,
			$to ? gmdate( 'Y-m-d H:i:s', min( $to->modify( 'tomorrow' )->getTimestamp() - 1, 253402300799 ) ) : null
		);
		if ( 'table' === $flags['format'] ) {
			Terminal::rows(
				iterator_to_array( $lines, false ),
				array( 'date_gmt', 'post', 'event', 'from', 'to', 'step', 'user_name', 'note', 'ended' ),
				$flags
			);
			return;
		}
		foreach (
			'csv' === $flags['format']
				? AuditFile::csv( $lines )
				: AuditFile::json( $texts ? $this->audit_trail->with_texts( $lines ) : $lines ) as $output
		) {
			echo $output; // phpcs:ignore WordPress.Security.EscapeOutput -- CSV or JSON, for a terminal or a file.
		}
	}

	/**
	 * @param Flags $flags
	 */
	private static function day( array $flags, string $name ): ?DateTimeImmutable {
		$given = Terminal::text( $flags, $name );
		$day   = null === $given ? null : DateTimeImmutable::createFromFormat( '!Y-m-d', $given, wp_timezone() );
		// PHP would read 31 February as a day in March.
		if ( false === $day || $day?->format( 'Y-m-d' ) !== $given ) {
			/* translators: %s: A command-line option. */
			Terminal::fail( sprintf( __( '%s must be a date, as YYYY-MM-DD.', 'copydesk' ), "--$name" ) );
		}
		return $day;
	}
}
