<?php

namespace Copydesk\Tests\Guard\Plugins;

use Copydesk\Guard\Plugins\DuplicatePost;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class DuplicatePostTest extends TestCase {
	private $plugin;

	private $live;

	protected function setUp(): void {
		parent::setUp();
		$this->plugin = new DuplicatePostStandIn();
		$this->plugin->activate();
		Plugin::service( DuplicatePost::class )->wire();
		$this->live = $this->post( 'publish', array( 'meta_input' => array( '_copydesk_due_date' => '2001-01-01' ) ) );
	}

	private function review_live_edits() {
		$workflows                         = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0]['review_live_edits'] = true;
		$this->settings( compact( 'workflows' ) );
	}

	/** A rewritten copy at the last step. */
	private function rewritten() {
		$copy = $this->plugin->rewrite( $this->live );
		$this->save( $copy, array( 'content' => 'New words.' ) );
		$steps = array( 'assigned', 'in-progress', 'draft', 'pending' );
		foreach ( 'draft' === get_post_status( $copy ) ? array( 'pending' ) : $steps as $to ) {
			$this->move( $copy, $to );
		}
		$this->assertSame( 'pending', $this->stored( $copy )->post_status );
		return $copy;
	}

	private function save( $post_id, $fields ) {
		return $this->rest( 'POST', "/wp/v2/posts/$post_id", $fields );
	}

	#[TestWith( array( 'save', false ) )]
	#[TestWith( array( 'move', false ) )]
	#[TestWith( array( 'save', true ) )]
	#[TestWith( array( 'move', true ) )]
	public function test_a_copy_is_republished_from_the_last_step( $route, $is_reviewed ) {
		if ( $is_reviewed ) {
			$this->review_live_edits();
		}
		$this->act_as( 'editor' );
		$copy = $this->rewritten();

		$response = 'save' === $route
			? $this->save( $copy, array( 'status' => 'publish' ) )
			: $this->move( $copy, 'publish' );

		$this->assertSame(
			array( 200, DuplicatePostStandIn::READY ),
			array( $response->get_status(), $response->get_data()['status'] )
		);
		$this->assertSame(
			array( 'publish', 'New words.' ),
			array( $this->stored( $this->live )->post_status, $this->stored( $this->live )->post_content )
		);
		$this->assertSame( 1, did_action( 'duplicate_post_after_republish' ) );

		$this->plugin->delete_copy( $copy, $this->live );
		$history = $this->rest( 'GET', "/copydesk/v1/posts/$this->live/history" )->get_data();
		$this->assertContains( 'pending', array_column( $history, 'to' ) );
	}

	public function test_an_early_republish_is_refused_by_either_name() {
		$this->act_as( 'editor' );
		$copy = $this->plugin->rewrite( $this->live );
		$this->assertSame(
			403,
			$this->save(
				$copy,
				array(
					'status'  => 'publish',
					'content' => 'New words.',
				)
			)->get_status()
		);
		wp_update_post(
			array(
				'ID'          => $copy,
				'post_status' => DuplicatePostStandIn::READY,
			)
		);

		$this->assertSame(
			array( 'draft', 'First words.' ),
			array( $this->stored( $copy )->post_status, $this->stored( $this->live )->post_content )
		);
	}

	public function test_where_live_edits_are_reviewed_a_copy_passes_every_step_and_counts_once() {
		$this->review_live_edits();
		$this->act_as( 'editor' );
		$fresh = $this->plugin->rewrite( $this->live );
		$this->assertSame(
			array( 'pitch', '' ),
			array( $this->stored( $fresh )->post_status, get_post_meta( $fresh, '_copydesk_due_date', true ) )
		);

		$copy = $this->rewritten();
		$this->move( $copy, 'publish' );
		$this->save( $copy, array( 'content' => 'Words that nobody has read.' ) );
		$this->assertSame( 'New words.', $this->stored( $this->live )->post_content );
	}

	public function test_a_copy_that_could_not_be_written_over_its_original_stays_at_its_step() {
		$this->act_as( 'author' );
		$copy = $this->rewritten();

		wp_update_post(
			array(
				'ID'          => $this->live,
				'post_author' => $this->user( 'editor' ),
			)
		);
		$this->assertSame( array( 'cannot_republish' ), $this->blocker_codes( $this->move( $copy, 'publish' ) ) );

		$this->act_as( 'editor' );
		bulk_edit_posts(
			array(
				'post'      => array( $copy ),
				'_status'   => 'publish',
				'bulk_edit' => 'Update',
				'post_type' => 'post',
			)
		);
		wp_delete_post( $this->live, true );
		$this->assertSame( array( 'cannot_republish' ), $this->blocker_codes( $this->move( $copy, 'publish' ) ) );
		$this->assertSame( 'pending', $this->stored( $copy )->post_status );
	}

	public function test_a_clone_starts_afresh() {
		$this->rules(
			'pitch',
			array(
				'approvers' => array(
					'roles' => array( 'editor' ),
					'users' => array(),
				),
			)
		);
		$this->settings( array( 'guard_inserts' => true ) );
		$meta = array(
			'_copydesk_assignee'    => $this->user( 'contributor' ),
			'_copydesk_due_date'    => '2099-01-01',
			'_copydesk_field_angle' => 'Kept',
			'source'                => 'Kept',
		);
		$id   = $this->post( 'pitch', array( 'meta_input' => $meta ) );
		$this->act_as( 'editor' );
		$this->move( $id, 'assigned' );
		$this->assertCount( 1, $this->rest( 'GET', "/copydesk/v1/posts/$id/approvals" )->get_data() );

		$clone = $this->plugin->make_clone( $id );

		$this->assertSame( 'pitch', $this->stored( $clone )->post_status );
		$this->assertSame( array(), $this->rest( 'GET', "/copydesk/v1/posts/$clone/approvals" )->get_data() );
		$this->assertSame(
			array( '_copydesk_field_angle', 'source' ),
			array_keys( array_intersect_key( $meta, get_post_meta( $clone ) ) )
		);
	}
}
