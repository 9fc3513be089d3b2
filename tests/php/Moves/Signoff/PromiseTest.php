<?php

namespace Copydesk\Tests\Moves\Signoff;

use PHPUnit\Framework\Attributes\DataProvider;

/**
 * Random people do random things to a post. A ledger that shares no code with the plugin notes who has
 * stood behind which words, and the post must never go live with words that too few have.
 */
final class PromiseTest extends SignoffTestCase {
	use Seeded;

	private const STEPS     = array( 'pitch', 'assigned', 'in-progress', 'draft', 'pending' );
	private const APPROVERS = array( 'editor', 'second', 'third' );
	private const PEOPLE    = array( 'author', 'author', 'admin', 'editor', 'second', 'third' );
	private const ACTIONS   = array(
		'edit',
		'edit',
		'edit_meta',
		'say_yes',
		'say_yes',
		'say_yes',
		'say_yes',
		'withdraw',
		'forward',
		'forward',
		'edit_and_publish',
		'back',
		'undo',
		'schedule',
		'schedule',
		'backdate',
		'trash',
		'hand_over',
		'due',
	);

	private $id;
	private $needed;
	private $trashed_at;

	/** The words that each approver stands behind. */
	private $ledger = array();

	private $authors = array( 'author' );
	private $log     = array();

	#[DataProvider( 'seeds' )]
	public function test_only_approved_words_go_live_and_nobody_is_stuck( $seed ) {
		$this->seed   = $seed;
		$this->needed = 1 + $seed % 2;
		$this->user( 'third', 'editor' );
		$this->settings( array( 'publish_guard' => 0 !== $seed % 3 ) );
		$this->review(
			array(
				'approvals_needed' => $this->needed,
				'not_author'       => true,
			)
		);
		$this->id = $this->post( 'draft' );

		for ( $turn = 0; $turn < 40; $turn++ ) {
			$this->turn( $this->pick( self::PEOPLE ), $this->pick( self::ACTIONS ) );
			// Edits to a published post are WordPress's business, so it comes down and plays on.
			if ( 'publish' === $this->place() ) {
				$this->turn( 'author', $this->pick( array( 'unpublish', 'undo' ) ) );
			}
			if ( 'publish' === $this->place() ) {
				$this->turn( 'author', 'unpublish' );
			}
			if ( 0 === $turn % 8 ) {
				$this->assert_way_forward();
			}
		}
		$this->assert_way_forward();
	}

	private function turn( $login, $action ) {
		$before = array( $this->place(), $this->words() );
		$this->act_as( $login );
		$succeeded = $this->$action();
		$this->end_request();
		$this->log[] = "$login $action: {$this->place()} {$this->words()}";
		$this->note( $login, $action, $succeeded, ...$before );

		if ( in_array( $this->place(), array( 'publish', 'future' ), true ) ) {
			$behind = array_diff( array_keys( $this->ledger, $this->words(), true ), $this->authors );
			$this->assertGreaterThanOrEqual( $this->needed, count( $behind ), implode( "\n", $this->log ) );
		}
	}

	/** The rules, as the manual words them. It never forgets an approval that an undo could bring back. */
	private function note( $login, $action, $succeeded, $was, $words_before ) {
		$may_approve = in_array( $login, array_diff( self::APPROVERS, $this->authors ), true );
		foreach ( $this->ledger as $approver => $words ) {
			if ( $words === $words_before && ( $approver === $login || ( 1 === $this->needed && $may_approve ) ) ) {
				$this->ledger[ $approver ] = $this->words();
			}
		}
		$was    = 'trash' === $was ? $this->trashed_at : $was;
		$passed = ! in_array( $was, array( 'pending', 'future', 'publish' ), true )
			&& in_array( $this->place(), array( 'pending', 'future', 'publish' ), true );
		if ( $may_approve && ( 'say_yes' === $action ? $succeeded : $passed && 'undo' !== $action ) ) {
			$this->ledger[ $login ] = $this->words();
		}
		if ( 'withdraw' === $action && $succeeded ) {
			unset( $this->ledger[ $login ] );
		}
		if ( 'unpublish' === $action ) {
			$this->ledger = array();
		}
	}

	/** Without editing a word, the people at hand can publish the post from here. */
	private function assert_way_forward() {
		global $wpdb;
		$wpdb->query( 'SAVEPOINT way_forward' );
		$state = array( $this->ledger, $this->log, $this->trashed_at );
		for ( $round = 0; $round < 8; $round++ ) {
			foreach ( self::APPROVERS as $login ) {
				$action = match ( $this->place() ) {
					'trash'   => 'trash',
					'future'  => 'due',
					'publish' => null,
					default   => $this->rest_of_step( $login ),
				};
				$action && $this->turn( $login, $action );
			}
		}
		$this->assertSame( 'publish', $this->place(), implode( "\n", $this->log ) );
		$wpdb->query( 'ROLLBACK TO SAVEPOINT way_forward' );
		wp_cache_flush();
		list( $this->ledger, $this->log, $this->trashed_at ) = $state;
	}

	/** What the post's own field tells this user that they can do. */
	private function rest_of_step( $login ) {
		$field = $this->field( $login, $this->id );
		if ( array() === array_column( $field['moves'], 'blockers', 'to' )[ $field['next'] ] ) {
			return 'forward';
		}
		return array_filter( array_column( $field['approvals'], 'can_approve' ) ) ? 'say_yes' : null;
	}

	private function edit() {
		return $this->pick( array( true, false ) )
			? $this->put( array( 'content' => $this->some_words() ) )
			: current_user_can( 'edit_post', $this->id )
				&& $this->update( $this->id, array( 'post_content' => $this->some_words() ) );
	}

	private function edit_meta() {
		return update_post_meta( $this->id, '_elementor_data', $this->pick( array( '', '[1]' ) ) );
	}

	private function edit_and_publish() {
		return $this->put(
			array(
				'content' => $this->some_words(),
				'status'  => 'publish',
			)
		);
	}

	private function say_yes() {
		return ! $this->rest( 'POST', "/copydesk/v1/posts/$this->id/approvals", array( 'step' => 'draft' ) )
			->is_error();
	}

	private function withdraw() {
		return ! $this->rest( 'DELETE', "/copydesk/v1/posts/$this->id/approvals" )->is_error();
	}

	private function forward() {
		return $this->move(
			$this->id,
			self::STEPS[ (int) array_search( $this->place(), self::STEPS, true ) + 1 ] ?? 'publish'
		);
	}

	private function back() {
		return $this->move(
			$this->id,
			$this->pick( array( 'in-progress', 'draft', 'draft', 'pending' ) ),
			array( 'note' => 'Because.' )
		);
	}

	private function unpublish() {
		$this->act_as( 'admin' );
		return $this->move( $this->id, $this->pick( array( 'draft', 'pending' ) ) );
	}

	private function undo() {
		return $this->move( $this->id, end( $this->moved )->from ?? 'draft', array( 'undo' => true ) );
	}

	private function schedule() {
		return $this->put( array( 'status' => 'future' ) + $this->dated( $this->pick( array( 3, 6 ) ) ) );
	}

	private function backdate() {
		return $this->put( array( 'content' => $this->some_words() ) + $this->dated( -1 ) );
	}

	private function trash() {
		if ( 'trash' !== $this->place() ) {
			$this->trashed_at = $this->place();
			return wp_trash_post( $this->id );
		}
		$this->pick( array( true, false ) )
			&& add_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3 );
		wp_untrash_post( $this->id );
		return remove_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status' );
	}

	/** Two approvers must remain, or no workflow could let the post through. */
	private function hand_over() {
		$login = $this->pick( array( 'author', 'third' ) );
		if ( $this->put( array( 'author' => $this->user( $login ) ) ) ) {
			$this->authors[] = $login;
		}
		return true;
	}

	private function due() {
		return 'future' === $this->place() && $this->come_due( $this->id );
	}

	private function put( $params ) {
		return ! $this->rest( 'POST', "/wp/v2/posts/$this->id", $params )->is_error();
	}

	private function place() {
		return $this->stored( $this->id )->post_status;
	}

	private function words() {
		return $this->stored( $this->id )->post_content . get_post_meta( $this->id, '_elementor_data', true );
	}

	/** Few enough that an edit often puts an earlier text back. */
	private function some_words() {
		return $this->pick( array( 'First words.', 'Second words.', 'Third words.' ) );
	}
}
