<?php

namespace Copydesk\Features\Import;

/**
 * Reads Edit Flow.
 *
 * @internal
 */
final class EditFlowReader implements SourceReader {
	private const OPTION = 'edit_flow_custom_status_options';

	public function has_data(): bool {
		// Two other plugins use the same taxonomy for statuses.
		$has_run = false !== get_option( 'edit_flow_version' ) || false !== get_option( self::OPTION );
		return $has_run && ForeignTerm::count( 'post_status' ) + ForeignTerm::count( 'ef_editorial_meta' ) > 0;
	}

	public function post_types(): array {
		$options = new ForeignOptions( self::OPTION );
		return $options->is_on( 'enabled' ) ? $options->post_types() : array();
	}

	public function read(): ForeignSetup {
		$options = new ForeignOptions( self::OPTION );
		$setup   = new ForeignSetup( $this->post_types() );

		foreach ( ForeignTerm::all( 'post_status' ) as $position => $term ) {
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
		foreach ( ForeignTerm::all( 'ef_editorial_meta' ) as $term ) {
			$type            = $term->text( 'type' );
			$format          = in_array( $type, array( 'paragraph', 'location', 'number' ), true )
				? ValueFormat::Text
				: ValueFormat::tryFrom( $type );
			$setup->fields[] = new ForeignField( $term, "_ef_editorial_meta_{$type}_$term->slug", $format );
		}
		$this->note_the_rest( $setup->notes );
		return $setup;
	}

	private function note_the_rest( ImportNotes $notes ): void {
		global $wpdb;
		$comments = (int) $wpdb->get_var(
			"SELECT COUNT(*) FROM $wpdb->comments WHERE comment_type = 'editorial-comment'"
		);
		if ( $comments ) {
			$notes->add(
				/* translators: %s: A number of comments. */
				_n(
					'%s editorial comment stays in the database, but Copydesk does not show it.',
					'%s editorial comments stay in the database, but Copydesk does not show them.',
					$comments,
					'copydesk'
				),
				number_format_i18n( $comments )
			);
		}
		if ( ForeignTerm::count( 'ef_usergroup' ) + ForeignTerm::count( 'following_users' ) > 0 ) {
			$notes->add( __( 'User groups and the followers of each post are not carried over.', 'copydesk' ) );
		}
	}
}
