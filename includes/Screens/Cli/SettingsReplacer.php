<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Settings\Relocation\Displacement;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Transfer\SettingsTransfer;

/**
 * Previews and stores other settings, for the commands that import a file or apply a template.
 *
 * @phpstan-import-type Flags from Terminal
 * @phpstan-import-type Question from Displacement
 *
 * @internal
 */
final class SettingsReplacer {
	public function __construct(
		private readonly SettingsTransfer $settings_transfer,
		private readonly Statuses $statuses,
		private readonly Terminal $terminal,
	) {}

	/**
	 * @param array<mixed> $data
	 * @param Flags        $flags
	 * @param string       $success What to say if anything changed.
	 */
	public function replace( array $data, array $flags, string $success ): void {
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
			array() === $preview['changes'] ? __( 'The settings are already the same.', 'copydesk' ) : $success,
			$flags
		);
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
