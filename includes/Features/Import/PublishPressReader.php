<?php

namespace Copydesk\Features\Import;

use Copydesk\Workflow\Status;

/**
 * Reads PublishPress Statuses, and the fields and discussions of PublishPress Planner.
 *
 * @internal
 */
final class PublishPressReader implements SourceReader {
	/** The option that Planner leaves. */
	public const PLANNER = 'publishpress_version';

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
		self::DISABLED,
		'committee',
		'committee-review',
		'committee-progress',
		'committee-approved',
	);

	/** Until someone edits a built-in status, its colour is nowhere in the database. */
	private const COLORS = array(
		'draft'              => '#767676',
		'pitch'              => '#887618',
		'assigned'           => '#009ba0',
		'in-progress'        => '#8c5400',
		'pending'            => '#b95c00',
		'approved'           => '#304baa',
		'deferred'           => '#9b9b9b',
		'needs-work'         => '#a88f8d',
		'rejected'           => '#6b0000',
		'committee'          => '#791bb7',
		'committee-review'   => '#ba7925',
		'committee-progress' => '#a8902b',
		'committee-approved' => '#22a522',
	);

	private const FOLLOWERS = array( 'pp_notify_user', 'pp_notify_role', 'pp_notify_email' );

	public function __construct(
		private readonly ForeignDiscussion $foreign_discussion,
		private readonly ForeignTerms $foreign_terms
	) {}

	public static function has_statuses(): bool {
		return false !== get_option( 'publishpress_statuses_version' )
			|| false !== get_option( 'publishpress_status_positions' );
	}

	public function has_data(): bool {
		return self::has_statuses() || (
			false !== get_option( self::PLANNER )
			&& (
				$this->foreign_terms->count( 'pp_editorial_meta' ) > 0
				|| $this->foreign_discussion->exists( self::FOLLOWERS )
			)
		);
	}

	public function post_types(): array {
		$options = new ForeignOptions( self::OPTION );
		return $options->is_on( 'enabled' ) ? $options->post_types() : array();
	}

	public function read(): ForeignSetup {
		$setup = new ForeignSetup( self::has_statuses() ? $this->post_types() : array() );
		if ( self::has_statuses() ) {
			$this->read_statuses( $setup );
		}
		if ( false !== get_option( self::PLANNER ) ) {
			$this->read_planner( $setup );
		}
		return $setup;
	}

	private function read_planner( ForeignSetup $setup ): void {
		foreach ( $this->foreign_terms->all( 'pp_editorial_meta' ) as $term ) {
			$type            = $term->text( 'type' );
			$setup->fields[] = new ForeignField(
				$term,
				"_pp_editorial_meta_{$type}_$term->slug",
				ValueFormat::of_editorial_type( $type )
			);
		}
		$setup->follower_taxonomies = self::FOLLOWERS;
		foreach ( $this->foreign_terms->all( 'pp_notify_group' ) as $term ) {
			$setup->notes->add(
				/* translators: %s: A group of users. */
				__( 'Members of the permission group “%s” do not become followers.', 'copydesk' ),
				$term->name
			);
		}
	}

	private function read_statuses( ForeignSetup $setup ): void {
		$core  = array_column( $this->foreign_terms->all( 'post_status_core_wp_pp' ), null, 'slug' );
		$terms = wp_array_slice_assoc( $core, Status::CORE_STEPS )
			+ array_column( $this->foreign_terms->all( 'post_status' ), null, 'slug' );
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
			$color         = $term?->text( 'color' ) ?? '';
			$is_core       = in_array( $slug, Status::CORE_STEPS, true );

			$setup->statuses[] = new ForeignStatus(
				$term->slug ?? $slug,
				// PublishPress ignores a stored name for Draft.
				'draft' === $slug ? 'Draft' : $term->name ?? (string) $builtin,
				$term->description ?? '',
				'' === $color ? self::COLORS[ $slug ] ?? '' : $color,
				is_step: in_array( $slug, $main, true ),
				// A built-in status that is nowhere in the stored order was not in use.
				is_off: array() === $setup->post_types
					|| ( 'draft' !== $slug && in_array( $slug, $off, true ) )
					|| ( ! $term && ! in_array( $slug, $order, true ) ),
				post_types: $is_core ? array() : $term?->items( 'post_type' ) ?? array(),
				entry_roles: self::entry_roles( $slug ),
				lacks_description: null !== $builtin && '' === ( $term->description ?? '' )
			);
			$parent = $term?->text( 'status_parent' ) ?? ( str_starts_with( $slug, 'committee-' ) ? 'committee' : '' );
			if ( ! in_array( $parent, array( '', $slug ), true ) && in_array( $slug, $main, true ) ) {
				$setup->notes->add(
					/* translators: %s: A status. */
					__( '“%s” was nested under another status. Copydesk has no nesting, so it becomes an ordinary step.', 'copydesk' ),
					$term->name ?? (string) $builtin
				);
			}
		}

		foreach ( $this->foreign_terms->all( 'post_visibility_pp' ) as $term ) {
			$setup->notes->add(
				/* translators: %s: A status. */
				__( 'The visibility status “%s” is not carried over. Make its posts Private or Published before you deactivate PublishPress Statuses.', 'copydesk' ),
				$term->name
			);
		}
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
			'committee' => _x( 'Committee', 'post status', 'copydesk' ),
			'committee-review' => _x( 'Committee Review', 'post status', 'copydesk' ),
			'committee-progress' => _x( 'Committee Progress', 'post status', 'copydesk' ),
			'committee-approved' => _x( 'Committee Approved', 'post status', 'copydesk' ),
			default => null,
		};
	}

	/**
	 * @return list<string>|null Null where no role was ever given the capability, or it is not in force.
	 */
	private static function entry_roles( string $slug ): ?array {
		$regulates_pending = ( new ForeignOptions( self::OPTION ) )->is_on( 'pending_status_regulation', false );
		if ( 'draft' === $slug || ( 'pending' === $slug && ! $regulates_pending ) ) {
			return null;
		}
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
