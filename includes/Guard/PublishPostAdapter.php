<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\MoveCheck;
use Copydesk\Moves\Saves\Announcer;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Moves\Saves\Stage;
use Copydesk\Platform\HookDepth;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * Guards wp_publish_post(), which asks no filter: it writes the row and then fires its hooks. The row
 * is put back before any listener runs, and the listeners are then told that the post went back.
 *
 * @internal
 */
final class PublishPostAdapter {
	public function __construct(
		private readonly Announcer $announcer,
		private readonly MoveCheck $move_check,
		private readonly PostponedMoves $postponed_moves,
		private readonly Refusals $refusals,
		private readonly SaveStack $save_stack,
		private readonly Standing $standing,
		private readonly Workflows $workflows,
	) {}

	public function on_transition( mixed $status, mixed $earlier_status, WP_Post $post ): void {
		global $wpdb;
		if (
			'publish' !== $status
			|| ! is_string( $earlier_status )
			|| '' === $earlier_status
			|| ! $this->workflows->covers( $post->post_type )
			|| ! self::is_caller()
		) {
			return;
		}
		$before              = clone $post;
		$before->post_status = $earlier_status;
		$move                = $this->standing->move( Intent::of_code(), $before, $post->post_type, 'publish' );
		// It goes live now, whatever its date. WP-Cron calls this only once the date has come.
		if ( is_user_logged_in() ) {
			$date = min( $before->post_date_gmt, gmdate( 'Y-m-d H:i:s' ) );
			$move = $move->with( changes: array( 'post_date_gmt' => $date ) );
		}
		$blockers = $this->move_check->blockers( $move );
		if ( array() === $blockers ) {
			$save = $this->open( $before );
			if ( ! $this->postponed_moves->divert( $save, $move ) ) {
				$save->redirect( $move );
				return;
			}
		}

		$wpdb->update(
			$wpdb->posts,
			array( 'post_status' => $earlier_status ),
			array(
				'ID'          => $post->ID,
				'post_status' => 'publish',
			)
		);
		clean_post_cache( $post->ID );
		$post->post_status = $earlier_status;
		self::counter_hooks( $post );
		if ( array() !== $blockers ) {
			$this->refusals->report( $move, $blockers );
		}
	}

	/** Lets the move be announced as any save's is. */
	private function open( WP_Post $before ): Save {
		$this->announcer->watch();
		$this->announcer->settle( $before->ID, HookDepth::now() );
		$save            = $this->save_stack->push( new Save( $before->ID, Intent::of_code() ) );
		$save->stage     = Stage::Opened;
		$save->depth     = HookDepth::now();
		$save->post_type = $before->post_type;
		$save->stored    = $before;
		$save->row       = wp_slash( $before->to_array() );
		return $save;
	}

	/** Plugins also fire the transition by hand for posts that are rightly live, so nothing less will do. */
	private static function is_caller(): bool {
		// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- See above.
		$calls    = array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS, 14 ), 'function' );
		$position = array_search( 'wp_transition_post_status', $calls, true );
		return false !== $position && 'wp_publish_post' === ( $calls[ $position + 1 ] ?? '' );
	}

	/** Holds back core's pingbacks and menu items, and follows the false transition with its reverse. */
	private static function counter_hooks( WP_Post $post ): void {
		$had_pings = remove_action( 'publish_post', '_publish_post_hook', 5 );
		$had_menus = remove_action( 'transition_post_status', '_wp_auto_add_pages_to_menu' );
		$last_hook = "publish_$post->post_type";

		$finish = static function ( mixed $post_id ) use ( $post, $had_pings, $had_menus, $last_hook, &$finish ): void {
			if ( $post_id !== $post->ID ) {
				return;
			}
			remove_action( $last_hook, $finish, PHP_INT_MAX );
			if ( $had_pings ) {
				add_action( 'publish_post', '_publish_post_hook', 5 );
			}
			if ( $had_menus ) {
				add_action( 'transition_post_status', '_wp_auto_add_pages_to_menu', 10, 3 );
			}
			do_action( 'copydesk_internal_take_back', $post->post_status, 'publish', $post );
		};
		// Last, so that every listener hears of the publishing before it hears of the reverse.
		add_action( $last_hook, $finish, PHP_INT_MAX );
	}
}
