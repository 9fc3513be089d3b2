<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Platform\Assets;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Step;
use WP_Screen;

/**
 * Sets up the list of a post type that has a workflow.
 *
 * @internal
 */
final class ListScreen {
	public function __construct(
		private readonly BulkAction $bulk_action,
		private readonly RowOffers $row_offers,
		private readonly Workflows $workflows,
	) {}

	public function load( mixed $screen ): void {
		$workflow = $screen instanceof WP_Screen && 'edit' === $screen->base
			? $this->workflows->for_type( $screen->post_type )
			: null;
		if ( null === $workflow ) {
			return;
		}
		add_filter(
			"views_$screen->id",
			static fn ( mixed $views ): mixed => is_array( $views ) ? StatusTabs::arrange( $views, $workflow ) : $views
		);
		add_filter(
			"bulk_actions-$screen->id",
			static fn ( mixed $actions ): mixed =>
				is_array( $actions ) ? BulkAction::add( $actions, $workflow ) : $actions
		);
		add_filter( "handle_bulk_actions-$screen->id", array( $this->bulk_action, 'handle' ), 10, 3 );
		add_filter( 'update_post_metadata_cache', array( $this->row_offers, 'note_page' ), 10, 2 );

		$steps = array_map(
			static fn ( Step $step ): array =>
				wp_array_slice_assoc( $step->status->to_array(), array( 'slug', 'label' ) ),
			$workflow->steps
		);
		add_action( 'admin_enqueue_scripts', static fn () => Assets::enqueue( 'lists', array( 'steps' => $steps ) ) );
	}
}
