<?php

namespace Copydesk\Tests\Moves\Signoff;

use Copydesk\Moves\Signoff\LooseEdits;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Plugin;
use Copydesk\Tests\Guard\GuardTestCase;

/**
 * Editors approve Draft, and it is checked again before going live. `editor` and `second` are Editors.
 */
abstract class SignoffTestCase extends GuardTestCase {
	/** The approvers that each outdating named. */
	protected $outdatings = array();

	protected function setUp(): void {
		parent::setUp();
		$this->user( 'second', 'editor' );
		$this->review();
		add_action(
			'copydesk_internal_approvals_outdated',
			fn ( $post, $approvals ) => array_push( $this->outdatings, array_column( $approvals, 'user_id' ) ),
			10,
			2
		);
	}

	protected function tearDown(): void {
		$this->end_request();
		parent::tearDown();
	}

	protected function review( $rules = array(), $status = 'draft' ) {
		$this->rules(
			$status,
			$rules + array(
				'approvers'           => array( 'roles' => array( 'editor' ) ),
				'recheck_before_live' => true,
			)
		);
	}

	/** What happens on `shutdown`. */
	protected function end_request() {
		Plugin::service( LooseEdits::class )->review_all();
	}

	/** A post that `editor` has passed to Pending Review. */
	protected function approved( $fields = array() ) {
		$id = $this->post( 'draft', $fields );
		$this->assert_move( array(), 'editor', $id, 'pending' );
		return $id;
	}

	/** The same, scheduled by its author for a week from now. */
	protected function scheduled( $fields = array() ) {
		$id = $this->approved( $fields );
		$this->save( 'author', $id, array( 'status' => 'future' ) + $this->dated( 7 ) );
		$this->assertStatus( 'future', $id );
		return $id;
	}

	protected function dated( $days ) {
		return array( 'date_gmt' => gmdate( 'Y-m-d\T12:00:00', time() + $days * DAY_IN_SECONDS ) );
	}

	protected function save( $login, $id, $params ) {
		$this->act_as( $login );
		return $this->rest( 'POST', "/wp/v2/posts/$id", $params );
	}

	protected function rewrite( $login, $id, $content = 'Other words.' ) {
		$this->assertSame( 200, $this->save( $login, $id, compact( 'content' ) )->get_status() );
	}

	protected function approve( $login, $id, $params = array() ) {
		$this->act_as( $login );
		return $this->rest( 'POST', "/copydesk/v1/posts/$id/approvals", $params );
	}

	protected function assert_move( $codes, $login, $id, $to, $params = array() ) {
		$before = $this->stored( $id )->post_status;
		$this->act_as( $login );
		$this->assertSame( $codes, $this->blocker_codes( $this->move( $id, $to, $params ) ) );
		$this->assertStatus( $codes ? $before : $to, $id );
	}

	/** The open approvals, oldest first, as "login" or "login outdated". */
	protected function approvals( $id ) {
		$user = get_current_user_id();
		$this->act_as( 'admin' );
		$rows = $this->rest( 'GET', "/copydesk/v1/posts/$id/approvals" )->get_data();
		wp_set_current_user( $user );
		return array_map(
			static fn ( $row ) =>
				( get_userdata( $row['user'] )->user_login ?? 'nobody' ) . ( $row['outdated'] ? ' outdated' : '' ),
			array_reverse( $rows )
		);
	}

	protected function field( $login, $id ) {
		$this->act_as( $login );
		return $this->rest( 'GET', "/wp/v2/posts/$id", array( 'context' => 'edit' ) )->get_data()['copydesk'];
	}

	protected function fingerprint( $id ) {
		return Plugin::service( TextReader::class )->fresh( get_post( $id ) )->fingerprint();
	}

	/** Lets the post's date pass, and runs its event. */
	protected function come_due( $id ) {
		$past = gmdate( 'Y-m-d H:i:s', time() - 60 );
		$this->behind_our_back(
			$id,
			array(
				'post_date'     => $past,
				'post_date_gmt' => $past,
			)
		);
		clean_post_cache( $id );
		$this->act_as( null );
		do_action( 'publish_future_post', $id );
	}
}
