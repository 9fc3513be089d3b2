<?php

namespace Copydesk\Settings;

use Copydesk\Platform\PlainText;
use Copydesk\Workflow\Status;

/**
 * The statuses in effect: the stored ones, translated and filtered.
 *
 * @internal
 */
final class Statuses {
	/** Dormant has its own copy, so that a visitor's request need not load this class. */
	private const FLAGS = array(
		'protected'     => true,
		'date_floating' => true,
		'copydesk'      => true,
	);

	/** @var array<string, Status> */
	private array $translated = array();

	/** @var array<mixed> What `$translated` was made from. */
	private array $source = array();

	public function __construct( private readonly Settings $settings ) {}

	/**
	 * Always includes `draft` and `pending`.
	 *
	 * @return array<string, Status> By slug.
	 */
	public function all(): array {
		$statuses = $this->stored();
		if ( has_filter( 'copydesk_statuses' ) ) {
			$statuses = SettingsFilters::statuses( $statuses );
		}
		$statuses['draft']   ??= new Status( 'draft', DefaultText::translate( 'Draft' ) );
		$statuses['pending'] ??= new Status( 'pending', DefaultText::translate( 'Pending Review' ) );
		return $statuses;
	}

	/** Whether a status is one that Copydesk adds to WordPress. */
	public static function is_custom( string $slug ): bool {
		return ! empty( get_post_status_object( $slug )->copydesk );
	}

	/** Whether another plugin registered the status. A move into one is judged as going live. */
	public static function is_foreign( string $slug ): bool {
		$status = get_post_status_object( $slug );
		return null !== $status && empty( $status->_builtin ) && empty( $status->copydesk );
	}

	/** Another plugin's own status may well stand for publishing. */
	public static function may_be_live( string $slug ): bool {
		return self::is_live( $slug ) || self::is_foreign( $slug );
	}

	public static function is_live( string $slug ): bool {
		$status = get_post_status_object( $slug );
		return 'future' === $slug || ! empty( $status->public ) || ! empty( $status->private );
	}

	/** The plain-text name of any status, ours or not. */
	public function label( string $slug ): string {
		return $this->all()[ $slug ]->label
			?? PlainText::text( (string) ( get_post_status_object( $slug )->label ?? $slug ) );
	}

	public function register(): void {
		foreach ( $this->all() as $status ) {
			// A slug that core or another plugin has registered stays theirs.
			if ( ! get_post_status_object( $status->slug ) || self::is_custom( $status->slug ) ) {
				self::register_one( $status->slug, $status->label );
			}
		}
	}

	public static function register_one( string $slug, string $label ): void {
		// Core prints both labels as HTML, and passes the second through sprintf().
		$label   = htmlspecialchars( $label, ENT_NOQUOTES );
		$counted = str_replace( '%', '%%', $label ) . ' <span class="count">(%s)</span>';
		register_post_status(
			$slug,
			array(
				'label'       => $label,
				// phpcs:ignore WordPress.WP.I18n -- Already translated, or the administrator's own words.
				'label_count' => _n_noop( $counted, $counted, 'copydesk' ),
			) + self::FLAGS
		);
	}

	/**
	 * @return array<string, Status> By slug, before filters, which may answer differently each time.
	 */
	private function stored(): array {
		$rows   = $this->settings->get()['statuses'];
		$source = array( $rows, DefaultText::language() );
		if ( $source !== $this->source ) {
			$translated = array();
			foreach ( $rows as $row ) {
				$translated[ $row['slug'] ] = new Status(
					$row['slug'],
					DefaultText::translate( $row['label'] ),
					DefaultText::translate( $row['description'] ),
					$row['color']
				);
			}
			$this->translated = $translated;
			$this->source     = $source;
		}
		return $this->translated;
	}
}
