<?php

namespace Copydesk\Tests\Guard;

use Copydesk\Moves\Saves\Announcer;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use PHPUnit\Framework\Attributes\TestWith;

final class CodeTest extends GuardTestCase {
	#[TestWith( array( 'publish', 'too_early' ) )]
	#[TestWith( array( 'future', 'too_early' ) )]
	#[TestWith( array( 'private', 'too_early' ) )]
	#[TestWith( array( 'pending', 'out_of_order' ) )]
	#[TestWith( array( 'auto-draft', 'not_a_step' ) )]
	#[TestWith( array( 'inherit', 'not_a_step' ) )]
	#[TestWith( array( 'nonsense', 'not_a_step' ) )]
	public function test_a_refused_update_saves_the_text_and_changes_nothing_else( $status, $code ) {
		$published = array();
		$with_slug = $this->post(
			'pitch',
			array(
				'post_name'     => 'hello-world',
				'post_password' => 'o\'pen',
			)
		);
		$without   = $this->post();
		add_action(
			'publish_post',
			static function ( $id ) use ( &$published ) {
				$published[] = $id;
			}
		);

		foreach ( array( null, 'admin', 'contributor' ) as $user ) {
			$this->act_as( $user );
			foreach ( array( $with_slug, $without ) as $id ) {
				$before = $this->stored( $id );
				$this->update(
					$id,
					array(
						'post_status'  => $status,
						'post_content' => "By $user.",
					)
				);
				$after = $this->stored( $id );

				$this->assertSame(
					array( 'pitch', "By $user.", $before->post_name, $before->post_password, self::NO_DATE ),
					array(
						$after->post_status,
						$after->post_content,
						$after->post_name,
						$after->post_password,
						$after->post_date_gmt,
					)
				);
			}
		}
		$this->assertSame( array_fill( 0, 6, $code ), $this->refused );
		$this->assertSame( array(), array_merge( $this->moved, $published ) );
	}

	public function test_a_refused_scheduling_keeps_the_chosen_date_and_schedules_nothing() {
		$id = $this->post();
		$this->update(
			$id,
			array(
				'post_status'   => 'future',
				'post_date'     => '2099-01-01 10:00:00',
				'post_date_gmt' => '2099-01-01 10:00:00',
				'edit_date'     => true,
			)
		);

		$this->assertStatus( 'pitch', $id );
		$this->assertSame( '2099-01-01 10:00:00', $this->stored( $id )->post_date_gmt );
		$this->assertFalse( wp_next_scheduled( 'publish_future_post', array( $id ) ) );
	}

	public function test_a_page_builders_user_is_told_once_on_their_next_screen() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->update( $id, array( 'post_status' => 'publish' ) );
		$this->update( $id, array( 'post_status' => 'publish' ) );

		$this->assertSame( 1, substr_count( $this->notices(), 'Move it to Assigned next.' ) );
		$this->assertSame( '', $this->notices() );
	}

	public function test_another_filter_cannot_publish_a_pitch() {
		$id = $this->post();
		add_filter(
			'wp_insert_post_data',
			static fn ( $data ) => 'post' === $data['post_type'] ? array( 'post_status' => 'publish' ) + $data : $data,
			9999
		);
		$this->act_as( 'editor' );
		$this->update( $id, array( 'post_title' => 'Edited' ) );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'assigned' ) );

		$this->assertSame( 403, $this->move( $id, 'assigned' )->get_status() );
		$this->assertStatus( 'pitch', $id );
		$this->assertSame( array(), $this->moved );
	}

	public function test_inserted_posts_keep_a_chosen_status_and_otherwise_start_at_the_first_step() {
		$this->assertStatus( 'publish', $this->post( 'publish' ) );
		$this->assertStatus( 'draft', $this->post( 'draft' ) );
		$this->assertStatus( 'pitch', wp_insert_post( array( 'post_title' => 'No status' ) ) );
		$this->assertSame( array(), array_merge( $this->moved, $this->refused ) );
	}

	public function test_the_documented_filter_makes_inserts_strict() {
		$this->run_example( 'publish-guard.md', 'copydesk_strict_inserts' );
		$post = $this->stored( $this->post( 'publish' ) );

		$this->assertSame(
			array( 'pitch', '', self::NO_DATE ),
			array( $post->post_status, $post->post_name, $post->post_date_gmt )
		);
		$this->assertSame( array( 'too_early' ), $this->refused );
		$this->assertStatus( 'publish', $this->post( 'publish', array( 'post_type' => 'page' ) ) );
	}

	public function test_a_strict_filter_that_returns_rubbish_is_reported() {
		add_filter( 'copydesk_strict_inserts', '__return_null' );
		$this->assertStatus( 'publish', $this->post( 'publish' ) );
		$this->assertCount( 1, $this->take_misuses() );
	}

	public function test_the_documented_action_hears_of_a_refusal() {
		$this->run_example( 'publish-guard.md', 'copydesk_move_refused' );
		$this->update( $this->post(), array( 'post_status' => 'publish' ) );
		$this->assertStringContainsString( 'Move it to Assigned next.', $this->mail[0]['message'] );
	}

	public function test_approvers_and_requirements_bind_code_with_the_guard_off() {
		$this->settings( array( 'publish_guard' => false ) );
		$this->rules(
			'assigned',
			array(
				'approvers' => array(
					'roles' => array( 'editor' ),
					'users' => array(),
				),
			)
		);
		$this->rules( 'draft', array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$id = $this->post();
		$this->update( $id, array( 'post_status' => 'publish' ) );
		$this->assertSame( array( 'needs_approval', 'missing_excerpt' ), $this->refused );

		$this->act_as( 'editor' );
		$this->update(
			$id,
			array(
				'post_status'  => 'publish',
				'post_excerpt' => 'In short.',
			)
		);
		$this->assertSame( array( 'pitch>publish php' ), $this->moves() );
	}

	public function test_terms_that_the_user_may_not_assign_meet_no_requirement() {
		register_taxonomy( 'desk', 'post', array( 'capabilities' => array( 'assign_terms' => 'manage_options' ) ) );
		$term = wp_insert_term( 'Sport', 'desk' )['term_id'];
		$this->rules(
			'pitch',
			array(
				'requirements' => array(
					array(
						'type'     => 'term',
						'taxonomy' => 'desk',
					),
				),
			)
		);
		$id = $this->post();
		foreach ( array(
			'author' => 'pitch',
			'admin'  => 'assigned',
		) as $user => $status ) {
			$this->act_as( $user );
			$this->update(
				$id,
				array(
					'post_status' => 'assigned',
					'tax_input'   => array( 'desk' => array( $term ) ),
				)
			);
			$this->assertStatus( $status, $id );
		}
	}

	public function test_wp_publish_post_is_taken_back_before_any_listener_reads_the_post() {
		$id   = $this->post();
		$seen = array();
		add_action(
			'transition_post_status',
			function ( $to, $from, $post ) use ( &$seen ) {
				$seen[] = "$from>$to $post->post_status " . $this->stored( $post->ID )->post_status;
			},
			0,
			3
		);
		update_option( 'default_pingback_flag', 1 );
		wp_publish_post( $id );

		$this->assertStatus( 'pitch', $id );
		$this->assertSame(
			array( 'pitch>publish pitch pitch', 'publish>pitch pitch pitch' ),
			array_slice( $seen, 0, 2 )
		);
		$this->assertSame( array( 'too_early' ), $this->refused );
		$this->assertSame( array(), array_merge( $this->moved, get_post_meta( $id, '_pingme' ) ) );

		$last = $this->post( 'pending' );
		wp_publish_post( $last );
		$this->assertSame( array( 'pending>publish php' ), $this->moves() );
		$this->assertSame( array( '1' ), get_post_meta( $last, '_pingme' ) );
	}

	public function test_a_page_refused_by_wp_publish_post_joins_no_menu() {
		$menu = wp_create_nav_menu( 'Main' );
		update_option( 'nav_menu_options', array( 'auto_add' => array( $menu ) ) );
		wp_publish_post( $this->post( 'pitch', array( 'post_type' => 'page' ) ) );
		$this->assertCount( 0, wp_get_nav_menu_items( $menu ) );

		wp_publish_post( $this->post( 'pending', array( 'post_type' => 'page' ) ) );
		$this->assertCount( 1, wp_get_nav_menu_items( $menu ) );
	}

	public function test_a_transition_fired_by_hand_does_not_unpublish_a_post() {
		$id = $this->post( 'publish' );
		wp_transition_post_status( 'publish', 'draft', get_post( $id ) );
		$this->assertStatus( 'publish', $id );
	}

	public function test_a_scheduled_post_comes_due_whatever_the_rules() {
		$id = $this->post( 'future', array( 'post_date' => '2099-01-01 10:00:00' ) );
		$this->behind_our_back( $id, array( 'post_date_gmt' => '2020-01-01 10:00:00' ) );
		clean_post_cache( $id );
		add_filter( 'copydesk_move_blockers', static fn () => array( 'No.' ) );
		add_filter( 'wp_doing_cron', '__return_true' );
		check_and_publish_future_post( $id );

		$this->assertStatus( 'publish', $id );
		$this->assertSame( array( 'future>publish cron' ), $this->moves() );
	}

	#[TestWith( array( 'note' ) )]
	#[TestWith( array( 'brief' ) )]
	#[TestWith( array( 'page' ) )]
	#[TestWith( array( 'attachment' ) )]
	public function test_a_pitch_cannot_go_live_by_changing_type( $type ) {
		$this->add_types();
		add_filter( 'copydesk_publish_guard_enabled', static fn ( $on, $post_type ) => 'post' === $post_type, 10, 2 );
		$id = $this->post();
		foreach ( array( 1, 2 ) as $attempt ) {
			$this->update(
				$id,
				array(
					'post_type'   => $type,
					'post_status' => 'publish',
				)
			);
			$this->assertSame(
				array( 'post', 'pitch' ),
				array( $this->stored( $id )->post_type, $this->stored( $id )->post_status ),
				"Attempt $attempt"
			);
			$this->assertSame( '', $this->stored( $id )->post_name, "Attempt $attempt" );
		}
	}

	#[TestWith( array( 'note' ) )]
	#[TestWith( array( 'brief' ) )]
	public function test_a_post_of_another_type_enters_a_workflow_at_its_first_step( $type ) {
		$this->add_types();
		$id = $this->post( 'pending', array( 'post_type' => $type ) );
		$this->update(
			$id,
			array(
				'post_type'   => 'post',
				'post_status' => 'publish',
			)
		);
		$this->assertSame(
			array( $type, 'pending' ),
			array( $this->stored( $id )->post_type, $this->stored( $id )->post_status )
		);

		$this->update( $id, array( 'post_type' => 'post' ) );
		$this->assertSame(
			array( 'post', 'pitch' ),
			array( $this->stored( $id )->post_type, $this->stored( $id )->post_status )
		);
		$this->assertSame( array( 'pending>pitch php' ), $this->moves() );
	}

	public function test_harmless_changes_of_type_go_through() {
		$this->add_types();
		foreach ( array(
			array( 'post', 'assigned', 'page', 'assigned' ),
			array( 'post', 'pitch', 'note', 'draft' ),
			array( 'note', 'publish', 'post', 'publish' ),
			array( 'post', 'publish', 'note', 'publish' ),
		) as list( $from, $had, $to, $has ) ) {
			$id = $this->post( $had, array( 'post_type' => $from ) );
			$this->update( $id, array( 'post_type' => $to ) );
			$this->assertSame(
				array( $to, $has ),
				array( $this->stored( $id )->post_type, $this->stored( $id )->post_status )
			);
		}
		$this->assertSame( array(), array_merge( $this->moved, $this->refused ) );
	}

	public function test_a_type_without_a_workflow_is_left_alone() {
		$this->add_types();
		$id = wp_insert_post(
			array(
				'post_type'  => 'note',
				'post_title' => 'Note',
			)
		);
		$this->assertStatus( 'draft', $id );
		wp_publish_post( $id );
		$this->assertStatus( 'publish', $id );
		$this->update( $id, array( 'post_status' => 'pending' ) );
		wp_trash_post( $id );
		wp_untrash_post( $id );
		$this->assertStatus( 'draft', $id );
		$this->assertSame( array(), $this->moved );
	}

	public function test_a_move_is_announced_once_after_the_outer_save_has_stored_everything() {
		$id     = $this->post();
		$resave = function () use ( $id, &$resave ) {
			remove_action( 'save_post', $resave );
			$this->update( $id, array( 'post_title' => 'Again' ) );
			$this->update( $id, array( 'post_title' => 'And again' ) );
			update_post_meta( $id, 'late', 'stored' );
		};
		add_action( 'save_post', $resave );
		add_action( 'copydesk_moved', fn () => $this->assertSame( 'stored', get_post_meta( $id, 'late', true ) ) );
		$this->update( $id, array( 'post_status' => 'assigned' ) );

		$this->assertSame( array( 'pitch>assigned php' ), $this->moves() );
	}

	public function test_a_move_whose_save_gives_up_after_writing_the_row_is_still_announced() {
		$id = $this->post();
		$this->assertSame(
			'invalid_page_template',
			$this->update(
				$id,
				array(
					'post_status'   => 'assigned',
					'page_template' => 'gone.php',
				)
			)->get_error_code()
		);
		$this->update( $id, array( 'post_title' => 'Later' ) );
		Plugin::service( Announcer::class )->flush_all();

		$this->assertStatus( 'assigned', $id );
		$this->assertSame( array( 'pitch>assigned php' ), $this->moves() );
	}

	/** `note` has no workflow, and `brief` has one of its own. */
	private function add_types() {
		register_post_type( 'note' );
		register_post_type( 'brief' );
		$this->settings(
			array(
				'workflows' => array(
					...Plugin::service( Settings::class )->get()['workflows'],
					array(
						'id'         => 'briefs',
						'name'       => 'Briefs',
						'post_types' => array( 'brief' ),
						'steps'      => array( array( 'status' => 'pending' ) ),
					),
				),
			)
		);
	}
}
