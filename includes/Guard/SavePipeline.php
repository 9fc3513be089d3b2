<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Announcer;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Moves\Saves\RecentMoves;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Moves\Saves\Stage;
use Copydesk\Platform\HookDepth;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use WP_Post;

/**
 * What happens to a save, from top to bottom. Nearly every route ends in wp_insert_post(), which
 * takes no error from us, so a refused move keeps the status and saves the rest.
 *
 * @internal
 */
final class SavePipeline {
	public function __construct(
		private readonly Announcer $announcer,
		private readonly CodeAdapter $code_adapter,
		private readonly FormAdapter $form_adapter,
		private readonly Mover $mover,
		private readonly PostLock $post_lock,
		private readonly PostponedMoves $postponed_moves,
		private readonly PublishPostAdapter $publish_post_adapter,
		private readonly RecentMoves $recent_moves,
		private readonly Refusals $refusals,
		private readonly SaveStack $save_stack,
		private readonly Standing $standing,
		private readonly StatusRow $status_row,
		private readonly Statuses $statuses,
		private readonly TrashAdapter $trash_adapter,
		private readonly TypeChange $type_change,
		private readonly Workflows $workflows,
		private readonly XmlRpcAdapter $xml_rpc_adapter,
	) {}

	/**
	 * Stages 1 to 3, just before WordPress writes the row.
	 *
	 * @param mixed $data    The row to write, slashed.
	 * @param mixed $postarr The caller's array, sanitized and with defaults.
	 * @param mixed $raw     The caller's array as given.
	 */
	public function filter( mixed $data, mixed $postarr = array(), mixed $raw = array() ): mixed {
		if (
			! is_array( $data )
			|| ! is_array( $postarr )
			|| ! is_string( $data['post_type'] ?? null )
			|| ! is_string( $data['post_status'] ?? null )
		) {
			return $data;
		}
		$seen = empty( $postarr['ID'] ) ? null : get_post( (int) $postarr['ID'] );
		// A post that is leaving for a type without a workflow still answers to its old one.
		$type = $this->workflows->covers( $data['post_type'] ) ? $data['post_type'] : (string) $seen?->post_type;
		if ( ! $this->workflows->covers( $type ) ) {
			return $data;
		}

		$save          = $this->open( $type, $seen, $data, $postarr, wp_parse_args( $raw ) );
		$is_judged     = $this->attribute( $save );
		$save->changes = IncomingValues::of( $save );
		do_action( 'copydesk_internal_save_opened', $save );
		if ( $is_judged ) {
			$save->row = $this->type_change->leave( $save ) ?? $this->judge( $save, $seen );
		}
		do_action( 'copydesk_internal_save_judged', $save );
		if ( $save->move ) {
			$this->post_lock->expect( $save->move );
		}
		return $save->row;
	}

	/** A post that is turned into an attachment takes another filter, and fires no transition to end its lock. */
	public function filter_attachment( mixed $data, mixed $postarr = array(), mixed $raw = array() ): mixed {
		$row = $this->filter( $data, $postarr, $raw );
		$this->post_lock->release( is_array( $postarr ) ? (int) ( $postarr['ID'] ?? 0 ) : 0 );
		return $row;
	}

	/**
	 * 1. Locks the post, reads it afresh, and merges the row with any save that overlapped this one.
	 *
	 * @param WP_Post|null         $seen The post as this request first read it.
	 * @param array<string, mixed> $row
	 * @param array<string, mixed> $postarr
	 * @param array<string, mixed> $given
	 */
	private function open( string $type, ?WP_Post $seen, array $row, array $postarr, array $given ): Save {
		$post_id = (int) ( $postarr['ID'] ?? 0 );
		$this->announcer->watch();
		$stored = $seen ? $this->post_lock->acquire( $post_id ) : null;
		// Nothing that a failed save left behind may touch this one.
		$this->announcer->settle( $post_id, HookDepth::now() );

		$save            = $this->save_stack->claimed( $post_id )
			?? $this->save_stack->push( new Save( $post_id, Intent::of_code() ) );
		$save->stage     = Stage::Opened;
		$save->depth     = HookDepth::now();
		$save->post_type = $type;
		$save->stored    = $stored;
		$save->row       = $seen && $stored ? OverlapMerge::merge( $row, $seen, $stored, $given ) : $row;
		$save->postarr   = $postarr;
		$save->given     = $given;
		RestAdapter::keep_unsent_text( $save );
		return $save;
	}

	/**
	 * 2. Finds the route that the save came by, unless one has claimed it.
	 *
	 * @return bool Whether the workflow has a say in the post's status.
	 */
	private function attribute( Save $save ): bool {
		if ( $save->intent->is_unclaimed ) {
			$save->intent = $this->form_adapter->intent( $save )
				?? $this->xml_rpc_adapter->intent( $save )
				?? $this->trash_adapter->intent( $save )
				?? CustomizerAdapter::intent( $save )
				?? EmailAdapter::intent()
				?? $save->intent;
		}
		// An unsaved post is not in the workflow yet, and throwing it away is no move.
		if ( Standing::is_new( $save->stored ) && in_array( $save->status(), array( 'auto-draft', 'trash' ), true ) ) {
			return false;
		}
		return ! $save->intent->is_unclaimed || $this->code_adapter->is_judged( $save );
	}

	/**
	 * 3. Judges the move that the row amounts to.
	 *
	 * @param WP_Post|null $seen The post as this request first read it.
	 * @return array<string, mixed> The row, with the status that it may have.
	 */
	private function judge( Save $save, ?WP_Post $seen ): array {
		$stored   = $save->stored;
		$move     = $this->type_change->enter(
			$this->standing->move( $save->intent, $stored, $save->post_type, $save->intent->to ?? $save->status() ),
			$stored
		);
		$is_stale = $this->standing->is_stale( $save->intent, $stored, $save->post_type );
		if ( $move->from === $move->to && ! $is_stale ) {
			return $this->status_row->with_status( $save, $move->to );
		}

		$move = $move->with( changes: $move->changes + $save->changes );
		if ( $is_stale || ( $seen?->post_status !== $stored?->post_status && 'trash' !== $move->to ) ) {
			$save->blockers = array( Reasons::conflict( $this->statuses->label( $move->from ) ) );
		} elseif ( $stored && ! $this->post_lock->is_held( $stored->ID ) ) {
			$save->blockers = array( PostLock::busy() );
		} elseif ( $this->postponed_moves->take_over( $save, $move ) ) {
			return $this->status_row->with_status( $save, $move->from );
		} else {
			$save->blockers = $this->blockers( $save, $move );
		}

		if ( array() !== $save->blockers ) {
			// The type stays too, or asking twice would get round the old type's workflow.
			$row         = array_replace(
				$this->status_row->with_status( $save, $move->from ),
				array( 'post_type' => $stored->post_type ?? $save->post_type )
			);
			$save->error = MoveErrors::blocked( $save->blockers );
			$this->refusals->report( $move, $save->blockers );
			return $row;
		}
		if ( $this->postponed_moves->divert( $save, $move ) ) {
			return $this->status_row->with_status( $save, $move->from );
		}

		$this->trash_adapter->remember_status( $move );
		$save->move = $move->with(
			undo: $this->recent_moves->is_undone_by( $move ) && ( $move->undo || $this->goes_back( $move ) )
		);
		return $this->status_row->with_status( $save, $move->to );
	}

	/** 4. The row is written. */
	public function on_written( mixed $status, mixed $earlier_status, mixed $post ): void {
		if ( ! $post instanceof WP_Post ) {
			return;
		}
		// wp_publish_post() passes none of the stages above.
		$this->publish_post_adapter->on_transition( $status, $earlier_status, $post );

		$is_new = 'new' === $earlier_status;
		foreach ( $this->save_stack->of( $is_new ? 0 : $post->ID, Stage::Opened ) as $save ) {
			if ( HookDepth::now() === $save->depth && ( ! $is_new || $save->post_type === $post->post_type ) ) {
				$save->stage   = Stage::Written;
				$save->post_id = $post->ID;
				$save->move    = $save->move?->to === $status ? $save->move?->with( post_id: $post->ID ) : null;
				$save->arrival = $status !== $earlier_status && 'trash' !== $status ? $post->post_status : null;
			}
		}
		// For a write that no save stands for. A save keeps the lock until it is stored.
		$this->post_lock->release( $post->ID );
	}

	/** 5. Meta and terms are stored too, so the move can be announced, and the lock can go. */
	public function on_stored( mixed $post_id ): void {
		$depths = array_column( $this->save_stack->of( (int) $post_id, Stage::Written ), 'depth' );
		// A plugin may save the post again from within this save. Wait for the outer one.
		if ( array() !== $depths && HookDepth::now() <= min( $depths ) ) {
			$this->announcer->finish( (int) $post_id );
		}
	}

	/** 6. Other plugins have stored their fields, so a move that waited for them can be made. */
	public function on_ended( mixed $post_id ): void {
		foreach ( $this->save_stack->of( (int) $post_id ) as $save ) {
			// XML-RPC stores some fields later still, and makes its moves at the end of the call.
			if ( 'xmlrpc' !== $save->intent->route && HookDepth::now() === $save->depth ) {
				$this->postponed_moves->make( $save );
			}
		}
	}

	/**
	 * @return list<Blocker>
	 */
	private function blockers( Save $save, Move $move ): array {
		$cleared = $save->cleared;
		if (
			$cleared
			&& array( $cleared->post_type, $cleared->from, $cleared->user_id )
				=== array( $move->post_type, $move->from, $move->user_id )
		) {
			// After the route has asked, WordPress picks between `publish` and `future`, and a plugin may
			// put a status of its own in their place.
			$goes_live = Statuses::may_be_live( $move->to );
			if ( $cleared->to === $move->to || ( Statuses::is_live( $cleared->to ) && $goes_live ) ) {
				return array();
			}
		}
		$blockers = $this->type_change->blockers( $move, $save->stored );
		return array() === $blockers ? $this->mover->blockers( $move ) : $blockers;
	}

	private function goes_back( Move $move ): bool {
		$workflow = $this->workflows->for_type( $move->post_type );
		$to       = $workflow?->position( $move->to );
		return null !== $to && $to < ( $workflow->position( $move->from ) ?? PHP_INT_MAX );
	}
}
