<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\PostAccess;
use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalSummary;
use Copydesk\Moves\PostState;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Texts\TextCopies;
use Copydesk\Moves\Texts\TextReader;
use WP_Error;
use WP_REST_Request;

/**
 * /copydesk/v1/posts/{id}/approvals, and /texts/{fingerprint} for the words that were approved.
 *
 * @internal
 */
final class ApprovalsRoute {
	public function __construct(
		private readonly ApprovalSummary $approval_summary,
		private readonly Approving $approving,
		private readonly PostAccess $post_access,
		private readonly PostState $post_state,
		private readonly TextCopies $copies,
		private readonly TextReader $texts,
	) {}

	public function register(): void {
		$step     = array(
			'step' => array(
				'description' => __( 'The slug of the step. The default is the one that the post stands at.', 'copydesk' ),
				'type'        => 'string',
			),
		);
		$endpoint = fn ( string $method, callable $callback, array $args = array() ): array => array(
			'methods'             => $method,
			'callback'            => $callback,
			'args'                => $args,
			// An approver of an earlier step renews where the post stands, even if that step is locked to them.
			'permission_callback' => array( $this->post_access, 'can_move' ),
		);
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/approvals',
			array(
				$endpoint( 'GET', array( $this, 'list' ) ),
				$endpoint(
					'POST',
					array( $this, 'approve' ),
					$step + wp_array_slice_assoc( Intent::rest_args(), array( 'seen', 'note', 'from' ) )
				),
				$endpoint( 'DELETE', array( $this, 'withdraw' ), $step ),
			)
		);
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/texts/(?P<fingerprint>[0-9a-f]{64})',
			$endpoint( 'GET', array( $this, 'text' ) )
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<int, array<string, mixed>>|WP_Error
	 */
	public function list( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		return $post ? $this->approval_summary->open( $post ) : MoveErrors::no_workflow();
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function approve( WP_REST_Request $request ): array|WP_Error {
		$post_id = PostAccess::post_id( $request );
		$intent  = new Intent( 'rest', $request['from'], (string) $request['note'], seen: $request['seen'] );
		return $this->answer(
			$post_id,
			fn (): Approval|WP_Error => $this->approving->approve( $post_id, $request['step'], $intent )
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function withdraw( WP_REST_Request $request ): array|WP_Error {
		$post_id = PostAccess::post_id( $request );
		return $this->answer(
			$post_id,
			fn (): Approval|WP_Error => $this->approving->withdraw( $post_id, $request['step'], 'rest' )
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function text( WP_REST_Request $request ): array|WP_Error {
		$post        = get_post( PostAccess::post_id( $request ) );
		$fingerprint = strtolower( $request->get_url_params()['fingerprint'] );
		$text        = $post ? $this->copies->find( $post->ID, $fingerprint ) : null;
		if ( $post && null === $text && $this->texts->of( $post )->fingerprint() === $fingerprint ) {
			$text = $this->texts->of( $post );
		}
		return $text?->to_array() ?? new WP_Error(
			'copydesk_no_text',
			__( 'No copy of that text was kept.', 'copydesk' ),
			array( 'status' => 404 )
		);
	}

	/**
	 * @param callable(): (Approval|WP_Error) $act
	 * @return array<string, mixed>|WP_Error
	 */
	private function answer( int $post_id, callable $act ): array|WP_Error {
		// Not by comparing statuses: a colleague may move the post while this request waits for the lock.
		$moves  = did_action( 'copydesk_moved' );
		$result = $act();
		$post   = get_post( $post_id );
		return is_wp_error( $result ) ? $result : array(
			'id'       => $post_id,
			'step'     => $result->step,
			'status'   => $post?->post_status,
			'moved'    => did_action( 'copydesk_moved' ) > $moves,
			'copydesk' => $post ? $this->post_state->of( $post ) : null,
		);
	}
}
