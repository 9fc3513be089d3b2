<?php

namespace Copydesk\Settings\Transfer;

use Copydesk\Settings\Editing\SettingsDiff;
use Copydesk\Settings\Editing\SettingsWarnings;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Editing\SiteCheck;
use Copydesk\Settings\Editing\UserLogins;
use Copydesk\Settings\LaterKeys;
use Copydesk\Settings\Relocation\Displacement;
use Copydesk\Settings\Relocation\Displacements;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsSchema;
use WP_Error;

/**
 * Takes the settings from one site to another. The file is the document without its revision, and
 * with logins for user IDs.
 *
 * @phpstan-import-type Document from SettingsSchema
 * @phpstan-import-type Question from Displacement
 * @phpstan-type Preview array{
 *     changes: list<string>,
 *     warnings: list<string>,
 *     displaced: list<Question>,
 *     revision: string,
 * }
 *
 * @internal
 */
final class SettingsTransfer {
	public function __construct(
		private readonly Displacements $displacements,
		private readonly Settings $settings,
		private readonly SettingsDiff $settings_diff,
		private readonly SettingsWarnings $settings_warnings,
		private readonly SettingsWriter $settings_writer,
		private readonly UserLogins $user_logins,
	) {}

	/** The text of the file. An approver who no longer exists is `null`, which keeps the step shut. */
	public function export(): string {
		$document = $this->settings->get();
		$logins   = $this->user_logins->of( SiteCheck::user_ids( $document ) );
		$data     = self::map_users( $document, static fn ( int $id ): ?string => $logins[ $id ] ?? null );
		unset( $data['revision'] );

		$flags = JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES;
		$json  = wp_json_encode( $data, $flags | JSON_PRETTY_PRINT ) . "\n";
		// Indentation must not make a file too large to import.
		return strlen( $json ) > SettingsSchema::MAX_BYTES / 4 ? wp_json_encode( $data, $flags ) . "\n" : $json;
	}

	/**
	 * @return array<mixed>|WP_Error The file's data, for preview() and apply().
	 */
	public static function decode( string $bytes ): array|WP_Error {
		return JsonFile::decode( $bytes );
	}

	/**
	 * What apply() would do, in plain-text sentences. `revision` is that of the settings compared with.
	 *
	 * @param array<mixed> $data
	 * @return Preview|WP_Error
	 */
	public function preview( array $data ): array|WP_Error {
		list( $input, $warnings ) = $this->resolve( $data );

		$document = $this->settings_writer->prepare( $input );
		if ( is_wp_error( $document ) ) {
			return $document;
		}
		return array(
			'changes'   => $this->settings_diff->between( $this->settings->get(), $document ),
			'warnings'  => array_merge( $warnings, $this->settings_warnings->sentences( $document ) ),
			'displaced' => $this->displacements->to( $document )->questions(),
			'revision'  => $this->settings->get()['revision'],
		);
	}

	/**
	 * @param array<mixed> $data
	 * @param array<mixed> $relocate Where displaced posts go: see Displacement::plan().
	 * @param string|null  $revision From preview(), to refuse if the settings have changed since.
	 * @return Document|WP_Error
	 */
	public function apply( array $data, array $relocate = array(), ?string $revision = null ): array|WP_Error {
		return $this->settings_writer->save(
			$this->resolve( $data )[0] + ( null === $revision ? array() : array( 'revision' => $revision ) ),
			$relocate
		);
	}

	/**
	 * Turns logins into IDs, and anyone unknown into 0: nobody, but still an approver.
	 *
	 * @param array<mixed> $data
	 * @return array{array<mixed>, list<string>} The document, and a warning for each unknown user.
	 */
	private function resolve( array $data ): array {
		unset( $data['revision'] );
		// A file from before these keys means what it meant, whatever this site has turned on.
		$data  += array_is_list( $data ) ? array() : LaterKeys::DOCUMENT;
		$logins = array();
		self::map_users(
			$data,
			static function ( mixed $user ) use ( &$logins ): void {
				$logins[] = $user;
			}
		);
		$ids      = $this->user_logins->ids( array_map( 'trim', array_filter( $logins, 'is_string' ) ) );
		$warnings = array();
		$data     = self::map_users(
			$data,
			static function ( mixed $user ) use ( $ids, &$warnings ): mixed {
				$id = is_string( $user ) ? $ids[ strtolower( trim( $user ) ) ] ?? 0 : 0;
				if ( is_string( $user ) && 0 === $id ) {
					$warnings[] = sprintf(
						/* translators: %s: A login. */
						__( 'This site has no user “%s”. Their steps stay shut to everyone but the other approvers.', 'copydesk' ),
						$user
					);
				} elseif ( is_int( $user ) && 0 !== $user ) {
					$warnings[] = sprintf(
						/* translators: %s: A user ID. */
						__( 'The approver %s is an ID, which may be someone else here. Name users by login. Their steps stay shut to everyone but the other approvers.', 'copydesk' ),
						$user
					);
				}
				// Anything else is left for the validator to refuse.
				return is_string( $user ) || is_int( $user ) || null === $user ? $id : array();
			}
		);
		return array( $data, array_values( array_unique( $warnings ) ) );
	}

	/**
	 * Replaces each approving user in data that has not been validated.
	 *
	 * @param array<mixed> $data
	 * @return array<mixed>
	 */
	private static function map_users( array $data, callable $replace ): array {
		$list = static fn ( mixed $value ): array => is_array( $value ) ? $value : array();
		foreach ( $list( $data['workflows'] ?? null ) as $w => $workflow ) {
			foreach ( $list( $workflow['steps'] ?? null ) as $s => $step ) {
				$users = array_map( $replace, $list( $step['approvers']['users'] ?? null ) );
				if ( array() !== $users ) {
					$data['workflows'][ $w ]['steps'][ $s ]['approvers']['users'] = array_values(
						array_intersect_key( $users, array_unique( array_map( 'serialize', $users ) ) )
					);
				}
			}
		}
		return $data;
	}
}
