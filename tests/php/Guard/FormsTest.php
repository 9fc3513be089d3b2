<?php

namespace Copydesk\Tests\Guard;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use PHPUnit\Framework\Attributes\TestWith;

final class FormsTest extends GuardTestCase {
	#[TestWith( array( array( 'publish' => 'Publish' ) ) )]
	#[TestWith( array( array( 'visibility' => 'private' ) ) )]
	#[TestWith( array( array( 'post_status' => 'pending' ) ) )]
	#[TestWith( array( array( 'saveasdraft' => '1' ) ) )]
	#[TestWith(
		array(
			array(
				'copydesk' => array(
					'button' => 'next',
					'to'     => array( 'next' => 'publish' ),
				),
			),
		)
	)]
	#[TestWith(
		array(
			array(
				'copydesk' => array(
					'button' => 'next',
					'to'     => array( 'next' => 'trash' ),
				),
			),
		)
	)]
	#[TestWith(
		array(
			array(
				'copydesk' => array(
					'button' => 'skip',
					'to'     => array( 'skip' => 'publish' ),
					'note'   => array( 'skip' => 'Now' ),
				),
			),
		)
	)]
	public function test_a_refused_form_saves_the_text_and_says_why( $fields ) {
		foreach ( array( false, true ) as $has_requirements ) {
			$has_requirements && $this->require_meta_box_field( 'draft' );
			$id = $this->post(
				'pitch',
				array(
					'post_name'     => 'chosen',
					'post_password' => 'open',
				)
			);
			$this->act_as( 'editor' );
			$this->classic( $id, $fields );
			$post = $this->stored( $id );

			$this->assertSame(
				array( 'pitch', 'New words.', 'chosen', 'open', self::NO_DATE ),
				array(
					$post->post_status,
					$post->post_content,
					$post->post_name,
					$post->post_password,
					$post->post_date_gmt,
				)
			);
			$this->assertStringContainsString( '“A story” was saved, but not moved', $this->notices() );
		}
		$this->assertCount( 2, $this->refused );
		$this->assertSame( array(), $this->moved );
	}

	#[TestWith( array( 'post_status' ) )]
	#[TestWith( array( 'visibility' ) )]
	public function test_a_contributor_who_asks_for_private_is_told_why_not( $field ) {
		$id       = $this->post( 'pending', array( 'post_author' => $this->act_as( 'contributor' ) ) );
		$_REQUEST = array( $field => 'private' );

		$this->classic( $id, array( $field => 'private' ) );

		$this->assertStatus( 'pending', $id );
		$this->assertSame( 'New words.', $this->stored( $id )->post_content );
		$this->assertStringContainsString( 'You cannot publish this post.', $this->notices() );
	}

	public function test_a_contributor_cannot_submit_for_review_from_pitch() {
		$id = $this->post(
			'pitch',
			array(
				'post_author' => $this->act_as( 'contributor' ),
				'post_name'   => 'chosen',
			)
		);
		$this->classic( $id, array( 'publish' => 'Submit for Review' ) );

		$this->assertSame(
			array( 'pitch', 'New words.', 'chosen' ),
			array(
				$this->stored( $id )->post_status,
				$this->stored( $id )->post_content,
				$this->stored( $id )->post_name,
			)
		);
		$this->assertStringContainsString( 'Move it to Assigned next.', $this->notices() );
	}

	public function test_a_new_post_starts_at_the_first_step_and_can_move_with_its_first_save() {
		$this->act_as( 'author' );
		$saved = $this->post( 'auto-draft' );
		$this->classic( $saved, array( 'post_status' => 'draft' ) );
		$quick = $this->post( 'auto-draft' );
		edit_post(
			array(
				'post_ID' => $quick,
				'action'  => 'post-quickdraft-save',
				'content' => 'Idea.',
			)
		);
		$moved = $this->post( 'auto-draft' );
		$this->classic( $moved, $this->button( 'next', 'assigned' ) );

		$this->assertSame(
			array( 'pitch', 'pitch', 'assigned' ),
			array_map( 'get_post_status', array( $saved, $quick, $moved ) )
		);
		$this->assertSame( array( 'pitch>assigned classic' ), $this->moves() );
		$this->assertSame( array(), $this->refused );
	}

	public function test_a_form_without_an_auto_draft_cannot_create_a_live_post() {
		$this->act_as( 'editor' );
		$_POST = array(
			'post_type'  => 'post',
			'post_title' => 'Straight in',
			'publish'    => 'Publish',
		);
		$this->assertStatus( 'pitch', wp_write_post() );
	}

	#[TestWith( array( 'auto-draft', 'pitch' ) )]
	#[TestWith( array( 'auto-draft', 'assigned' ) )]
	#[TestWith( array( 'pitch', 'in-progress' ) )]
	#[TestWith( array( 'assigned', 'pitch' ) )]
	#[TestWith( array( 'pending', 'publish' ) )]
	#[TestWith( array( 'pending', 'private' ) )]
	#[TestWith( array( 'publish', 'pending' ) )]
	public function test_a_stale_form_saves_the_text_and_leaves_the_post_where_it_is( $loaded, $now ) {
		$id     = $this->post( $now );
		$before = $this->stored( $id );
		$this->act_as( 'editor' );
		$this->classic(
			$id,
			array(
				'original_post_status' => $loaded,
				'post_name'            => '',
				'post_title'           => 'Retitled',
			)
		);
		$after = $this->stored( $id );

		$this->assertSame(
			array( $now, 'New words.', $before->post_name, $before->post_date_gmt ),
			array( $after->post_status, $after->post_content, $after->post_name, $after->post_date_gmt )
		);
		$this->assertSame( array(), array_merge( $this->moved, $this->refused ) );
	}

	#[TestWith( array( 'assigned' ) )]
	#[TestWith( array( 'draft' ) )]
	#[TestWith( array( 'publish' ) )]
	public function test_the_button_of_a_stale_form_is_a_conflict( $now ) {
		$id = $this->post( $now );
		$this->act_as( 'editor' );
		$this->classic( $id, array( 'original_post_status' => 'pitch' ) + $this->button( 'next', 'assigned' ) );

		$this->assertSame(
			array( $now, 'New words.' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_content )
		);
		$this->assertSame( array( 'conflict' ), $this->refused );
	}

	public function test_the_block_editors_meta_box_save_follows_a_move_without_undoing_it() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->move( $id, 'assigned' );
		edit_post(
			array(
				'post_ID'              => $id,
				'action'               => 'editpost',
				'original_post_status' => 'pitch',
			)
		);

		$this->assertSame( array( 'pitch>assigned rest' ), $this->moves() );
		$this->assertSame( array(), $this->refused );
	}

	public function test_where_no_rule_reads_a_field_a_move_is_part_of_the_forms_one_save() {
		$id = $this->post( 'pitch' );
		$this->act_as( 'editor' );
		$before = did_action( 'save_post_post' );

		$this->classic( $id, $this->button( 'next', 'assigned' ) );

		$this->assertStatus( 'assigned', $id );
		$this->assertSame( $before + 1, did_action( 'save_post_post' ) );
	}

	public function test_a_preview_never_moves() {
		$id = $this->post( 'draft' );
		$this->act_as( 'author' );
		$this->classic(
			$id,
			array(
				'wp-preview'  => 'dopreview',
				'post_status' => 'pending',
			)
		);
		$this->assertStatus( 'draft', $id );
	}

	public function test_a_field_that_a_meta_box_saves_counts_in_the_same_click() {
		$this->require_meta_box_field( 'pending' );
		$id = $this->post( 'pending', array( 'meta_input' => array( 'source' => 'Old' ) ) );
		$this->act_as( 'editor' );
		$this->classic(
			$id,
			array(
				'publish' => 'Publish',
				'source'  => '',
			)
		);
		$this->assertStatus( 'pending', $id );
		$this->assertSame( 0, did_action( 'pending_to_publish' ) );

		$this->classic(
			$id,
			array(
				'publish' => 'Publish',
				'source'  => 'Wire',
			)
		);
		$this->assertSame( array( 'pending>publish classic' ), $this->moves() );
		$this->assertSame(
			array( 'a-story', 'New words.' ),
			array( $this->stored( $id )->post_name, $this->stored( $id )->post_content )
		);
		$this->assertSame( 1, did_action( 'pending_to_publish' ) );
	}

	public function test_a_post_with_requirements_can_be_scheduled_or_made_private() {
		$this->require_meta_box_field( 'pending' );
		list( $scheduled, $private ) = array( $this->post( 'pending' ), $this->post( 'pending' ) );
		$this->act_as( 'editor' );
		$this->classic(
			$scheduled,
			array(
				'publish'   => 'Schedule',
				'source'    => 'Wire',
				'edit_date' => '1',
				'aa'        => '2099',
				'mm'        => '01',
				'jj'        => '02',
				'hh'        => '03',
				'mn'        => '04',
				'ss'        => '00',
			)
		);
		$this->classic(
			$private,
			array(
				'publish'    => 'Update',
				'source'     => 'Wire',
				'visibility' => 'private',
			)
		);

		$this->assertSame( array( 'pending>future classic', 'pending>private classic' ), $this->moves() );
		$this->assertSame(
			strtotime( '2099-01-02 03:04:00 UTC' ),
			wp_next_scheduled( 'publish_future_post', array( $scheduled ) )
		);
	}

	public function test_handing_a_post_on_in_the_same_save_is_no_way_to_approve_it() {
		$this->require_meta_box_field( 'pitch' );
		$this->rules( 'pending', array( 'not_author' => true ) );
		$id = $this->post( 'pending', array( 'post_author' => $this->act_as( 'editor' ) ) );
		$this->classic(
			$id,
			array(
				'publish'              => 'Publish',
				'post_author_override' => $this->user( 'author' ),
			)
		);

		$this->assertSame( array( 'own_post' ), $this->refused );
	}

	public function test_sending_back_from_a_step_with_approvers_takes_a_reason_of_bounded_length() {
		$this->rules(
			'pending',
			array(
				'approvers' => array(
					'roles' => array( 'editor' ),
					'users' => array(),
				),
			)
		);
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );
		foreach ( array( ' ', str_repeat( 'é', 2001 ), "It's <b>wrong</b>\r\nin C:\\ too" ) as $note ) {
			$this->classic( $id, $this->button( 'back', 'assigned', $note ) );
		}

		$this->assertSame( array( 'reason_required', 'note_too_long' ), $this->refused );
		$this->assertSame( array( 'pending>assigned classic' ), $this->moves() );
		$this->assertSame( "It's <b>wrong</b>\nin C:\\ too", $this->moved[0]->note );
	}

	public function test_a_skip_with_a_reason_publishes_with_a_slug_and_a_date() {
		$this->settings( array( 'skip_roles' => array( 'editor' ) ) );
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->classic( $id, $this->button( 'skip', 'publish' ) );
		$this->assertSame( array( 'reason_required' ), $this->refused );
		$this->classic( $id, $this->button( 'skip', 'publish', 'Breaking' ) );

		$this->assertSame(
			array( 'publish', 'a-story' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_name )
		);
		$this->assertEqualsWithDelta( time(), strtotime( $this->stored( $id )->post_date_gmt . ' UTC' ), 60 );
		$this->assertTrue( $this->moved[0]->skip );
	}

	public function test_a_live_post_is_updated_and_unpublished_as_in_wordpress() {
		$id = $this->post( 'publish' );
		$this->act_as( 'author' );
		$this->classic( $id, array( 'visibility' => 'private' ) );
		$this->classic( $id, array( 'post_status' => 'publish' ) );
		$this->classic( $id, array( 'post_status' => 'draft' ) );

		$this->assertSame(
			array( 'publish>private classic', 'private>publish classic', 'publish>draft classic' ),
			$this->moves()
		);
	}

	public function test_malformed_fields_make_a_plain_save() {
		$id = $this->post();
		$this->act_as( 'editor' );
		foreach ( array(
			'text',
			array(
				'button' => array( 1 ),
				'to'     => 'publish',
				'note'   => 5,
				'from'   => array(),
			),
		) as $fields ) {
			$this->classic( $id, array( 'copydesk' => $fields ) );
		}
		$this->assertSame(
			array( 'pitch', 'New words.' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_content )
		);
	}

	#[TestWith( array( 'post' ) )]
	#[TestWith( array( 'page' ) )]
	#[TestWith( array( 'review' ) )]
	public function test_bulk_edit_moves_what_it_may_and_names_the_rest( $type ) {
		register_post_type( 'review', array( 'show_ui' => true ) );
		$workflows                    = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0]['post_types'][] = 'review';
		$this->settings( array( 'workflows' => $workflows ) );
		$ready = $this->post( 'pending', array( 'post_type' => $type ) );
		$early = $this->post(
			'draft',
			array(
				'post_type'     => $type,
				'post_title'    => 'Early',
				'post_date'     => '2099-01-01 10:00:00',
				'post_date_gmt' => '2099-01-01 10:00:00',
			)
		);
		$this->act_as( 'editor' );
		$this->bulk_edit( array( $ready, $early ), 'publish', array( 'comment_status' => 'closed' ) );
		$post = $this->stored( $early );

		$this->assertSame( array( 'pending>publish bulk-edit' ), $this->moves() );
		$this->assertSame(
			array( 'draft', 'closed', '2099-01-01 10:00:00', '2099-01-01 10:00:00' ),
			array( $post->post_status, $post->comment_status, $post->post_date, $post->post_date_gmt )
		);
		$this->assertStringContainsString(
			'1 post was not moved.“Early”: Publish Guard lets a post go live only from Pending Review.',
			wp_strip_all_tags( $this->notices() )
		);
	}
}
