<?php

namespace Copydesk\Settings\Editing;

use Copydesk\Settings\DefaultSettings;
use Copydesk\Settings\Relocation\Displacements;
use Copydesk\Settings\Relocation\Relocation;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsRecovery;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\SettingsStore;
use Copydesk\Settings\SettingsValidator;
use WP_Error;

/**
 * Stores the settings document. Every way of changing the settings ends here, so that none leaves
 * a post unlisted.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class SettingsWriter {
	public function __construct(
		private readonly Displacements $displacements,
		private readonly Relocation $relocation,
		private readonly Settings $settings,
		private readonly SettingsStore $settings_store,
		private readonly SiteCheck $site_check,
		private readonly SlugMaker $slug_maker,
	) {}

	/**
	 * A missing option would cost a query on every request.
	 *
	 * @param int $installed The version of the data that the site had, or 0 on a new site.
	 */
	public function install( int $installed = 0 ): void {
		if ( null === get_option( Settings::OPTION, null ) ) {
			$is_new = 0 === $installed && ! get_option( SettingsRecovery::BACKUP );
			add_option( Settings::OPTION, $is_new ? DefaultSettings::document() : $this->settings->get(), '', true );
		}
	}

	/**
	 * What save() would store, for a dry run. Top-level keys that are optional and left out keep
	 * their stored values.
	 *
	 * @param bool $adopt Whether new statuses may have slugs that another plugin has registered.
	 * @return Document|WP_Error
	 */
	public function prepare( mixed $input, bool $adopt = false ): array|WP_Error {
		$stored = $this->settings->get();
		if ( is_array( $input ) && ! array_is_list( $input ) ) {
			$input = $this->slug_maker->fill( $input )
				+ array_diff_key( $stored, array_flip( SettingsSchema::get()['required'] ) );
		}
		$document = SettingsValidator::parse( $input );
		if ( is_wp_error( $document ) ) {
			return $document;
		}
		return ( $adopt ? null : $this->site_check->slugs( $document, $stored ) )
			?? $this->site_check->workflows( $document, $stored )
			?? $document;
	}

	/**
	 * Stores a document, unless it has a `revision` that is not the stored one, and starts to move
	 * the posts that it displaces. Relocation::work() moves those for which there was no time.
	 *
	 * @param array<mixed> $relocate Where displaced posts go: see Displacement::plan().
	 * @param bool         $adopt    See prepare().
	 * @return Document|WP_Error What was stored, or why nothing was.
	 */
	public function save( mixed $input, array $relocate = array(), bool $adopt = false ): array|WP_Error {
		$saved = $this->settings_store->locked( fn (): array|WP_Error => $this->write( $input, $relocate, $adopt ) );
		if ( ! is_wp_error( $saved ) ) {
			$this->relocation->work();
		}
		return $saved;
	}

	public function check_revision( mixed $input ): ?WP_Error {
		if (
			is_array( $input )
			&& is_string( $input['revision'] ?? null )
			&& $this->settings->get()['revision'] !== $input['revision']
		) {
			return new WP_Error(
				'copydesk_conflict',
				__( 'Someone else has changed the settings since you loaded them. Nothing was saved.', 'copydesk' ),
				array( 'status' => 409 )
			);
		}
		return null;
	}

	/**
	 * @param array<mixed> $relocate
	 * @return Document|WP_Error
	 */
	private function write( mixed $input, array $relocate, bool $adopt ): array|WP_Error {
		$document = $this->check_revision( $input ) ?? $this->prepare( $input, $adopt );
		if ( is_wp_error( $document ) ) {
			return $document;
		}
		$plan = $this->displacements->to( $document )->plan( $relocate );
		if ( is_wp_error( $plan ) ) {
			return $plan;
		}
		// The plan goes first: if the request dies after either write, the next one can finish.
		if ( ! $this->relocation->add( $plan ) || ! $this->settings_store->put( Settings::OPTION, $document, true ) ) {
			return new WP_Error(
				'copydesk_not_saved',
				__( 'The database refused the settings. Nothing was saved.', 'copydesk' ),
				array( 'status' => 500 )
			);
		}
		$this->settings_store->put( SettingsRecovery::BACKUP, $document, false );
		return $document;
	}
}
