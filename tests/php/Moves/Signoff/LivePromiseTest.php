<?php

namespace Copydesk\Tests\Moves\Signoff;

use Copydesk\Features\Changes\Changes;
use Copydesk\Plugin;
use PHPUnit\Framework\Attributes\DataProvider;

/**
 * Random people do random things to a published post and to its change, under `newsroom` and `regulated`.
 * Each edit has words of its own, and a ledger notes which approvers have written or approved them. Readers
 * must never get words that too few have.
 */
final class LivePromiseTest extends TemplateTestCase {
	use Seeded;

	private const APPROVERS = array( 'editor', 'second', 'third' );
	private const PEOPLE    = array( 'author', 'author', 'author', 'editor', 'second', 'third' );
	private const ACTIONS   = array(
		'edit',
		'edit',
		'edit',
		'edit_and_move',
		'edit_and_move',
		'say_yes',
		'say_yes',
		'say_yes',
		'say_yes',
		'withdraw',
		'forward',
		'forward',
		'forward',
		'forward',
		'undo',
		'schedule',
		'replan',
		'trash',
		'due',
	);

	private $live;
	private $needed;

	/** The approvers who stand behind each piece of text. */
	private $ledger = array();

	private $log = array();

	#[DataProvider( 'seeds' )]
	public function test_readers_get_only_approved_words_and_a_correction_can_always_be_made( $seed ) {
		$this->seed = $seed;
		$this->use_template( $seed % 2 ? 'regulated' : 'newsroom' );
		$this->needed = $this->workflow->last()->approvals_needed;
		$this->live   = $this->post( 'publish' );
		$this->ledger = array_fill_keys( $this->pieces( $this->live ), self::APPROVERS );

		for ( $turn = 1; $turn <= 48; $turn++ ) {
			$is_on_change = $this->pick( array( true, true, false ) );
			$this->turn( $this->pick( self::PEOPLE ), $this->pick( self::ACTIONS ), $is_on_change );
			if ( 0 === $turn % 16 ) {
				$this->assert_correction();
			}
		}
	}

	private function turn( $login, $action, $is_on_change ) {
		$this->act_as( $login );
		$id    = ( $is_on_change ? $this->change() ?? $this->propose( $this->live ) : null ) ?? $this->live;
		$words = 'w' . count( $this->log );
		$this->vouch( $login, $id, array( $words ) );
		$before = $this->pieces( $id );

		$approvals = did_action( 'copydesk_approved' );
		$this->$action( $id, $words );
		// Nobody's word is taken unless they asked for something that is an approval.
		$is_yes = in_array( $action, array( 'say_yes', 'forward', 'schedule', 'edit_and_move' ), true );
		if ( $is_yes && did_action( 'copydesk_approved' ) > $approvals ) {
			$this->vouch( $login, $id, $before );
		}
		$this->end_request();

		$status      = $this->stored( $this->live )->post_status;
		$this->log[] = "$login $action $id: $status " . implode( ' ', $this->pieces( $this->live ) );
		if ( in_array( $status, array( 'publish', 'future', 'inherit' ), true ) ) {
			foreach ( $this->pieces( $this->live ) as $piece ) {
				$behind = array_unique( $this->ledger[ $piece ] ?? array() );
				$this->assertGreaterThanOrEqual(
					$this->needed,
					count( $behind ),
					"$piece\n" . implode( "\n", $this->log )
				);
			}
		}
	}

	/** Under `regulated` nobody's word counts for a change that they proposed. */
	private function vouch( $login, $id, $pieces ) {
		$is_own = $this->needed > 1 && (int) get_post( $id )?->post_author === $this->user( $login );
		foreach ( in_array( $login, self::APPROVERS, true ) && ! $is_own ? $pieces : array() as $piece ) {
			$this->ledger[ $piece ][] = $login;
		}
	}

	/** From wherever things stand, the post is published again and then takes a change. */
	private function assert_correction() {
		$this->act_as( 'editor' );
		wp_untrash_post( $this->live );
		if ( 'private' === get_post_status( $this->live ) ) {
			$this->move( $this->live, 'draft' );
		}
		$this->see_through( false, fn () => 'publish' === $this->stored( $this->live )->post_status );

		$this->act_as( 'editor' );
		$this->rest( 'DELETE', "/copydesk/v1/posts/$this->live/change" );
		$this->act_as( 'author' );
		$title = 'Corrected' . count( $this->log );
		$this->save( 'author', $this->propose( $this->live ), compact( 'title' ) );
		$this->see_through( true, fn () => $title === $this->stored( $this->live )->post_title );
	}

	private function see_through( $is_on_change, $is_done ) {
		foreach ( array_merge( ...array_fill( 0, 4, self::APPROVERS ) ) as $login ) {
			foreach ( array( 'say_yes', 'forward', 'due' ) as $action ) {
				if ( $is_done() ) {
					return;
				}
				$this->turn( $login, $action, $is_on_change );
			}
		}
		$this->fail( "Stuck:\n" . implode( "\n", $this->log ) );
	}

	private function edit( $id, $words ) {
		if ( ! current_user_can( 'edit_post', $id ) || 'trash' === get_post_status( $id ) ) {
			return;
		}
		$post = get_post( $id );
		match ( $this->pick( array( 'rest', 'rest', 'code', 'classic', 'bulk', 'app', 'meta', 'revision' ) ) ) {
			'rest' => $this->put( $id, array( $this->pick( array( 'title', 'content', 'excerpt' ) ) => $words ) ),
			'code' => $this->update( $id, array( 'post_content' => $words ) ),
			'classic' => $this->classic( $id, array( 'content' => $words ) ),
			'bulk' => $this->bulk_edit( array( $id ), '-1', array( 'tax_input' => array( 'post_tag' => $words ) ) ),
			'app' => $this->from_app( $id, array( 'post_title' => $words ) ),
			'meta' => update_post_meta( $id, '_elementor_data', $words ),
			'revision' => wp_restore_post_revision(
				_wp_put_post_revision( array( 'post_content' => $words ) + $post->to_array(), true )
			),
		};
	}

	/** Some of these saves fail after the row is written. */
	private function edit_and_move( $id, $words ) {
		$last = $this->workflow->last()->status->slug;
		$this->put(
			$id,
			array(
				'content' => $words,
				'status'  => $this->pick( array( 'publish', 'publish', 'private', 'draft', $last ) ),
			)
				+ $this->pick( array( array(), array( 'meta' => array( 'footnotes' => 5 ) ), $this->dated( -1 ) ) )
		);
	}

	private function say_yes( $id ) {
		$this->rest( 'POST', "/copydesk/v1/posts/$id/approvals" );
	}

	private function withdraw( $id ) {
		$this->rest( 'DELETE', "/copydesk/v1/posts/$id/approvals" );
	}

	private function forward( $id ) {
		$this->move( $id, $this->workflow->after( get_post_status( $id ) )->status->slug ?? 'publish' );
	}

	private function undo( $id ) {
		$this->move( $id, end( $this->moved )->from ?? 'publish', array( 'undo' => true ) );
	}

	private function schedule( $id ) {
		$this->put( $id, array( 'status' => 'future' ) + $this->dated( 6 ) );
	}

	private function replan( $id ) {
		$date = gmdate( 'Y-m-d', time() + $this->pick( array( 3, 9 ) ) * DAY_IN_SECONDS );
		$this->rest( 'POST', "/copydesk/v1/posts/$id/plan", compact( 'date' ) );
	}

	private function trash( $id ) {
		if ( 'trash' !== get_post_status( $id ) ) {
			$this->rest( 'DELETE', "/wp/v2/posts/$id" );
			return;
		}
		add_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3 );
		wp_untrash_post( $id );
		remove_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status' );
	}

	private function due( $id ) {
		if ( 'future' === get_post_status( $id ) ) {
			$this->come_due( $id );
		} elseif ( wp_next_scheduled( 'copydesk_apply_change', array( $id ) ) ) {
			$this->change_comes_due( $id );
		}
	}

	private function put( $id, $params ) {
		$this->rest( 'POST', "/wp/v2/posts/$id", $params );
	}

	private function change() {
		return Plugin::service( Changes::class )->read( 'open_for', $this->live )?->post_id;
	}

	/** A merge may put one edit's paragraph beside another's. */
	private function pieces( $id ) {
		$post = $this->stored( $id );
		$text = array(
			$post->post_title,
			$post->post_content,
			$post->post_excerpt,
			get_post_meta( $id, '_elementor_data', true ),
			...wp_get_post_tags( $id, array( 'fields' => 'names' ) ),
		);
		return preg_split( '/\s+/', implode( ' ', $text ), -1, PREG_SPLIT_NO_EMPTY );
	}
}
