<?php

namespace Copydesk\Tests\Guard\Drafts;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class SlugAndDateTest extends TestCase {
	private const NONE = '0000-00-00 00:00:00';
	private const REST = array( 'assigned', 'in-progress', 'draft', 'pending' );

	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'editor' );
	}

	private function save( $id, $fields ) {
		$response = $this->rest( 'POST', "/wp/v2/posts/$id", $fields );
		$this->assertSame( 200, $response->get_status(), wp_json_encode( $response->get_data() ) );
		return $this->stored( $id );
	}

	private function old_pitch( $fields = array() ) {
		return $this->post(
			'pitch',
			$fields + array( 'post_date' => wp_date( 'Y-m-d H:i:s', time() - 3 * DAY_IN_SECONDS ) )
		);
	}

	private function end_workflow_at_pitch() {
		$workflows             = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0]['steps'] = array( $workflows[0]['steps'][0] );
		$this->settings( array( 'workflows' => $workflows ) );
	}

	public function test_a_new_post_that_lands_on_the_first_step_has_no_slug_and_no_date() {
		$ids = array(
			$this->rest( 'POST', '/wp/v2/posts', array( 'title' => 'By REST' ) )->get_data()['id'],
			wp_insert_post( array( 'post_title' => 'By PHP' ) ),
			wp_insert_post( array( 'post_content' => 'Untitled' ) ),
			edit_post(
				array(
					'post_ID'    => get_default_post_to_edit( 'post', true )->ID,
					'post_title' => 'By form',
				)
			),
		);
		foreach ( array_map( $this->stored( ... ), $ids ) as $row ) {
			$this->assertSame(
				array( 'pitch', '', self::NONE ),
				array( $row->post_status, $row->post_name, $row->post_date_gmt )
			);
		}
	}

	public function test_the_slug_comes_from_the_final_title() {
		$id = $this->post();
		$this->save( $id, array( 'status' => 'assigned' ) );
		$this->save( $id, array( 'title' => 'Final title' ) );
		foreach ( array( 'in-progress', 'draft', 'pending' ) as $step ) {
			$this->move( $id, $step );
			$this->assertSame( '', $this->stored( $id )->post_name );
		}
		$this->assertSame( 'final-title', $this->save( $id, array( 'status' => 'publish' ) )->post_name );
	}

	#[TestWith( array( 'editor' ) )]
	#[TestWith( array( 'contributor' ) )]
	public function test_a_typed_slug_stays_at_each_step( $login ) {
		$id = $this->post( 'pitch', array( 'post_author' => $this->act_as( $login ) ) );
		$this->save( $id, array( 'slug' => 'typed' ) );
		foreach ( self::REST as $step ) {
			$this->assertSame( 'typed', $this->save( $id, array( 'status' => $step ) )->post_name );
			$this->assertSame( 'typed', $this->save( $id, array( 'title' => $step ) )->post_name );
		}
	}

	public function test_a_contributor_still_cannot_change_the_slug_of_a_pending_post() {
		$id = $this->post(
			'pending',
			array(
				'post_author' => $this->user( 'contributor' ),
				'post_name'   => 'agreed',
			)
		);
		$this->act_as( 'contributor' );

		$this->assertSame( 'agreed', $this->save( $id, array( 'slug' => 'other' ) )->post_name );
	}

	public function test_rest_and_quick_edit_show_at_once_that_a_slug_is_taken() {
		$this->post( 'publish', array( 'post_name' => 'taken' ) );
		$created = $this->rest(
			'POST',
			'/wp/v2/posts',
			array(
				'title'  => 'New',
				'status' => 'pitch',
				'slug'   => 'taken',
			)
		)->get_data()['id'];
		$edited  = edit_post(
			array(
				'action'    => 'inline-save',
				'post_ID'   => $this->post(),
				'post_name' => 'taken',
			)
		);

		$this->assertSame(
			array( 'taken-2', 'taken-3' ),
			array( $this->stored( $created )->post_name, $this->stored( $edited )->post_name )
		);
	}

	public function test_a_pitch_published_three_days_later_is_dated_at_its_publishing() {
		$this->end_workflow_at_pitch();
		$id = $this->old_pitch();

		$this->move( $id, 'publish' );

		$row = $this->stored( $id );
		$this->assertSame( array( 'publish', 'a-story' ), array( $row->post_status, $row->post_name ) );
		$this->assertEqualsWithDelta( time(), strtotime( $row->post_date_gmt ), 30 );
	}

	#[TestWith( array( -8, true ) )]
	#[TestWith( array( 13, true ) )]
	#[TestWith( array( -8, false ) )]
	#[TestWith( array( 13, false ) )]
	public function test_a_post_dated_tomorrow_at_the_last_step_is_scheduled( $offset, $ends_at_pitch ) {
		update_option( 'timezone_string', '' );
		update_option( 'gmt_offset', $offset );
		$id   = $this->old_pitch();
		$when = time() + DAY_IN_SECONDS;
		$ends_at_pitch
			? $this->end_workflow_at_pitch()
			: array_map( fn ( $step ) => $this->move( $id, $step ), self::REST );

		$this->save( $id, array( 'date' => wp_date( 'Y-m-d\TH:i:s', $when ) ) );
		$row = $this->save( $id, array( 'status' => 'publish' ) );

		$this->assertSame(
			array( 'future', gmdate( 'Y-m-d H:i:s', $when ) ),
			array( $row->post_status, $row->post_date_gmt )
		);
		$this->assertSame( $when, wp_next_scheduled( 'publish_future_post', array( $id ) ) );
	}

	#[TestWith( array( 'publish' ) )]
	#[TestWith( array( 'future' ) )]
	#[TestWith( array( 'private' ) )]
	public function test_a_refused_publishing_fixes_neither_slug_nor_date( $status ) {
		$this->post( 'publish', array( 'post_name' => 'taken' ) );
		foreach ( array( '', 'taken' ) as $slug ) {
			$id = $this->old_pitch( array( 'post_name' => $slug ) );

			wp_update_post(
				array(
					'ID'            => $id,
					'post_status'   => $status,
					'post_date_gmt' => '2020-01-01 00:00:00',
				)
			);

			$row = $this->stored( $id );
			$this->assertSame(
				array( 'pitch', $slug, self::NONE ),
				array( $row->post_status, $row->post_name, $row->post_date_gmt )
			);
		}
	}

	#[TestWith( array( 'pitch' ) )]
	#[TestWith( array( 'draft' ) )]
	public function test_a_refused_bulk_publishing_keeps_the_planned_date( $status ) {
		$id = $this->post( $status, array( 'post_date_gmt' => '2037-01-01 10:00:00' ) );

		bulk_edit_posts(
			array(
				'post'      => array( $id ),
				'post_type' => 'post',
				'_status'   => 'publish',
			)
		);

		$row = $this->stored( $id );
		$this->assertSame(
			array( $status, '2037-01-01 10:00:00', '2037-01-01 10:00:00' ),
			array( $row->post_status, $row->post_date, $row->post_date_gmt )
		);
	}

	public function test_a_save_keeps_the_date_that_a_colleague_set_during_it() {
		global $wpdb;
		$id = $this->post();
		get_post( $id );
		$wpdb->update(
			$wpdb->posts,
			array(
				'post_date'     => '2037-01-01 10:00:00',
				'post_date_gmt' => '2037-01-01 10:00:00',
			),
			array( 'ID' => $id )
		);
		// What this request has read is older still.
		$seen            = wp_cache_get( $id, 'posts' );
		$seen->post_date = '2020-01-01 00:00:00';
		wp_cache_set( $id, $seen, 'posts' );

		wp_update_post(
			array(
				'ID'         => $id,
				'post_title' => 'Mine',
			)
		);

		$row = $this->stored( $id );
		$this->assertSame(
			array( 'Mine', '2037-01-01 10:00:00', '2037-01-01 10:00:00' ),
			array( $row->post_title, $row->post_date, $row->post_date_gmt )
		);
	}

	public function test_another_plugin_can_set_the_slug_as_it_would_a_drafts() {
		add_filter(
			'wp_insert_post_data',
			static fn ( $data ) => array( 'post_name' => $data['post_name'] ? $data['post_name'] : 'theirs' ) + $data
		);

		$this->assertSame( 'theirs', $this->stored( $this->post() )->post_name );
	}

	public function test_a_type_without_a_workflow_is_not_touched() {
		register_post_type( 'ticket' );
		$id = $this->post(
			'assigned',
			array(
				'post_type' => 'ticket',
				'post_date' => '2020-01-01 00:00:00',
			)
		);

		wp_update_post(
			array(
				'ID'         => $id,
				'post_title' => 'Changed',
			)
		);

		$this->assertSame(
			array( 'a-story', '2020-01-01 00:00:00' ),
			array( $this->stored( $id )->post_name, $this->stored( $id )->post_date )
		);
	}
}
