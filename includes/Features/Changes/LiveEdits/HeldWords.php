<?php

namespace Copydesk\Features\Changes\LiveEdits;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Merge\Arbiter;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Features\Changes\PostVersions;
use Copydesk\Features\Changes\VersionWriter;
use Copydesk\Guard\Refusals;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Blocker;
use WP_Post;
use WP_REST_Request;

/**
 * Gathers what a request would have written to the text of live posts, keeps it when the save or the request
 * ends, and tells the user where it went.
 *
 * @internal
 */
final class HeldWords {
	/** In a form: send this save's edits to the change, whether or not they need review. */
	public const PROPOSE = 'copydesk_propose';

	/** @var array<int, array<int, PostVersion>> By site and live post. */
	private array $patches = array();

	/**
	 * Posts that this request has made live or is deleting. True until that save ends.
	 *
	 * @var array<int, array<int, bool>>
	 */
	private array $released = array();

	/**
	 * By live post: the message, the change, and whether REST is to say it.
	 *
	 * @var array<int, array{string, Change|null, bool}>
	 */
	private array $outcomes = array();

	public function __construct(
		private readonly KeptEdits $kept_edits,
		private readonly PostVersions $post_versions,
		private readonly Refusals $refusals,
		private readonly ReviewRule $review_rule,
		private readonly StaleEditors $stale_editors,
		private readonly VersionWriter $version_writer,
	) {}

	/** Whether an edit to this post's text is to be held now. */
	public function holds( ?WP_Post $post ): bool {
		if ( null === $post || ! is_user_logged_in() || ! Statuses::is_live( $post->post_status ) ) {
			return false;
		}
		if (
			isset( $this->released[ get_current_blog_id() ][ $post->ID ] )
			|| $this->version_writer->is_writing( $post->ID )
		) {
			return false;
		}
		$mark = self::form_field( $post, StaleEditors::ARG );
		$held = $this->review_rule->binds( get_current_user_id(), $post->post_type )
			|| null !== self::form_field( $post, self::PROPOSE )
			|| ( is_numeric( $mark ) && StaleEditors::mark( $post->ID ) !== (int) $mark );
		// Another plugin's own copy may have been through the workflow.
		return $held && ! apply_filters( 'copydesk_internal_is_reviewed_write', false, $post->ID );
	}

	/** The save that makes a post live stores its terms and meta afterwards, and so does code that inserts one. */
	public function on_transition( mixed $status, mixed $earlier, mixed $post ): void {
		if (
			$post instanceof WP_Post
			&& is_string( $status )
			&& is_string( $earlier )
			&& Statuses::is_live( $status )
				&& ( ! Statuses::is_live( $earlier ) || ReviewRule::takes_down( $earlier, $status ) )
			&& is_user_logged_in()
		) {
			$this->released[ get_current_blog_id() ][ $post->ID ] = true;
		}
	}

	public function on_deleting( mixed $post_id ): void {
		$this->released[ get_current_blog_id() ][ (int) $post_id ] = true;
		foreach ( (array) get_post_meta( (int) $post_id, KeptEdits::META, false ) as $user_id ) {
			KeptEdits::discard( (int) $post_id, (int) $user_id );
		}
	}

	public function on_deleted( mixed $post_id ): void {
		unset( $this->released[ get_current_blog_id() ][ (int) $post_id ] );
	}

	public function on_inserted( mixed $post_id ): void {
		if ( isset( $this->released[ get_current_blog_id() ][ (int) $post_id ] ) && ! doing_action( 'save_post' ) ) {
			$this->released[ get_current_blog_id() ][ (int) $post_id ] = false;
		}
	}

	/** A further save of a post that has gone live is an edit like any other, unless an importer is still at work. */
	public function on_saving( int $post_id ): void {
		if (
			false === ( $this->released[ get_current_blog_id() ][ $post_id ] ?? null ) && ! defined( 'WP_IMPORTING' )
		) {
			unset( $this->released[ get_current_blog_id() ][ $post_id ] );
		}
	}

	/** The next user, or the next call of a batch, has not published anything. */
	public function start_afresh(): void {
		$this->released = array_map( 'array_filter', $this->released );
		$this->outcomes = array();
	}

	public function of( int $post_id ): PostVersion {
		return $this->patches[ get_current_blog_id() ][ $post_id ] ?? new PostVersion();
	}

	public function add( int $post_id, PostVersion $patch ): void {
		$this->patches[ get_current_blog_id() ][ $post_id ] = $this->of( $post_id )->with( $patch );
		// Last, when every plugin has written its fields.
		add_filter( 'rest_request_after_callbacks', array( $this, 'answer_request' ), PHP_INT_MAX, 3 );
		add_filter( 'wp_redirect', array( $this, 'redirect' ) );
		add_action( 'shutdown', array( $this, 'flush_all' ), 1 );
	}

	/** Keeps what has been held for a post. */
	public function flush( int $post_id, string $route ): void {
		$patch = $this->of( $post_id );
		unset( $this->patches[ get_current_blog_id() ][ $post_id ] );
		$live = $patch->is_empty() ? null : get_post( $post_id );
		if ( null === $live ) {
			return;
		}
		$missed = $this->stale_editors->missed( $live, self::form_field( $live, StaleEditors::ARG ) );
		$change = $this->keep( $live, $patch, $missed );
		if ( false === $change && $missed->is_empty() ) {
			return;
		}
		$text                       = self::outcome( $live, $change, ! $missed->is_empty() );
		$this->outcomes[ $post_id ] = array(
			$text,
			false === $change ? null : $change,
			'rest' === $route || wp_is_rest_endpoint(),
		);
		do_action( 'copydesk_internal_words_held', $post_id, $text, $change->post_id ?? 0 );
		if ( 'rest' !== $route && null === self::form_field( $live, self::PROPOSE ) ) {
			$this->refusals->tell( $route, $post_id, $text );
		}
	}

	/**
	 * @param PostVersion $missed What the user's editor has that the live post no longer does.
	 * @return Change|false|null The change that has the edits, null if they were set aside, false if there were none.
	 */
	public function keep( WP_Post $live, PostVersion $patch, PostVersion $missed ): Change|false|null {
		$now     = $this->post_versions->fresh( $live );
		$base    = $now->with( $missed );
		$mine    = $base->with( $patch );
		$arbiter = new Arbiter();
		$merged  = PostVersions::merge( $base, $now, $mine, $arbiter );
		$edits   = $merged->since( $now );
		$is_edit = array()
			!== $this->post_versions->text( $merged, $live )->differences( $this->post_versions->text( $now, $live ) )
			|| array_filter(
				$edits->meta,
				static fn ( array $values, int|string $key ): bool =>
					! PostVersion::are_alike( $values, $now->meta[ $key ] ?? array() ),
				ARRAY_FILTER_USE_BOTH
			);
		if ( ! $is_edit ) {
			return false;
		}
		$change = $this->kept_edits->keep( $live, $base, $mine );
		// As after a save. The live post's editor would offer to restore it, and the words would be there twice.
		$autosave = isset( $patch->fields['content'] ) || isset( $patch->fields['title'] )
			? wp_get_post_autosave( $live->ID, get_current_user_id() )
			: false;
		if ( $autosave ) {
			wp_delete_post_revision( $autosave->ID );
		}
		return $change;
	}

	public function flush_all(): void {
		foreach ( array_filter( $this->patches ) as $site => $patches ) {
			$switched = get_current_blog_id() !== $site && switch_to_blog( $site );
			foreach ( array_keys( $patches ) as $post_id ) {
				$this->flush( $post_id, wp_is_rest_endpoint() ? 'rest' : ( defined( 'WP_CLI' ) ? 'cli' : 'php' ) );
			}
			if ( $switched ) {
				restore_current_blog();
			}
		}
	}

	/** A route that wrote past the check, as for another plugin's fields, must not report a plain success. */
	public function answer_request( mixed $response, mixed $handler = null, mixed $request = null ): mixed {
		if ( ! $request instanceof WP_REST_Request || 'GET' === $request->get_method() ) {
			return $response;
		}
		foreach ( array_keys( $this->patches[ get_current_blog_id() ] ?? array() ) as $post_id ) {
			$this->flush( $post_id, 'rest' );
		}
		list( $outcomes, $this->outcomes ) = array( $this->outcomes, array() );
		foreach ( $outcomes as $post_id => list( $text, $change, $is_owed ) ) {
			if ( $is_owed && ! is_wp_error( $response ) && current_user_can( 'edit_post', $post_id ) ) {
				return MoveErrors::blocked(
					array( new Blocker( 'needs_review', $text, array( 'change' => $change?->post_id ) ) )
				);
			}
		}
		return $response;
	}

	/** From the classic editor or a revision, the user goes where the words are and not back to the old text. */
	public function redirect( mixed $location ): mixed {
		$this->flush_all();
		wp_parse_str( is_string( $location ) ? (string) wp_parse_url( $location, PHP_URL_QUERY ) : '', $args );
		$outcome = 'edit' === ( $args['action'] ?? '' )
			? $this->outcomes[ (int) ( $args['post'] ?? 0 ) ] ?? null
			: null;
		// phpcs:ignore WordPress.Security.NonceVerification -- Only tells the block editor's request for meta boxes.
		if ( null === $outcome || isset( $_GET['meta-box-loader'] ) ) {
			return $location;
		}
		$link = $outcome[1] ? get_edit_post_link( $outcome[1]->post_id, 'url' ) : null;
		if ( $link && is_admin() && ! wp_check_post_lock( $outcome[1]->live_id ) ) {
			// The form has just renewed the user's lock on the post that they are leaving.
			delete_post_meta( $outcome[1]->live_id, '_edit_lock' );
		}
		return $link ?? remove_query_arg( array( 'message', 'revision' ), $location );
	}

	private static function outcome( WP_Post $live, Change|false|null $change, bool $is_stale ): string {
		$why = $is_stale
			/* translators: %s: A post's title. */
			? __( 'A change to “%s” was published after you opened it, and its text stays.', 'copydesk' )
			/* translators: %s: A post's title. */
			: __( 'Edits to “%s” need review, so readers do not see yours yet.', 'copydesk' );
		$where = match ( $change ) {
			false => '',
			null => __( 'Your edits were set aside, so as not to overwrite its open change. Open the post to add them.', 'copydesk' ),
			default => __( 'Your edits were saved as a proposed change.', 'copydesk' ),
		};
		return trim( sprintf( $why, PlainText::title( $live->post_title ) ) . " $where" );
	}

	public static function form_field( WP_Post $post, string $name ): mixed {
		// phpcs:ignore WordPress.Security -- Core checks the form's nonce, and these can only hold an edit back.
		return (int) ( $_POST['post_ID'] ?? 0 ) === $post->ID ? $_POST[ $name ] ?? null : null;
	}
}
