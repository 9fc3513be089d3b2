<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Signoff\Approving;
use Copydesk\Moves\Signoff\StaleSaves;
use Copydesk\Moves\Texts\TextReader;

/**
 * The buttons `approve:{step}` and `withdraw:{step}`. Each saves the form, and then acts on what is stored.
 *
 * @internal
 */
final class ApprovalButtons {
	public function __construct(
		private readonly AdminNotices $admin_notices,
		private readonly Approving $approving,
		private readonly PostedForm $form,
		private readonly SaveOutcome $save_outcome,
		private readonly TextReader $texts,
	) {}

	public function watch(): void {
		$fields = $this->form->fields();
		$post   = preg_match( '/^(approve|withdraw):(.+)$/', PostedForm::text( $fields['button'] ?? '' ), $button )
			? $this->form->post()
			: null;
		if ( null === $post ) {
			return;
		}
		list( , $action, $step ) = $button;

		// The fingerprint of what this user saved, unless they had not seen the text before it.
		$seen = null;
		add_action(
			'copydesk_internal_save_stored',
			function ( Save $save ) use ( $post, &$seen ): void {
				if ( $save->post_id === $post->ID && StaleSaves::STALE !== $seen ) {
					$seen = $save->intent->seen ?? $this->texts->of( get_post( $post->ID ) ?? $post )->fingerprint();
				}
			}
		);
		// Ahead of SaveOutcome, which reports a move that the approval makes.
		add_filter(
			'redirect_post_location',
			function ( mixed $location ) use ( $post, $fields, $action, $step, &$seen ): mixed {
				if ( 'withdraw' === $action ) {
					$this->withdraw( $post->ID, $step );
				} else {
					$note = PostedForm::text( $fields['note']['next'] ?? '' );
					$this->approve( $post->ID, $step, $note, $seen ?? PostedForm::text( $fields['seen'] ?? '' ) );
				}
				return is_string( $location ) ? remove_query_arg( 'message', $location ) : $location;
			},
			9
		);
	}

	private function approve( int $post_id, string $step, string $note, string $seen ): void {
		$result = $this->approving->approve( $post_id, $step, new Intent( 'classic', note: $note, seen: $seen ) );
		if ( is_wp_error( $result ) ) {
			$this->admin_notices->add(
				'warning',
				__( 'The post was saved, but not approved.', 'copydesk' ),
				array( $result->get_error_message() )
			);
			return;
		}
		$this->save_outcome->drop_note( 'next' );
		if ( ! $result->with_move ) {
			$this->admin_notices->add( 'success', __( 'Saved, and approved.', 'copydesk' ) );
		}
	}

	private function withdraw( int $post_id, string $step ): void {
		$result = $this->approving->withdraw( $post_id, $step, 'classic' );
		if ( is_wp_error( $result ) ) {
			$this->admin_notices->add( 'warning', $result->get_error_message() );
		} else {
			$this->admin_notices->add( 'success', __( 'Saved, and your approval is withdrawn.', 'copydesk' ) );
		}
	}
}
