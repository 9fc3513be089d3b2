<?php

namespace Copydesk\Screens\Builders;

use Copydesk\Moves\Mover;
use Copydesk\Moves\PostState;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Platform\Assets;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use WP_Error;
use WP_Post;

/**
 * Elementor knows only core's statuses, and writes the status before the words. So it is told that
 * every step is a draft, its saves keep the step, and the move that it asked for is made afterwards.
 *
 * @internal
 */
final class Elementor {
	/** @var array<int, array{from: string, to: string, refusal?: WP_Error}> The move that each save asked for. */
	private array $asked = array();

	/** @var array<int, array{message: string, url: string|null}> By post: why a save's words will not go live. */
	private array $held = array();

	public function __construct(
		private readonly Mover $mover,
		private readonly PostState $post_state,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	public function enqueue(): void {
		if ( array() !== $this->workflows->post_types() ) {
			Assets::enqueue( 'builders' );
		}
	}

	public function configure( mixed $config, mixed $post_id = 0 ): mixed {
		$post = $post_id ? get_post( (int) $post_id ) : null;
		return is_array( $config ) && $this->is_at_step( $post ) ? $this->disguise( $post ) + $config : $config;
	}

	public function hold_status( mixed $data, mixed $document = null ): mixed {
		$post = self::post_of( $document );
		if ( null === $post || ! is_array( $data ) ) {
			return $data;
		}
		unset( $this->asked[ $post->ID ] );
		$status = $data['settings']['post_status'] ?? null;
		if ( null === $status || ! $this->is_at_step( $post ) ) {
			return $data;
		}

		// Left in, even an autosave would submit a contributor's post.
		unset( $data['settings']['post_status'] );
		if ( 'auto-draft' === $post->post_status && 'autosave' !== $status ) {
			$data['settings']['post_status'] = 'draft';
		}
		// As Elementor would have done on seeing it, to add no revision.
		if ( 'autosave' === $status && wp_doing_ajax() && ! defined( 'DOING_AUTOSAVE' ) ) {
			define( 'DOING_AUTOSAVE', true );
		}
		if ( in_array( $status, array( 'pending', 'publish', 'private' ), true ) ) {
			$workflow = $this->workflows->for_type( $post->post_type );
			// Submit means the last step, whatever this workflow calls it.
			$this->asked[ $post->ID ] = array(
				'from' => $post->post_status,
				'to'   => 'pending' === $status && $workflow ? $workflow->last()->status->slug : $status,
			);
		}
		return $data;
	}

	public function move( mixed $document ): void {
		$post_id = self::post_of( $document )->ID ?? 0;
		$asked   = $this->asked[ $post_id ] ?? null;
		if ( null === $asked || get_post_status( $post_id ) === $asked['to'] ) {
			return;
		}
		$move = $this->mover->move( $post_id, $asked['to'], new Intent( 'elementor', $asked['from'] ) );
		if ( is_wp_error( $move ) ) {
			$this->asked[ $post_id ]['refusal'] = $move;
		} else {
			$this->asked[ $post_id ]['to'] = $move->to;
		}
	}

	/** Elementor would call each of these a success. */
	public function listen(): void {
		add_action( 'copydesk_internal_words_held', array( $this, 'on_words_held' ), 10, 3 );
		add_action( 'copydesk_internal_returned', array( $this, 'on_returned' ) );
	}

	public function on_returned( Move $move ): void {
		$this->held[ $move->post_id ] = array(
			'message' => __( 'Your edit was saved, but the post is no longer scheduled.', 'copydesk' ) . " $move->note",
			'url'     => null,
		);
	}

	public function on_words_held( int $live_id, string $message, int $change_id ): void {
		$this->held[ $live_id ] = array(
			'message' => $message,
			'url'     => $change_id ? self::editor_url( $change_id ) : null,
		);
	}

	/** Tells the script what became of the move, or of an edit that may not reach a live post. */
	public function answer( mixed $answer, mixed $document = null ): mixed {
		$post = self::post_of( $document );
		if ( null === $post || ! is_array( $answer ) || ! $this->workflows->covers( $post->post_type ) ) {
			return $answer;
		}
		do_action( 'copydesk_internal_flush_held_words' );
		$asked                   = $this->asked[ $post->ID ] ?? null;
		$answer['copydesk_held'] = $this->held[ $post->ID ] ?? null;
		unset( $this->asked[ $post->ID ], $this->held[ $post->ID ] );

		$config = $this->is_at_step( $post ) ? $this->disguise( $post ) : array( 'copydesk' => false );
		if ( $asked ) {
			// With an address here, Elementor announces that the page is live.
			$config['urls']['have_a_look'] = is_post_publicly_viewable( $post ) ? get_permalink( $post ) : '';
			$answer['copydesk']            = $this->outcome( $post, $asked['to'], $asked['refusal'] ?? null );
		}
		$answer['config'] = array_replace_recursive( $answer['config'] ?? array(), array( 'document' => $config ) );
		return $answer;
	}

	/** @return array<string, mixed> */
	private function outcome( WP_Post $post, string $to, ?WP_Error $refusal ): array {
		$state = $this->post_state->of( $post ) ?? array();
		$next  = array_column( $state['moves'], null, 'to' )[ $state['next'] ?? '' ] ?? null;
		// What holds up the next step is of more use than that the post is not yet at the last.
		$why = $refusal ? array_column( $next['blockers'] ?? array(), 'message' ) : array();
		// A change keeps its step when it is scheduled, and is gone once it is applied.
		$live_id = null === $refusal && 'publish' === $to
			? (int) apply_filters( 'copydesk_internal_change_of', 0, $post )
			: 0;
		return array(
			'status'   => $refusal ? $state['status'] : $to,
			'label'    => $refusal ? $state['label'] : $this->statuses->label( $to ),
			'go_to'    => $live_id ? self::editor_url( $live_id ) : null,
			'seen'     => $state['fingerprint'] ?? null,
			'refusal'  => $refusal ? ( array() === $why ? $refusal->get_error_message() : implode( ' ', $why ) ) : null,
			'next'     => $next && array() === $next['blockers'] && 'live' !== $next['direction'] ? $next : null,
			'edit_url' => get_edit_post_link( $post, 'raw' ),
		);
	}

	/**
	 * At any other status, Elementor's main button is disabled or does nothing.
	 *
	 * @return array<string, mixed>
	 */
	private function disguise( WP_Post $post ): array {
		return array(
			'copydesk' => true,
			'status'   => array(
				'value' => 'draft',
				'label' => $this->post_state->of( $post )['label'] ?? '',
			),
		);
	}

	/** @phpstan-assert-if-true =WP_Post $post */
	private function is_at_step( ?WP_Post $post ): bool {
		return null !== $post
			&& $this->workflows->covers( $post->post_type )
			&& 'trash' !== $post->post_status
			&& ! Statuses::is_live( $post->post_status );
	}

	private static function editor_url( int $post_id ): string {
		return admin_url( "post.php?post=$post_id&action=elementor" );
	}

	/** Read afresh: a document keeps the post as it was when the request began. */
	private static function post_of( mixed $document ): ?WP_Post {
		$post = is_object( $document ) && method_exists( $document, 'get_post' ) ? $document->get_post() : null;
		return $post instanceof WP_Post ? get_post( $post->ID ) : null;
	}
}
