<?php

namespace Copydesk\Tests\Screens\Classic;

use PHPUnit\Framework\Attributes\TestWith;

final class PublishBoxTest extends ClassicTestCase {
	private const EDITORS = array(
		'approvers' => array(
			'roles' => array( 'editor' ),
			'users' => array(),
		),
	);

	#[TestWith( array( 'admin' ) )]
	#[TestWith( array( 'editor' ) )]
	#[TestWith( array( 'author' ) )]
	#[TestWith( array( 'contributor' ) )]
	public function test_at_every_step_there_is_a_save_and_either_a_way_forward_or_who_is_next( $user ) {
		$this->rules( 'draft', self::EDITORS );
		$author = $this->act_as( $user );
		foreach ( array(
			'auto-draft'  => 'Pitch',
			'pitch'       => 'Pitch',
			'assigned'    => 'Assigned',
			'in-progress' => 'In Progress',
			'draft'       => 'Draft',
			'pending'     => 'Pending Review',
		) as $status => $label ) {
			$html  = $this->screen( $this->post( $status, array( 'post_author' => $author ) ) );
			$waits = ( 'draft' === $status && 'editor' !== $user )
				|| ( 'pending' === $status && 'contributor' === $user );

			$this->assertStringContainsString( 'id="save-post"', $html );
			$this->assertStringContainsString( "Status: $label", wp_strip_all_tags( $html ) );
			$this->assertSame( $waits, str_contains( $html, 'Waiting for ' ), $status );
			$this->assertSame( ! $waits && 'pending' !== $status, str_contains( $html, 'value="next"' ), $status );
			$this->assertSame(
				$waits || 'pending' !== $status,
				str_contains( $html, 'copydesk-cannot-publish' ),
				$status
			);
		}
	}

	public function test_an_unmet_requirement_is_listed_and_leaves_the_button() {
		$this->rules( 'pitch', array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$this->act_as( 'author' );
		$html = $this->screen( $this->post() );

		$this->assertStringContainsString( '<li>Add an excerpt.</li>', $html );
		$this->assertStringContainsString( 'Move to Assigned', $html );
		$this->assertNotContains( 'postexcerpt', get_hidden_meta_boxes( get_current_screen() ) );
	}

	public function test_other_moves_are_offered_to_those_who_may_make_them() {
		$id      = $this->post( 'assigned' );
		$offered = function ( $user ) use ( $id ) {
			$this->act_as( $user );
			preg_match_all( '/name="copydesk\[button\]" value="(\w+)"/', $this->screen( $id ), $found );
			return $found[1];
		};
		$this->settings( array( 'skip_roles' => array( 'editor' ) ) );
		$this->assertSame( array( 'next' ), $offered( 'author' ) );
		$this->assertSame( array( 'back', 'skip', 'next' ), $offered( 'editor' ) );
		$this->settings( array( 'publish_guard' => false ) );
		$this->assertSame( array( 'back', 'ahead', 'next' ), $offered( 'editor' ) );
	}

	public function test_live_posts_and_types_without_a_workflow_keep_cores_box() {
		register_post_type( 'purchase', array( 'show_ui' => true ) );
		$this->act_as( 'admin' );
		$this->assertSame(
			'Download the audit trail: CSV · JSON',
			wp_strip_all_tags( $this->screen( $this->post( 'publish' ) ) )
		);
		$this->assertSame( '', $this->screen( $this->post( 'draft', array( 'post_type' => 'purchase' ) ) ) );
	}

	#[TestWith( array( 'pitch', array( 'publish' => '1' ), 6, null ) )]
	#[TestWith( array( 'pitch', array( 'save' => '1' ), 1, '10' ) )]
	#[TestWith( array( 'pending', array( 'save' => '1' ), 8, '10' ) )]
	#[TestWith( array( 'pending', array( 'publish' => '1' ), 6, '6' ) )]
	#[TestWith( array( 'publish', array( 'save' => '1' ), 1, '1' ) )]
	public function test_the_message_after_a_save_is_true( $status, $fields, $cores, $ours ) {
		$this->act_as( 'editor' );
		wp_parse_str(
			(string) wp_parse_url( $this->submit( $this->post( $status ), $fields, $cores ), PHP_URL_QUERY ),
			$query
		);
		$this->assertSame( $ours, $query['message'] ?? null );
	}

	public function test_a_reason_survives_a_refusal_and_stays_text() {
		$id = $this->post( 'assigned' );
		$this->act_as( 'editor' );
		$this->submit(
			$id,
			array( 'original_post_status' => 'in-progress' )
				+ $this->button( 'back', 'pitch', '</textarea> It\'s thin' )
		);

		$this->assertStringContainsString( '>&lt;/textarea&gt; It&#039;s thin</textarea>', $this->screen( $id ) );
	}

	public function test_moving_a_post_out_of_ones_own_reach_leads_to_the_list() {
		$this->rules( 'assigned', self::EDITORS + array( 'only_approvers_edit' => true ) );
		$id = $this->post();
		$this->act_as( 'author' );
		add_action(
			'save_post_post',
			static fn () => current_user_can( 'edit_post', $id ) && update_post_meta( $id, 'from_a_meta_box', 'kept' )
		);

		$this->assertSame(
			admin_url( 'edit.php?post_type=post' ),
			$this->submit( $id, $this->button( 'next', 'assigned' ) )
		);
		$this->assertStringContainsString( 'Saved, and moved to Assigned.', $this->notices() );
		$this->assertSame( 'kept', get_post_meta( $id, 'from_a_meta_box', true ) );
	}
}
