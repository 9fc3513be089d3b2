<?php

namespace Copydesk\Features\Import;

use Copydesk\Settings\DefaultSettings;
use Copydesk\Settings\Relocation\PostCounts;
use Copydesk\Settings\SettingsFilters;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Status;

/**
 * Joins another plugin's statuses to the stored ones.
 *
 * @phpstan-import-type StatusData from SettingsSchema
 * @phpstan-import-type WorkflowData from SettingsSchema
 *
 * @internal
 */
final class StatusMerge {
	/** For statuses that had no colour. */
	private const COLORS = array( '#2271b1', '#7c3aa8', '#8c5e00', '#007a70', '#b32d2e', '#007017' );

	public function __construct( private readonly PostCounts $post_counts ) {}

	/**
	 * Those of the plugin's statuses that Copydesk takes, each with a slug that it can use.
	 *
	 * @return list<ForeignStatus>
	 */
	public function usable( ForeignSetup $setup ): array {
		$usable = array();
		foreach ( $setup->statuses as $status ) {
			if ( $status->is_off && ! $this->has_posts( $status->slug ) ) {
				continue;
			}
			if ( Statuses::is_live( $status->slug ) || ! empty( get_post_status_object( $status->slug )->internal ) ) {
				$setup->notes->add(
					/* translators: 1: A status. 2: Its slug. */
					__( '“%1$s” cannot be a step, as “%2$s” means something else on this site. It is left out, with any rules that it had.', 'copydesk' ),
					$status->label,
					$status->slug
				);
				continue;
			}
			if (
				'' === $status->slug
				|| in_array(
					$status->slug,
					array_merge( SettingsFilters::RESERVED, array_column( $usable, 'slug' ) ),
					true
				)
			) {
				$status->slug = substr( '' === $status->slug ? 'status' : $status->slug, 0, 15 ) . '-'
					. substr( md5( $status->term_slug ), 0, 4 );
				$setup->notes->add(
					/* translators: 1: A status. 2: Its slug. 3: Its new slug. */
					__( '“%1$s” cannot keep the slug “%2$s”, and gets “%3$s”.', 'copydesk' ),
					$status->label,
					$status->term_slug,
					$status->slug
				);
			}
			$usable[] = $status;
		}
		foreach ( $usable as $status ) {
			$stray = in_array( $status->term_slug, array_column( $usable, 'slug' ), true )
				? 0
				: array_sum( array_map( 'array_sum', $this->post_counts->at( array( $status->term_slug ) ) ) );
			if ( $stray ) {
				$setup->notes->add(
					/* translators: 1: A number of posts. 2: A status slug. 3: A command. */
					_n(
						'%1$s post has the status “%2$s”, which Copydesk cannot register. Run “%3$s” to list it again.',
						'%1$s posts have the status “%2$s”, which Copydesk cannot register. Run “%3$s” to list them again.',
						$stray,
						'copydesk'
					),
					number_format_i18n( $stray ),
					$status->term_slug,
					'wp copydesk repair'
				);
			}
		}
		return $usable;
	}

	/**
	 * Theirs first, then ours. Only an untouched default that nothing uses any more is dropped.
	 *
	 * @param list<ForeignStatus> $theirs
	 * @param list<StatusData>    $ours
	 * @param list<WorkflowData>  $workflows As they will be.
	 * @return list<StatusData>
	 */
	public function rows( array $theirs, array $ours, array $workflows, ImportNotes $notes ): array {
		$stored = array_column( $ours, null, 'slug' );
		$rows   = array();
		foreach ( $theirs as $index => $status ) {
			$row    = $stored[ $status->slug ] ?? null;
			$rows[] = array(
				'slug'        => $status->slug,
				'label'       => $notes->fit( $status->label, 100, $status->label ),
				'description' => '' === $status->description
					? $row['description'] ?? ''
					: $notes->fit( $status->description, 500, $status->label ),
				'color'       => self::color( $status->color )
					?? $row['color']
					?? self::COLORS[ $index % count( self::COLORS ) ],
			);
		}

		$needed = array_merge(
			Status::CORE_STEPS,
			array_column( array_merge( ...array_column( $workflows, 'steps' ) ), 'status' )
		);
		foreach ( $ours as $row ) {
			if ( in_array( $row['slug'], array_column( $theirs, 'slug' ), true ) ) {
				continue;
			}
			if (
				in_array( $row['slug'], $needed, true )
				|| ! in_array( $row, DefaultSettings::document()['statuses'], true )
				|| $this->has_posts( $row['slug'] )
			) {
				$rows[] = $row;
			}
		}
		return $rows;
	}

	private function has_posts( string $slug ): bool {
		return array() !== $this->post_counts->at( array( $slug ) )
			|| array() !== $this->post_counts->trashed_from( array( $slug ) );
	}

	private static function color( string $color ): ?string {
		$long = (string) preg_replace( '/^#(\w)(\w)(\w)$/D', '#$1$1$2$2$3$3', trim( $color ) );
		return preg_match( '/^#[0-9a-f]{6}$/iD', $long ) ? strtolower( $long ) : null;
	}
}
