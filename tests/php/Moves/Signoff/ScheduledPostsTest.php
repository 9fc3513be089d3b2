<?php

namespace Copydesk\Tests\Moves\Signoff;

use Copydesk\Moves\Approvals\ApprovalStore;
use PHPUnit\Framework\Attributes\TestWith;

final class ScheduledPostsTest extends SignoffTestCase {
	/** The approvers that each return named. */
	private $returns = array();

	protected function setUp(): void {
		parent::setUp();
		add_action(
			'copydesk_internal_returned',
			fn ( $move, $blockers, $approvers ) => array_push( $this->returns, $approvers ),
			10,
			3
		);
	}

	private function assert_returned( $id, $before, $approvers = array( 'editor' ) ) {
		$post = $this->stored( $id );
		$this->assertSame(
			array( 'pending', $before->post_date_gmt, $before->post_name ),
			array( $post->post_status, $post->post_date_gmt, $post->post_name )
		);
		$this->assertFalse( wp_next_scheduled( 'publish_future_post', array( $id ) ) );
		$this->assertSame( array( array_map( $this->user( ... ), $approvers ) ), $this->returns );
	}

	#[TestWith( array( 'rest' ) )]
	#[TestWith( array( 'classic' ) )]
	#[TestWith( array( 'php' ) )]
	#[TestWith( array( 'meta' ) )]
	public function test_an_edit_is_saved_and_returns_the_post_with_its_date( $route ) {
		$id     = $this->scheduled();
		$before = $this->stored( $id );
		match ( $route ) {
			'rest'    => $this->assertSame(
				'pending',
				$this->save( 'author', $id, array( 'content' => 'New words.' ) )->get_data()['status']
			),
			'classic' => $this->classic( $id ),
			'php'     => $this->update( $id, array( 'post_content' => 'New words.' ) ),
			'meta'    => array( update_post_meta( $id, '_elementor_data', '[1]' ), $this->end_request() ),
		};
		$this->assert_returned( $id, $before );
		$this->assertSame( 'meta' === $route ? 'First words.' : 'New words.', $this->stored( $id )->post_content );
		$this->assertSame( array( 'editor outdated' ), $this->approvals( $id ) );
		if ( 'rest' !== $route ) {
			$this->assertStringContainsString( 'Ask any Editor', $this->notices() );
		}
		$this->assertStringContainsString( 'Ask any Editor', $this->field( 'author', $id )['returned']['note'] );

		$this->approve( 'editor', $id );
		$this->assert_move( array(), 'author', $id, 'future' );
	}

	#[TestWith( array( array( 'content' => 'New words.' ), -1 ) )]
	#[TestWith( array( array( 'status' => 'publish' ), -1 ) )]
	#[TestWith( array( array(), 2 ) )]
	#[TestWith( array( array( 'status' => 'private' ), 7 ) )]
	public function test_an_earlier_date_does_not_publish_it( $params, $days ) {
		$id = $this->scheduled();
		add_action( 'publish_post', fn () => $this->fail( 'It was published.' ) );
		$this->assertSame( 200, $this->save( 'author', $id, $params + $this->dated( $days ) )->get_status() );
		$this->assertStatus( 'pending', $id );
		$this->assertSame( $params['content'] ?? 'First words.', $this->stored( $id )->post_content );
	}

	public function test_edits_that_keep_the_approvals_keep_it_scheduled() {
		$id = $this->scheduled();
		$this->save( 'author', $id, $this->dated( 9 ) + array( 'slug' => 'other' ) );
		$this->save( 'second', $id, $this->dated( 2 ) + array( 'content' => 'Tidied.' ) );
		$this->assertStatus( 'future', $id );
		$this->come_due( $id );
		$this->assertStatus( 'publish', $id );

		$this->rewrite( 'author', $id );
		$this->assertSame( array( 'publish', array() ), array( $this->stored( $id )->post_status, $this->outdatings ) );
	}

	public function test_it_is_checked_again_when_it_comes_due() {
		$id = $this->scheduled();
		$this->behind_our_back( $id, array( 'post_content' => 'By SQL.' ) );
		add_action( 'publish_post', fn () => $this->fail( 'It was published.' ) );
		$this->come_due( $id );
		$this->assertSame(
			array( 'pending', 'a-story', 'By SQL.' ),
			array(
				$this->stored( $id )->post_status,
				$this->stored( $id )->post_name,
				$this->stored( $id )->post_content,
			)
		);
		$this->assertSame( array( array( $this->user( 'editor' ) ) ), $this->returns );
	}

	public function test_wp_publish_post_publishes_neither_another_text_nor_early() {
		$id = $this->scheduled();
		wp_publish_post( $id );
		$this->end_request();
		$this->assertStatus( 'future', $id );
		$this->assertNotFalse( wp_next_scheduled( 'publish_future_post', array( $id ) ) );

		$before = $this->stored( $id );
		$this->behind_our_back( $id, array( 'post_content' => 'By SQL.' ) );
		clean_post_cache( $id );
		$this->act_as( null );
		wp_publish_post( $id );
		$this->end_request();
		$this->assert_returned( $id, $before );
	}

	public function test_an_edit_in_the_trash_does_not_come_back_scheduled() {
		$id     = $this->scheduled();
		$before = $this->stored( $id );
		wp_trash_post( $id );
		$this->update( $id, array( 'post_content' => 'In the trash.' ) );
		add_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3 );
		wp_untrash_post( $id );
		$this->assert_returned( $id, $before );
	}

	public function test_losing_our_meta_does_not_let_an_earlier_date_publish_it() {
		$id = $this->scheduled();
		delete_post_meta( $id, ApprovalStore::FLAG );
		wp_cache_flush();
		$this->save( 'author', $id, array( 'content' => 'Other words.' ) + $this->dated( -1 ) );
		$this->assertStatus( 'pending', $id );
	}

	public function test_withdrawing_returns_it() {
		$id     = $this->scheduled();
		$before = $this->stored( $id );
		$this->act_as( 'editor' );
		$this->assertSame(
			'pending',
			$this->rest( 'DELETE', "/copydesk/v1/posts/$id/approvals" )->get_data()['status']
		);
		$this->assert_returned( $id, $before, array() );
	}

	public function test_a_requirement_alone_returns_it() {
		$this->rules( 'draft', array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$id     = $this->post(
			'future',
			array(
				'post_date'    => '2099-01-01 12:00:00',
				'post_excerpt' => 'In short.',
			)
		);
		$before = $this->stored( $id );
		$this->act_as( 'author' );
		$this->update( $id, array( 'post_excerpt' => '' ) );
		$this->assert_returned( $id, $before, array() );
	}

	public function test_applying_a_reviewed_change_keeps_it_scheduled() {
		$id = $this->scheduled();
		$this->act_as( null );
		add_filter( 'copydesk_internal_applying', static fn () => 7 );
		update_post_meta( $id, '_elementor_data', '[1]' );
		$this->update( $id, array( 'post_content' => 'Reviewed words.' ) );
		$this->assertSame(
			array( 'future', array( 'editor' ) ),
			array( $this->stored( $id )->post_status, $this->approvals( $id ) )
		);
	}

	public function test_xml_rpc_saves_the_words_and_says_so() {
		require_once ABSPATH . WPINC . '/class-IXR.php';
		require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
		$id                = $this->scheduled();
		$before            = $this->stored( $id );
		$server            = new \wp_xmlrpc_server();
		$server->callbacks = $server->methods;
		$fault             = $server->call(
			'wp.editPost',
			array( 1, 'author', 'password', $id, array( 'post_content' => 'New words.' ) )
		);

		$this->assertStringContainsString( 'no longer scheduled', $fault->message );
		$this->assertSame( 'New words.', $this->stored( $id )->post_content );
		$this->assert_returned( $id, $before );
	}
}
