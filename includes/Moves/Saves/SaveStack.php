<?php

namespace Copydesk\Moves\Saves;

/**
 * The saves in flight, outermost first. A listener may save another post or the same one, and a save
 * may die at any stage, so a save is looked up by its post and need not be the top one when it ends.
 *
 * @internal
 */
final class SaveStack {
	/** @var array<int, Save> By object ID. */
	private array $saves = array();

	public function push( Save $save ): Save {
		$this->saves[ spl_object_id( $save ) ] = $save;
		return $save;
	}

	public function remove( Save $save ): void {
		unset( $this->saves[ spl_object_id( $save ) ] );
	}

	/**
	 * Those of every site.
	 *
	 * @return list<Save>
	 */
	public function all(): array {
		return array_values( $this->saves );
	}

	/**
	 * A post's saves on the current site.
	 *
	 * @param int $post_id 0 for posts about to be created.
	 * @return list<Save>
	 */
	public function of( int $post_id, ?Stage $stage = null ): array {
		$found = array();
		foreach ( $this->saves as $save ) {
			if (
				$save->post_id === $post_id
				&& ( $stage ?? $save->stage ) === $save->stage
				&& get_current_blog_id() === $save->site
			) {
				$found[] = $save;
			}
		}
		return $found;
	}

	/** The post's innermost save. */
	public function current( int $post_id ): ?Save {
		return array_reverse( $this->of( $post_id ) )[0] ?? null;
	}

	/** Says what the post's next write is for. */
	public function claim( int $post_id, Intent $intent ): Save {
		$this->unclaim( $post_id );
		return $this->push( new Save( $post_id, $intent ) );
	}

	/** The save that waits for the post's next write. */
	public function claimed( int $post_id ): ?Save {
		return $this->of( $post_id, Stage::Claimed )[0] ?? null;
	}

	/** For a route whose write did not happen. */
	public function unclaim( int $post_id ): void {
		array_map( $this->remove( ... ), $this->of( $post_id, Stage::Claimed ) );
	}

	/** The status that a post had before the trash, while it is being restored. */
	public function restores( int $post_id ): ?string {
		return array_values( array_filter( array_column( $this->of( $post_id ), 'restores' ) ) )[0] ?? null;
	}

	/** Whether the save that brought a post to a status is still storing its meta and terms. */
	public function is_arriving( int $post_id, string $status ): bool {
		return in_array( $status, array_column( $this->of( $post_id, Stage::Written ), 'arrival' ), true );
	}
}
