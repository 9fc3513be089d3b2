<?php

namespace Copydesk\Tests\Moves\Signoff;

use Copydesk\Moves\Approvals\ApprovalSql;
use Copydesk\Moves\Texts\TextTable;
use PHPUnit\Framework\Attributes\TestWith;

final class EditsTest extends SignoffTestCase {
	private function awaiting( $login ) {
		global $wpdb;
		return array_map(
			'intval',
			// phpcs:ignore WordPress.DB.PreparedSQL -- It is prepared.
			$wpdb->get_col( "SELECT ID FROM $wpdb->posts p WHERE " . ApprovalSql::awaits( $this->user( $login ) ) )
		);
	}

	public function test_an_edit_outdates_once_and_putting_the_text_back_revives() {
		$id = $this->approved();
		$this->assertSame(
			array( true, false ),
			array( $this->field( 'author', $id )['edit_outdates'], $this->field( 'second', $id )['edit_outdates'] )
		);
		$this->rewrite( 'author', $id, 'One.' );
		$this->rewrite( 'author', $id, 'Two.' );
		$this->assertSame( array( 'editor outdated' ), $this->approvals( $id ) );
		$this->assertSame( array( array( $this->user( 'editor' ) ) ), $this->outdatings );
		$this->assertSame( array( $id ), $this->awaiting( 'editor' ) );
		$this->assert_move( array( 'approval_outdated' ), 'author', $id, 'publish' );

		$this->rewrite( 'author', $id, 'First words.' );
		$this->assertSame( array(), $this->awaiting( 'editor' ) );
		$this->assert_move( array(), 'author', $id, 'publish' );
	}

	public function test_any_approver_renews_where_the_post_stands_but_not_by_publishing() {
		$id = $this->approved();
		$this->rewrite( 'author', $id );
		$this->assert_move( array( 'approval_outdated' ), 'editor', $id, 'publish' );
		$this->approve( 'second', $id, array( 'step' => 'draft' ) );
		$this->assertSame( array(), $this->awaiting( 'editor' ) );
		$this->assert_move( array(), 'author', $id, 'publish' );
	}

	public function test_without_the_recheck_nobodys_routine_changes() {
		$this->review(
			array(
				'recheck_before_live' => false,
				'requirements'        => array( array( 'type' => 'excerpt' ) ),
			)
		);
		$id = $this->approved( array( 'post_excerpt' => 'In short.' ) );
		$this->assertFalse( $this->field( 'author', $id )['edit_outdates'] );
		$this->save( 'author', $id, array( 'excerpt' => '' ) );
		$this->assertSame( array( array(), array() ), array( $this->outdatings, $this->awaiting( 'editor' ) ) );
		$this->assert_move( array(), 'author', $id, 'publish' );
	}

	public function test_where_one_approval_is_enough_any_approvers_edit_keeps_it_but_revives_none() {
		global $wpdb;
		$id = $this->approved();
		$this->rewrite( 'editor', $id, 'One.' );
		$this->rewrite( 'second', $id, 'Two.' );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
		// The approved text, and the one that it now covers.
		$this->assertSame(
			'2',
			$wpdb->get_var( $wpdb->prepare( 'SELECT COUNT(*) FROM %i WHERE post_id = %d', TextTable::name(), $id ) )
		);

		$this->rewrite( 'author', $id, 'Three.' );
		$this->rewrite( 'editor', $id, 'Four.' );
		$this->assertSame( array( 'editor outdated' ), $this->approvals( $id ) );
		$since = $this->field( 'editor', $id )['since']['fingerprint'];
		$this->assertSame( 'Two.', $this->rest( 'GET', "/copydesk/v1/posts/$id/texts/$since" )->get_data()['content'] );
	}

	public function test_where_two_are_needed_an_edit_keeps_only_the_editors_own() {
		$this->review( array( 'approvals_needed' => 2 ) );
		$id = $this->post( 'draft' );
		$this->approve( 'editor', $id );
		$this->assertSame(
			array( 'more_approvals' ),
			$this->blocker_codes(
				$this->save(
					'second',
					$id,
					array(
						'status' => 'pending',
						'title'  => 'Mine',
					)
				)
			)
		);
		$this->approve( 'second', $id );
		$this->rewrite( 'second', $id );
		$this->assertSame( array( 'editor outdated', 'second' ), $this->approvals( $id ) );
	}

	public function test_a_change_that_nobody_saw_made_is_not_carried_by_an_approvers_next_save() {
		$id = $this->approved();
		$this->behind_our_back( $id, array( 'post_content' => 'By SQL.' ) );
		$this->save( 'editor', $id, array( 'title' => 'Tidied' ) );
		$this->assertSame( array( 'editor outdated' ), $this->approvals( $id ) );
	}

	#[TestWith( array( 'author', 'editor outdated', 1 ) )]
	#[TestWith( array( null, 'editor outdated', 1 ) )]
	#[TestWith( array( 'editor', 'editor', 0 ) )]
	public function test_terms_and_meta_that_are_written_without_a_save_are_edits( $login, $expected, $outdatings ) {
		$id = $this->approved( array( 'tags_input' => array( 'Old' ) ) );
		$this->act_as( $login );
		wp_set_post_tags( $id, 'New' );
		update_post_meta( $id, '_elementor_data', '[1]' );
		update_post_meta( $id, '_elementor_data', '[2]' );
		$this->end_request();
		$this->assertSame( array( $expected ), $this->approvals( $id ) );
		$this->assertCount( $outdatings, $this->outdatings );
	}

	public function test_a_value_that_is_deleted_and_added_again_is_no_edit() {
		$id = $this->scheduled( array( 'meta_input' => array( '_elementor_data' => '[1]' ) ) );
		delete_post_meta( $id, '_elementor_data' );
		add_post_meta( $id, '_elementor_data', '[1]' );
		$this->end_request();
		$this->assertStatus( 'future', $id );
		$this->assertSame( array(), $this->outdatings );
	}

	public function test_an_edit_that_comes_with_the_publishing_is_refused_on_every_route() {
		add_theme_support( 'post-formats', array( 'aside' ) );
		$id  = $this->approved();
		$tag = wp_insert_term( 'News', 'post_tag' )['term_id'];
		foreach ( array(
			'title'  => 'Other',
			'tags'   => array( $tag ),
			'format' => 'aside',
			'meta'   => array( 'footnotes' => '[{"id":"a","content":"b"}]' ),
		) as $name => $value ) {
			$this->assertSame(
				array( 'approval_outdated' ),
				$this->blocker_codes(
					$this->save(
						'author',
						$id,
						array(
							'status' => 'publish',
							$name    => $value,
						)
					)
				),
				$name
			);
		}
		remove_theme_support( 'post-formats' );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );

		$this->update(
			$id,
			array(
				'post_status' => 'publish',
				'meta_input'  => array( '_elementor_data' => '[1]' ),
			)
		);
		wp_publish_post( $id );
		$this->bulk_edit( array( $id ), 'publish' );
		$this->assertStatus( 'pending', $id );

		// A meta box, which stores its field after the row.
		$id = $this->approved();
		$this->act_as( 'author' );
		add_action( 'save_post', static fn ( $id ) => update_post_meta( $id, '_elementor_data', '[2]' ) );
		$this->classic(
			$id,
			array(
				'content' => 'First words.',
				'publish' => 'Publish',
			)
		);
		$this->assertStatus( 'pending', $id );
		$this->assertSame( array_fill( 0, 4, 'approval_outdated' ), $this->refused );
	}

	public function test_a_passed_steps_requirements_must_still_be_met() {
		$this->review( array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$id = $this->approved( array( 'post_excerpt' => 'In short.' ) );
		$this->save( 'editor', $id, array( 'excerpt' => '' ) );
		$this->assert_move( array( 'missing_excerpt' ), 'author', $id, 'publish' );
	}

	public function test_bringing_a_chosen_date_forward_is_an_edit() {
		$id = $this->approved();
		$this->save( 'author', $id, $this->dated( 7 ) );
		$this->save( 'author', $id, $this->dated( 9 ) );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
		$this->assert_move( array( 'approval_outdated' ), 'author', $id, 'private' );
		$this->assertSame(
			array( 'approval_outdated' ),
			$this->blocker_codes( $this->save( 'author', $id, array( 'status' => 'publish' ) + $this->dated( -1 ) ) )
		);
		wp_publish_post( $id );
		$this->assertStatus( 'pending', $id );

		$this->save( 'author', $id, array( 'date' => null ) );
		$this->assertSame( array( 'editor outdated' ), $this->approvals( $id ) );
		$this->save( 'author', $id, $this->dated( 9 ) );
		$this->save( 'second', $id, $this->dated( 2 ) );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
	}

	public function test_the_check_route_counts_unsaved_edits() {
		$id = $this->approved();
		$this->act_as( 'author' );
		$state = $this->rest( 'POST', "/copydesk/v1/posts/$id/check", array( 'title' => 'Typed' ) )
			->get_data()['copydesk'];
		$this->assertSame(
			array( 0, true, $this->fingerprint( $id ) ),
			array( $state['approvals'][0]['count'], $state['edit_outdates'], $state['fingerprint'] )
		);
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
	}

	#[TestWith( array( 'draft' ) )]
	#[TestWith( array( 'future' ) )]
	public function test_a_plain_save_of_a_post_without_approvals_costs_no_query( $status ) {
		$id = $this->post( $status, array( 'post_date' => '2099-01-01 12:00:00' ) );
		$this->save( 'author', $id, array( 'title' => 'Warm' ) );
		$queries = array();
		add_filter(
			'query',
			static function ( $query ) use ( &$queries ) {
				$queries[] = $query;
				return $query;
			}
		);
		$count = function ( $title ) use ( $id, &$queries ) {
			wp_cache_flush();
			$queries = array();
			$this->save( 'author', $id, compact( 'title' ) );
			$this->end_request();
			return count( $queries );
		};
		$with  = $count( 'With' );
		$this->assertSame( array(), preg_grep( '/copydesk_(history|approvals|texts)/', $queries ) );

		foreach ( array( 'opened', 'judged', 'stored' ) as $stage ) {
			remove_all_actions( "copydesk_internal_save_$stage" );
		}
		remove_all_filters( 'copydesk_internal_state', 9 );
		$this->assertSame( $count( 'Without' ), $with );
	}
}
