<?php

namespace Copydesk\Moves\Saves;

use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use WP_Error;
use WP_Post;

/**
 * One save in flight, of a post that has a workflow. Guard\SavePipeline takes it through its stages.
 *
 * @phpstan-import-type Changes from Move
 *
 * @internal
 */
final class Save {
	/** The depth of a save that died after writing its row. Any later save of the post ends it. */
	public const DEAD = PHP_INT_MAX;

	public Stage $stage = Stage::Claimed;

	/** Tells this save's hooks from those of a save that a plugin makes from within it. */
	public int $depth = 0;

	public readonly int $site;

	public readonly int $user_id;

	/** The type whose workflow judges the save. */
	public string $post_type = '';

	/** The post as it was in the database, read under its lock. Null for a new one. */
	public ?WP_Post $stored = null;

	/** @var array<string, mixed> The row to write, slashed. */
	public array $row = array();

	/** @var array<string, mixed> The caller's array, sanitized and with defaults. */
	public array $postarr = array();

	/** @var array<string, mixed> The caller's array as given, slashed. From a form it has every field. */
	public array $given = array();

	/** @var Changes The values that are being saved, as far as they can be known before the row is written. */
	public array $changes = array();

	/** The move that the route had checked before it saved. */
	public ?Move $cleared = null;

	/** The move that the save makes. Null when it asks for none, or is refused. */
	public ?Move $move = null;

	/** @var list<Blocker> Why its move was refused. */
	public array $blockers = array();

	/** What a route that can answer with an error says, once the words are saved. */
	public ?WP_Error $error = null;

	/** A move that is judged and made once the save's other fields are stored. */
	public ?Move $postponed = null;

	/** The status before the trash, which core forgets before it writes a restored post. */
	public ?string $restores = null;

	/** The status that the written row changed to, if it did. */
	public ?string $arrival = null;

	/** @var array<string, mixed> What features note about this save, each under its own name. */
	public array $memo = array();

	/**
	 * @param int    $post_id 0 until a new post is written.
	 * @param Intent $intent  Who asks, and by which route.
	 */
	public function __construct( public int $post_id, public Intent $intent ) {
		$this->site    = get_current_blog_id();
		$this->user_id = get_current_user_id();
	}

	/** The status that is about to be written. */
	public function status(): string {
		return (string) $this->row['post_status'];
	}

	/** Makes a move of the caller's choosing, unjudged, in place of any that was asked for. */
	public function redirect( Move $move ): void {
		$this->move               = $move;
		$this->postponed          = null;
		$this->row['post_status'] = $move->to;
	}
}
