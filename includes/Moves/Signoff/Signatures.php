<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Texts\Text;
use Copydesk\Moves\Texts\TextCopies;

/**
 * Puts an approval on record, with a copy of its text.
 *
 * @internal
 */
final class Signatures {
	public function __construct( private readonly ApprovalStore $store, private readonly TextCopies $copies ) {}

	/** Call it under the post's lock. Null if the database refused. */
	public function add( Approval $approval, Text $text ): ?Approval {
		// An approval whose name was erased may be this user's, who must not count twice.
		$earlier = array_filter(
			$this->store->all( $approval->post_id ),
			static fn ( Approval $each ): bool => $each->is_open_yes()
				&& $each->step === $approval->step
				&& in_array( $each->user_id, array( 0, $approval->user_id ), true )
		);
		$this->copies->keep( $approval->post_id, $text );
		$this->store->end( $earlier, 'renewed' );
		$added = $this->store->add( $approval->with( fingerprint: $text->fingerprint() ) );
		if ( $added ) {
			/**
			 * Fires once for each approval. For one that is given by a move, it fires before `copydesk_moved`.
			 *
			 * @param Approval $approval The approval that was given.
			 */
			do_action( 'copydesk_approved', $added );
		}
		return $added;
	}
}
