<?php

namespace Copydesk\Features\Import;

/**
 * Reads VIP Workflow 0.2 to 0.4.
 *
 * @internal
 */
final class VipWorkflowReader implements SourceReader {
	public function __construct( private readonly ForeignTerms $foreign_terms ) {}

	public function has_data(): bool {
		return $this->foreign_terms->count( $this->taxonomy() ) > 0;
	}

	public function post_types(): array {
		return $this->options()->post_types();
	}

	public function read(): ForeignSetup {
		$options              = $this->options();
		$setup                = new ForeignSetup( $this->post_types() );
		$setup->publish_guard = $options->is_on( 'publish_guard' );

		foreach ( $this->foreign_terms->all( $this->taxonomy(), first_position: 0 ) as $term ) {
			$setup->statuses[] = new ForeignStatus(
				$term->slug,
				$term->name,
				$term->description,
				required_users: $term->items( 'required_user_ids' ),
				required_fields: $term->items( 'required_metadata_ids' )
			);
		}
		foreach ( $this->foreign_terms->all( 'vw_editorial_meta' ) as $term ) {
			$type            = $term->text( 'type' );
			$meta_key        = $term->text( 'postmeta_key' );
			$setup->fields[] = new ForeignField(
				$term,
				'' === $meta_key ? "vw_editorial_meta_{$type}_$term->id" : $meta_key,
				'text' === $type ? ValueFormat::Html : ValueFormat::tryFrom( $type )
			);
		}

		if ( '' !== $options->text( 'email_address' ) ) {
			$setup->notes->add(
				/* translators: %s: An email address. */
				__( 'Email to %s about each move is not carried over. Set it up again in Copydesk’s notifications.', 'copydesk' ),
				$options->text( 'email_address' )
			);
		}
		if ( '' !== $options->text( 'webhook_url' ) ) {
			// The address is a secret, so it is not shown.
			$setup->notes->add(
				__( 'The webhook is not carried over. Set it up again in Copydesk’s notifications.', 'copydesk' )
			);
		}
		return $setup;
	}

	/** Before 0.4 it used Edit Flow's taxonomy. */
	private function taxonomy(): string {
		$version = get_option( 'vip_workflow_version' );
		$is_old  = is_string( $version ) && version_compare( $version, '0.4', '<' );
		// With a later version, those terms are its own only if no other plugin could have made them.
		$is_ours = $is_old
			|| (
				false !== $version
				&& false === get_option( 'edit_flow_version' )
				&& false === get_option( 'publishpress_statuses_version' )
			);
		return $is_ours && 0 === $this->foreign_terms->count( 'vw_post_status' ) ? 'post_status' : 'vw_post_status';
	}

	private function options(): ForeignOptions {
		return new ForeignOptions( 'vip_workflow_settings_options', 'vip_workflow_custom_status_options' );
	}
}
