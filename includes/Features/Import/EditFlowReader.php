<?php

namespace Copydesk\Features\Import;

/**
 * Reads Edit Flow.
 *
 * @internal
 */
final class EditFlowReader implements SourceReader {
	private const OPTION = 'edit_flow_custom_status_options';

	private const FOLLOWERS = array( 'following_users', 'ef_usergroup' );

	public function __construct(
		private readonly ForeignDiscussion $foreign_discussion,
		private readonly ForeignTerms $foreign_terms
	) {}

	public function has_data(): bool {
		// Two other plugins use the same taxonomy for statuses.
		$has_run = false !== get_option( 'edit_flow_version' ) || false !== get_option( self::OPTION );
		return $has_run && (
			$this->foreign_terms->count( 'post_status' ) + $this->foreign_terms->count( 'ef_editorial_meta' ) > 0
			|| $this->foreign_discussion->exists( self::FOLLOWERS )
		);
	}

	public function post_types(): array {
		$options = new ForeignOptions( self::OPTION );
		return $options->is_on( 'enabled' ) ? $options->post_types() : array();
	}

	public function read(): ForeignSetup {
		$options = new ForeignOptions( self::OPTION );
		$setup   = new ForeignSetup( $this->post_types() );

		foreach ( $this->foreign_terms->all( 'post_status' ) as $position => $term ) {
			$setup->statuses[] = new ForeignStatus(
				$term->slug,
				$term->name,
				$term->description,
				is_off: ! $options->is_on( 'enabled' )
			);
			if ( $position > 0 && $options->text( 'default_status' ) === $term->slug && $options->is_on( 'enabled' ) ) {
				$setup->notes->add(
					/* translators: 1: A status. 2: The first status of the workflow. */
					__( 'New posts started at “%1$s”. In Copydesk they start at the first step, “%2$s”.', 'copydesk' ),
					$term->name,
					$setup->statuses[0]->label
				);
			}
		}
		foreach ( $this->foreign_terms->all( 'ef_editorial_meta' ) as $term ) {
			$type            = $term->text( 'type' );
			$setup->fields[] = new ForeignField(
				$term,
				"_ef_editorial_meta_{$type}_$term->slug",
				ValueFormat::of_editorial_type( $type )
			);
		}
		$setup->follower_taxonomies = self::FOLLOWERS;
		return $setup;
	}
}
