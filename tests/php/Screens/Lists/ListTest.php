<?php

namespace Copydesk\Tests\Screens\Lists;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\Guard\GuardTestCase;
use PHPUnit\Framework\Attributes\TestWith;

// phpcs:disable WordPress.NamingConventions.ValidHookName -- Core's hooks.

final class ListTest extends GuardTestCase {
	#[TestWith( array( 'На проверке' ) )]
	#[TestWith( array( 'Q&A <legal> &amp; $1' ) )]
	#[TestWith( array( 'Editor\'s "pick"' ) )]
	public function test_a_label_shows_as_typed_everywhere( $label ) {
		$statuses             = Plugin::service( Settings::class )->get()['statuses'];
		$statuses[3]['label'] = $label;
		$this->settings( array( 'statuses' => $statuses ) );
		$this->act_as( 'editor' );
		$here = $this->post( 'draft' );
		$text = static fn ( $html ) => html_entity_decode( wp_strip_all_tags( $html ), ENT_QUOTES );
		set_current_screen( 'edit-post' );

		$this->assertSame( array( $label ), array_map( $text, array_values( get_post_states( get_post( $here ) ) ) ) );
		$this->assertSame( "Move to $label", $text( $this->row_action( $this->post( 'in-progress' ) ) ) );
		$this->assertSame(
			"Move to $label",
			$text( apply_filters( 'bulk_actions-edit-post', array() )['Workflow']['copydesk_to_draft'] )
		);
		$this->assertSame(
			"$label (1)",
			$text(
				apply_filters(
					'views_edit-post',
					array( 'draft' => '<a href="#">Drafts <span class="count">(1)</span></a>' )
				)['draft']
			)
		);
		$this->assertSame( $label, $this->offers( $here )['label'] );
	}

	public function test_tabs_follow_the_workflow() {
		set_current_screen( 'edit-post' );
		$views = array_fill_keys( array( 'all', 'publish', 'draft', 'pending', 'trash', 'pitch', 'in-progress' ), '' );
		$this->assertSame(
			array( 'all', 'publish', 'pitch', 'in-progress', 'draft', 'pending', 'trash' ),
			array_keys( apply_filters( 'views_edit-post', $views ) )
		);
	}

	#[TestWith( array( 'editor', 'assigned', array( 'pitch', 'in-progress' ), 'Move to In Progress' ) )]
	#[TestWith( array( 'author', 'assigned', array( 'in-progress' ), 'Move to In Progress' ) )]
	#[TestWith( array( 'author', 'draft', array(), '' ) )]
	#[TestWith( array( 'editor', 'draft', array( 'pending' ), 'Move to Pending Review' ) )]
	#[TestWith( array( 'author', 'pending', array( 'publish' ), 'Publish' ) )]
	#[TestWith( array( 'editor', 'stranded', array( 'pitch' ), 'Move to Pitch' ) )]
	public function test_a_row_offers_only_moves_that_would_work( $user, $status, $open, $action ) {
		$this->rules(
			'draft',
			array(
				'approvers' => array(
					'roles' => array( 'editor' ),
					'users' => array(),
				),
			)
		);
		$id = $this->post( $status );
		$this->act_as( $user );

		$this->assertSame( $open, $this->offers( $id )['open'] );
		$this->assertSame( $action, wp_strip_all_tags( $this->row_action( $id ) ) );
		$this->assertSame( '' === $action, '' !== $this->offers( $id )['hint'] );
	}

	public function test_live_posts_and_types_without_a_workflow_show_nothing_of_ours() {
		register_post_type( 'purchase', array( 'show_ui' => true ) );
		$this->act_as( 'admin' );
		foreach ( array(
			$this->post( 'publish' ),
			$this->post( 'pending', array( 'post_type' => 'purchase' ) ),
		) as $id ) {
			$this->assertArrayNotHasKey( 'copydesk', get_post_states( get_post( $id ) ) );
			$this->assertSame( '', $this->row_action( $id ) );
			$this->assertNull( $this->offers( $id ) );
		}
		set_current_screen( 'edit-purchase' );
		$this->assertSame( array(), apply_filters( 'bulk_actions-edit-purchase', array() ) );
	}

	public function test_the_bulk_action_reports_how_many_moved_and_why_the_others_did_not() {
		$this->rules( 'draft', array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$ids = array();
		foreach ( array( 'pitch', 'assigned', 'draft', 'pending', 'publish', 'in-progress' ) as $status ) {
			$ids[ $status ] = $this->post( $status, array( 'post_title' => "At $status" ) );
		}
		$locked = $this->post(
			'pitch',
			array(
				'post_title' => 'Open &lt;b&gt;',
				'meta_input' => array( '_edit_lock' => time() . ':' . $this->user( 'editor' ) ),
			)
		);
		$secret = $this->post(
			'pitch',
			array(
				'post_title'  => 'Secret',
				'post_author' => $this->user( 'admin' ),
			)
		);
		$this->act_as( 'author' );
		$_REQUEST['copydesk_from'] = array( $ids['in-progress'] => 'assigned' );
		$notices                   = $this->bulk(
			'copydesk_next',
			array( ...array_values( $ids ), $locked, $secret, 999999 )
		);

		$this->assertSame( array( 'pitch>assigned list', 'assigned>in-progress list' ), $this->moves() );
		foreach ( array(
			'2 posts moved.',
			'7 posts were not moved.',
			'“At draft”: Add an excerpt.',
			'“At pending”: This is the last step.',
			'“At publish”: A post that is at Published',
			'“At in-progress”: This post is now at In Progress.',
			'“Open &lt;b&gt;”: ',
			'is editing this post',
			"#$secret: You cannot edit",
			'#999999: ',
		) as $sentence ) {
			$this->assertStringContainsString( $sentence, $notices );
		}
	}

	public function test_the_bulk_action_for_one_step_never_unpublishes() {
		$this->act_as( 'editor' );
		$this->bulk( 'copydesk_to_assigned', array( $this->post(), $this->post( 'draft' ), $this->post( 'publish' ) ) );
		$this->assertSame( array( 'pitch>assigned list', 'draft>assigned list' ), $this->moves() );
	}

	#[TestWith( array( 'post' ) )]
	#[TestWith( array( 'page' ) )]
	public function test_ten_times_the_rows_take_no_more_queries( $type ) {
		$this->rules(
			'pitch',
			array(
				'requirements' => array(
					array( 'type' => 'featured_image' ),
					array( 'type' => 'no_open_notes' ),
					array(
						'type'     => 'term',
						'taxonomy' => 'post_tag',
					),
				),
			)
		);
		$this->act_as( 'editor' );
		$counts = array();
		foreach ( array( 2, 20 ) as $rows ) {
			$ids = array_map( fn () => $this->post( 'pitch', array( 'post_type' => $type ) ), range( 1, $rows ) );
			wp_cache_flush();
			set_current_screen( "edit-$type" );
			_prime_post_caches( $ids );
			$before = get_num_queries();
			array_map( $this->offers( ... ), $ids );
			$counts[] = get_num_queries() - $before;
		}
		$this->assertLessThanOrEqual( $counts[0], $counts[1] );
	}

	private function row_action( $id ) {
		return apply_filters( 'post_row_actions', array(), get_post( $id ) )['copydesk'] ?? '';
	}

	private function offers( $id ) {
		$html = $this->printed( static fn () => do_action( 'add_inline_data', get_post( $id ) ) );
		return json_decode( html_entity_decode( wp_strip_all_tags( $html ), ENT_QUOTES ), true );
	}

	private function bulk( $action, $ids ) {
		set_current_screen( 'edit-post' );
		$this->assertSame( 'back', apply_filters( 'handle_bulk_actions-edit-post', 'back', $action, $ids ) );
		return $this->notices();
	}
}
