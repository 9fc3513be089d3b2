<?php

namespace Copydesk\Features\Import;

/**
 * Reads PublishPress Statuses.
 *
 * @internal
 */
final class PublishPressReader implements SourceReader {
	private const OPTION     = 'publishpress_custom_status_options';
	private const ALTERNATES = '_pre-publish-alternate';
	private const DISABLED   = '_disabled';

	/** The order until someone changes it. These statuses need no term. */
	private const DEFAULT_ORDER = array(
		'draft',
		'pitch',
		'assigned',
		'in-progress',
		'pending',
		'approved',
		self::ALTERNATES,
		'deferred',
		'needs-work',
		'rejected',
	);

	public function has_data(): bool {
		return false !== get_option( 'publishpress_statuses_version' )
			|| false !== get_option( 'publishpress_status_positions' );
	}

	public function post_types(): array {
		$options = new ForeignOptions( self::OPTION );
		return $options->is_on( 'enabled' ) ? $options->post_types() : array();
	}

	public function read(): ForeignSetup {
		$setup = new ForeignSetup( $this->post_types() );
		$terms = array_column( ForeignTerm::all( 'post_status' ), null, 'slug' );
		$order = $this->order();
		$main  = self::before( $order, array( self::ALTERNATES, self::DISABLED ) );
		$off   = array_merge(
			array_diff( $order, self::before( $order, array( self::DISABLED ) ) ),
			$this->slugs( 'publishpress_disabled_statuses' )
		);

		$seen = array();
		foreach ( array_merge( $order, array_column( $terms, 'slug' ), self::DEFAULT_ORDER ) as $name ) {
			// The list of positions holds a non-Latin slug with or without its percent signs.
			$slug    = sanitize_key( $name );
			$term    = current(
				array_filter( $terms, static fn ( ForeignTerm $each ): bool => sanitize_key( $each->slug ) === $slug )
			);
			$builtin = self::builtin_label( $slug );
			if ( isset( $seen[ $slug ] ) || ( ! $term && null === $builtin ) ) {
				continue;
			}
			$seen[ $slug ] = true;
			$term          = $term ? $term : null;

			$setup->statuses[] = new ForeignStatus(
				$term->slug ?? $slug,
				$term->name ?? (string) $builtin,
				$term->description ?? '',
				$term?->text( 'color' ) ?? '',
				is_step: in_array( $slug, $main, true ),
				// A built-in status that is nowhere in the stored order was not in use.
				is_off: array() === $setup->post_types
					|| ( 'draft' !== $slug && in_array( $slug, $off, true ) )
					|| ( ! $term && ! in_array( $slug, $order, true ) ),
				post_types: $term?->items( 'post_type' ) ?? array(),
				entry_roles: 'draft' === $slug ? null : self::entry_roles( $slug )
			);
			if ( $term && '' !== $term->text( 'status_parent' ) && in_array( $slug, $main, true ) ) {
				$setup->notes->add(
					/* translators: %s: A status. */
					__( '“%s” was nested under another status. Copydesk has no nesting, so it becomes an ordinary step.', 'copydesk' ),
					$term->name
				);
			}
		}

		foreach ( ForeignTerm::all( 'post_visibility_pp' ) as $term ) {
			$setup->notes->add(
				/* translators: %s: A status. */
				__( 'The visibility status “%s” is not carried over. Make its posts Private or Published before you deactivate PublishPress Statuses.', 'copydesk' ),
				$term->name
			);
		}
		return $setup;
	}

	/**
	 * @return list<string>
	 */
	private function order(): array {
		$stored = $this->slugs( 'publishpress_status_positions' );
		// Draft always comes first, and is not always stored.
		return array() === $stored
			? self::DEFAULT_ORDER
			: ( in_array( 'draft', $stored, true ) ? $stored : array_merge( array( 'draft' ), $stored ) );
	}

	/**
	 * @param list<string> $order
	 * @param list<string> $markers
	 * @return list<string> What comes before the first of the markers.
	 */
	private static function before( array $order, array $markers ): array {
		return array_slice( $order, 0, array_key_first( array_intersect( $order, $markers ) ) );
	}

	/**
	 * @return list<string>
	 */
	private function slugs( string $option ): array {
		return array_values(
			array_filter( array_map( 'sanitize_key', array_filter( (array) get_option( $option ), 'is_string' ) ) )
		);
	}

	private static function builtin_label( string $slug ): ?string {
		// Copydesk's own defaults are stored in English, and translated when shown.
		return match ( $slug ) {
			'draft' => 'Draft',
			'pitch' => 'Pitch',
			'assigned' => 'Assigned',
			'in-progress' => 'In Progress',
			'pending' => 'Pending Review',
			'approved' => _x( 'Approved', 'post status', 'copydesk' ),
			'deferred' => _x( 'Deferred', 'post status', 'copydesk' ),
			'needs-work' => _x( 'Needs Work', 'post status', 'copydesk' ),
			'rejected' => _x( 'Rejected', 'post status', 'copydesk' ),
			default => null,
		};
	}

	/**
	 * @return list<string>|null Null where no role was ever given the capability.
	 */
	private static function entry_roles( string $slug ): ?array {
		$capability = 'status_change_' . strtr( $slug, '-', '_' );
		$roles      = array_filter(
			wp_roles()->role_objects,
			static fn ( \WP_Role $role ): bool => isset( $role->capabilities[ $capability ] )
		);
		if ( array() === $roles ) {
			return null;
		}
		$allowed = array_filter(
			$roles,
			static fn ( \WP_Role $role ): bool => (bool) $role->capabilities[ $capability ]
		);
		// Administrators may set any status, with or without the capability.
		return array_values(
			array_unique( array_merge( array( 'administrator' ), array_column( $allowed, 'name' ) ) )
		);
	}
}
