<?php

namespace Copydesk\Tests\Features\Changes;

use IXR_Error;
use PHPUnit\Framework\Attributes\TestWith;
use RuntimeException;
use wp_xmlrpc_server;

final class LiveEditsTest extends ChangeTestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->workflow( array( 'review_live_edits' => true ) );
	}

	#[TestWith( array( 'publish' ) )]
	#[TestWith( array( 'private' ) )]
	public function test_rest_refuses_an_edit_to_the_text_even_from_an_administrator( $status ) {
		$live   = $this->live( array(), $status );
		$tag    = wp_create_tag( 'new' )['term_id'];
		$before = $this->stored( $live );
		$edits  = array(
			'title'          => 'x',
			'content'        => 'x',
			'excerpt'        => 'x',
			'featured_media' => $this->image(),
			'tags'           => array( $tag ),
			'meta'           => array( 'footnotes' => '[{"id":"a","content":"x"}]' ),
		);
		$this->act_as( 'admin' );
		foreach ( $edits as $field => $value ) {
			$response = $this->save( $live, array( $field => $value ) );
			$this->assertSame(
				array( 403, 'copydesk_blocked', array( 'needs_review' ) ),
				array( $response->get_status(), $response->get_data()['code'], $this->blocker_codes( $response ) ),
				$field
			);
		}
		$this->assertEquals( $before, $this->stored( $live ) );
		$this->assertSame(
			array( array(), 0, null ),
			array( $this->tags( $live ), get_post_thumbnail_id( $live ), $this->open_change( $live ) )
		);
	}

	public function test_what_is_not_text_is_saved_in_place_and_comments_can_be_moderated() {
		$live    = $this->live( array( 'post_content' => self::blocks( 'One', self::EMBED ) ) );
		$comment = wp_insert_comment(
			array(
				'comment_post_ID'  => $live,
				'comment_content'  => 'Hi',
				'comment_approved' => 0,
			)
		);
		$this->act_as( 'author' );
		$this->edit(
			$live,
			array(
				'comment_status' => 'closed',
				'title'          => 'A story',
			)
		);
		update_post_meta( $live, 'seo', 'x' );
		$this->act_as( 'editor' );
		$this->ok( $this->rest( 'POST', "/wp/v2/comments/$comment", array( 'status' => 'approved' ) ) );

		$this->assertContent( array( 'One', self::EMBED ), $live );
		$this->assertSame(
			array( 'closed', array( 'x' ), 'approved', null ),
			array(
				$this->stored( $live )->comment_status,
				$this->meta( $live, 'seo' ),
				wp_get_comment_status( $comment ),
				$this->open_change( $live ),
			)
		);
	}

	public function test_exempt_roles_and_code_with_no_user_edit_in_place() {
		$this->workflow( array( 'live_edit_roles' => array( 'editor' ) ) );
		$live = $this->live();
		$this->update(
			$live,
			array(
				'post_title' => 'By cron',
				'tags_input' => array( 'cron' ),
			)
		);
		$this->act_as( 'editor' );
		$this->edit( $live, array( 'content' => self::blocks( 'Exempt' ) ) );
		$this->assertSame(
			array( 'By cron', array( 'cron' ) ),
			array( $this->stored( $live )->post_title, $this->tags( $live ) )
		);
		$this->assertContent( array( 'Exempt' ), $live );
	}

	public function test_the_save_that_publishes_a_post_stores_its_terms_and_meta_but_the_next_is_held() {
		$id  = $this->post( 'pending' );
		$tag = wp_create_tag( 'first' )['term_id'];
		$this->act_as( 'editor' );
		$this->edit(
			$id,
			array(
				'status'         => 'publish',
				'tags'           => array( $tag ),
				'featured_media' => $this->image(),
			)
		);
		$this->assertSame(
			array( array( 'first' ), true, null ),
			array( $this->tags( $id ), has_post_thumbnail( $id ), $this->open_change( $id ) )
		);

		$this->update( $id, array( 'post_title' => 'Unseen' ) );
		$this->assertSame( 'A story', $this->stored( $id )->post_title );
	}

	#[TestWith( array( 'xmlrpc_call' ) )]
	#[TestWith( array( 'rest_post_dispatch' ) )]
	public function test_the_next_call_of_a_batch_is_held_though_the_last_published_the_post( $hook ) {
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );
		$this->edit( $id, array( 'status' => 'publish' ) );
		'xmlrpc_call' === $hook
			? do_action( $hook, 'wp.editPost' )
			: apply_filters( $hook, new \WP_REST_Response(), rest_get_server(), new \WP_REST_Request() );
		set_post_thumbnail( $id, $this->image() );
		$this->end_request();
		$this->assertSame(
			array( false, true ),
			array( has_post_thumbnail( $id ), has_post_thumbnail( $this->open_change( $id )->post_id ) )
		);
	}

	public function test_the_classic_form_puts_the_words_into_a_change_and_saves_the_settings() {
		$live = $this->live( array( 'tags_input' => array( 'old' ) ) );
		$this->act_as( 'editor' );
		$this->classic(
			$live,
			array(
				'content'        => 'New\\words.',
				'tax_input'      => array( 'post_tag' => 'new' ),
				'_thumbnail_id'  => $this->image(),
				'comment_status' => 'closed',
			)
		);
		$id = $this->open_change( $live )->post_id;

		$this->assertContent( array( 'One', 'Two', 'Three' ), $live );
		$this->assertSame(
			array( array( 'old' ), false, 'closed' ),
			array( $this->tags( $live ), has_post_thumbnail( $live ), $this->stored( $live )->comment_status )
		);
		$this->assertSame(
			array( 1, 0 ),
			array( get_term_by( 'name', 'old', 'post_tag' )->count, get_term_by( 'name', 'new', 'post_tag' )->count )
		);
		$this->assertSame(
			array( 'New\\words.', array( 'new' ), true ),
			array( $this->stored( $id )->post_content, $this->tags( $id ), has_post_thumbnail( $id ) )
		);
		$this->assertStringContainsString(
			"post=$id&",
			apply_filters( 'wp_redirect', admin_url( "post.php?post=$live&action=edit&message=1" ), 302 )
		);
		$this->assertStringContainsString( 'saved as a proposed change', $this->notices() );
	}

	public function test_bulk_edit_and_quick_edit_say_where_the_words_went() {
		$live = $this->live();
		$this->act_as( 'editor' );
		$this->bulk_edit( array( $live ), -1, array( 'tax_input' => array( 'post_tag' => 'bulk' ) ) );
		$id = $this->open_change( $live )->post_id;
		$this->assertStringContainsString( 'saved as a proposed change', $this->notices() );

		add_filter( 'wp_die_handler', static fn () => static fn ( $text ) => throw new RuntimeException( $text ) );
		add_action(
			'wp_ajax_inline-save',
			fn () => $this->classic(
				$live,
				array(
					'post_title' => 'Quick',
					'content'    => $this->stored( $live )->post_content,
				)
			),
			-1
		);
		try {
			// phpcs:ignore WordPress.NamingConventions.ValidHookName -- Core's.
			do_action( 'wp_ajax_inline-save' );
			$this->fail( 'Quick Edit reported success.' );
		} catch ( RuntimeException $error ) {
			$this->assertStringContainsString( 'saved as a proposed change', $error->getMessage() );
		}
		$this->assertSame(
			array( 'A story', array() ),
			array( $this->stored( $live )->post_title, $this->tags( $live ) )
		);
		$this->assertSame(
			array( 'Quick', array( 'bulk' ) ),
			array( $this->stored( $id )->post_title, $this->tags( $id ) )
		);
	}

	public function test_xml_rpc_gets_a_fault_and_its_words_are_kept() {
		require_once ABSPATH . WPINC . '/class-IXR.php';
		require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
		$live = $this->live();
		add_filter( 'authenticate', fn () => get_userdata( $this->user( 'editor' ) ), 0 );
		$server = new wp_xmlrpc_server();
		$fault  = $server->methods['wp.editPost'](
			array(
				1,
				'editor',
				'password',
				$live,
				array(
					'post_title'     => 'From an app',
					'post_thumbnail' => $this->image(),
				),
			)
		);

		$this->assertInstanceOf( IXR_Error::class, $fault );
		$this->assertStringContainsString( 'saved as a proposed change', $fault->message );
		$id = $this->open_change( $live )->post_id;
		$this->assertSame(
			array( 'A story', false ),
			array( $this->stored( $live )->post_title, has_post_thumbnail( $live ) )
		);
		$this->assertSame(
			array( 'From an app', true ),
			array( $this->stored( $id )->post_title, has_post_thumbnail( $id ) )
		);
	}

	public function test_restoring_a_revision_proposes_it() {
		$live = $this->live();
		$old  = wp_save_post_revision( $live );
		$this->update(
			$live,
			array(
				'post_content' => self::blocks( 'Now' ),
				'meta_input'   => array( 'footnotes' => '[{"id":"a","content":"x"}]' ),
			)
		);
		$this->act_as( 'editor' );
		wp_restore_post_revision( $old );
		$this->end_request();

		$id = $this->open_change( $live )->post_id;
		$this->assertContent( array( 'Now' ), $live );
		$this->assertContent( array( 'One', 'Two', 'Three' ), $id );
		$this->assertSame(
			array( 1, 0 ),
			array( count( $this->meta( $live, 'footnotes' ) ), count( $this->meta( $id, 'footnotes' ) ) )
		);
	}

	public function test_a_builder_that_writes_only_meta_is_held_by_every_function() {
		$live = $this->live( array( 'meta_input' => array( '_elementor_data' => '["old"]' ) ) );
		$row  = array_column( has_meta( $live ), 'meta_id', 'meta_key' )['_elementor_data'];
		$this->act_as( 'editor' );
		$writes = array(
			array(
				fn () => update_metadata( 'post', $live, '_elementor_data', wp_slash( '["a\\/b"]' ) ),
				array( '["a\\/b"]' ),
			),
			array( fn () => add_post_meta( $live, '_elementor_data', '["more"]' ), array( '["old"]', '["more"]' ) ),
			array( fn () => delete_post_meta( $live, '_elementor_data' ), array() ),
			array( fn () => update_metadata_by_mid( 'post', $row, '["row"]' ), array( '["row"]' ) ),
			array( fn () => update_metadata_by_mid( 'post', $row, '["old"]', 'renamed' ), array() ),
			array( fn () => delete_metadata_by_mid( 'post', $row ), array() ),
		);
		foreach ( $writes as list( $write, $expected ) ) {
			$write();
			$this->end_request();
			$this->assertSame(
				array( array( '["old"]' ), $expected ),
				array(
					$this->meta( $live, '_elementor_data' ),
					$this->meta( $this->open_change( $live )->post_id, '_elementor_data' ),
				)
			);
		}
	}

	public function test_a_custom_fields_first_value_is_held_and_its_route_says_so() {
		$live  = $this->live();
		$store = static fn ( $value, $post ) =>
			update_post_meta( $post->ID, 'subtitle', $value ) && update_post_meta( $post->ID, '_subtitle', 'field_1' );
		register_rest_field( 'post', 'acf', array( 'update_callback' => $store ) );
		$this->act_as( 'editor' );

		$this->assertSame(
			array( 'needs_review' ),
			$this->blocker_codes( $this->save( $live, array( 'acf' => 'Unseen' ) ) )
		);
		$this->assertSame(
			array( array(), array( 'Unseen' ) ),
			array( $this->meta( $live, 'subtitle' ), $this->meta( $this->open_change( $live )->post_id, 'subtitle' ) )
		);
	}

	public function test_deleting_a_term_an_image_or_the_post_is_no_edit() {
		$image = $this->image();
		$live  = $this->live(
			array(
				'tags_input' => array( 'gone', 'kept' ),
				'meta_input' => array(
					'_thumbnail_id' => $image,
					'footnotes'     => '[{"id":"a","content":"x"}]',
				),
			)
		);
		$this->act_as( 'editor' );
		wp_delete_term( get_term_by( 'name', 'gone', 'post_tag' )->term_id, 'post_tag' );
		wp_delete_attachment( $image, true );
		$this->assertSame(
			array( array( 'kept' ), array() ),
			array( $this->tags( $live ), $this->meta( $live, '_thumbnail_id' ) )
		);

		wp_delete_post( $live, true );
		$this->end_request();
		$this->assertSame(
			array( array(), array(), null ),
			array( $this->tags( $live ), $this->meta( $live, 'footnotes' ), $this->open_change( $live ) )
		);
	}

	public function test_words_are_set_aside_rather_than_written_over_a_colleagues_change() {
		$live  = $this->live();
		$id    = $this->propose( $live );
		$route = "/copydesk/v1/posts/$live/change/kept";
		$this->edit( $id, array( 'content' => self::blocks( 'Uno', 'Two', 'Three' ) ) );
		$this->act_as( 'editor' );
		$this->update( $live, array( 'post_content' => self::blocks( 'Eins', 'Two', 'Three' ) ) );
		$this->propose(
			$live,
			'editor',
			array( 'edits' => array( 'content' => self::blocks( 'One', 'Two', 'Drei' ) ) )
		);

		$this->assertContent( array( 'One', 'Two', 'Three' ), $live );
		$this->assertContent( array( 'Uno', 'Two', 'Three' ), $id );
		$this->assertStringContainsString( 'set aside', $this->notices() );
		$this->assertStringContainsString( 'set aside', $this->notice_text( $id ) );
		$this->assertSame(
			self::blocks( 'Eins', 'Two', 'Drei' ),
			$this->ok( $this->rest( 'GET', $route ) )['after']->content
		);

		$this->act_as( 'author' );
		$this->assertSame( 404, $this->rest( 'GET', $route )->get_status() );
		$this->act_as( 'editor' );
		$this->ok( $this->rest( 'POST', $route ) );
		$this->assertContent( array( 'Uno', 'Eins', 'Two', 'Drei' ), $id );
		$this->assertSame( 404, $this->rest( 'DELETE', $route )->get_status() );
	}

	public function test_typed_words_go_into_the_change_filtered_for_whoever_typed_them() {
		$live  = $this->live( array( 'post_content' => self::blocks( 'One', self::EMBED ) ) );
		$edits = array(
			'title'          => 'Typed<script>a()</script>',
			'content'        => self::blocks( 'Uno<script>a()</script>', self::EMBED ),
			'tags'           => array( (int) wp_create_tag( 'typed' )['term_id'] ),
			'featured_media' => $this->image(),
			'meta'           => array( 'footnotes' => '[{"id":"a","content":"x<script>a()</script>"}]' ),
		);
		$id    = $this->propose( $live, 'author', compact( 'edits' ) );

		$this->assertContent( array( 'Unoa()', self::EMBED ), $id );
		$this->assertSame(
			array( 'Typeda()', array( 'typed' ), true, array( '[{"id":"a","content":"xa()"}]' ) ),
			array(
				$this->stored( $id )->post_title,
				$this->tags( $id ),
				has_post_thumbnail( $id ),
				$this->meta( $id, 'footnotes' ),
			)
		);
		$this->assertSame( 'A story', $this->stored( $live )->post_title );
	}

	public function test_proposing_typed_words_ends_their_autosave_on_the_live_post() {
		$live  = $this->live();
		$edits = array( 'content' => self::blocks( 'Typed' ) );
		$this->act_as( 'author' );
		$this->ok( $this->rest( 'POST', "/wp/v2/posts/$live/autosaves", $edits ) );
		$this->assertNotFalse( wp_get_post_autosave( $live ) );

		$this->assertContent( array( 'Typed' ), $this->propose( $live, 'author', compact( 'edits' ) ) );
		$this->assertFalse( wp_get_post_autosave( $live ) );
	}

	public function test_the_privacy_tools_export_and_erase_proposals_and_edits_set_aside() {
		list( $own, $other ) = array( $this->live(), $this->live() );
		$id                  = $this->propose( $own, 'editor' );
		$this->propose( $other );
		$this->propose( $other, 'editor', array( 'edits' => array( 'title' => 'A < B, set aside' ) ) );
		$email = wp_get_current_user()->user_email;
		$this->act_as( 'admin' );
		$run = static fn ( $tools ) =>
			apply_filters( "wp_privacy_personal_data_$tools", array() )['copydesk-changes']['callback']( $email, 1 );

		$values = array_column( array_column( array_column( $run( 'exporters' )['data'], 'data' ), 1 ), 'value' );
		$this->assertSame( "#$id", $values[0] );
		$this->assertStringContainsString( 'A &lt; B, set aside', $values[1] );

		$this->assertTrue( $run( 'erasers' )['items_removed'] );
		$this->assertSame(
			array( array(), 0, false ),
			array(
				$run( 'exporters' )['data'],
				$this->open_change( $own )->user_id,
				get_option( "copydesk_kept_{$other}_" . $this->user( 'editor' ) ),
			)
		);
	}

	public function test_taking_down_is_never_blocked_but_showing_again_needs_review() {
		list( $private, $trashed, $undone ) = array( $this->live(), $this->live(), $this->live() );
		$this->act_as( 'admin' );
		$this->edit(
			$private,
			array(
				'status' => 'private',
				'title'  => 'Edited',
			)
		);
		$this->assertSame(
			array( 'needs_review' ),
			$this->blocker_codes( $this->save( $private, array( 'status' => 'publish' ) ) )
		);
		$this->assertSame( array( 'needs_review' ), $this->blocker_codes( $this->move( $private, 'publish' ) ) );
		$this->update( $private, array( 'post_status' => 'publish' ) );
		wp_publish_post( $private );
		$this->assertStatus( 'private', $private );

		wp_trash_post( $trashed );
		$this->assertSame(
			array( 'needs_review' ),
			$this->blocker_codes( $this->save( $trashed, array( 'status' => 'publish' ) ) )
		);
		add_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3 );
		wp_untrash_post( $trashed );
		$this->assertStatus( 'draft', $trashed );

		$this->edit(
			$undone,
			array(
				'status' => 'draft',
				'title'  => 'Edited',
			)
		);
		$this->assertContains(
			'needs_review',
			$this->blocker_codes( $this->move( $undone, 'publish', array( 'undo' => true ) ) )
		);

		$this->workflow( array( 'live_edit_roles' => array( 'administrator' ) ) );
		$this->ok( $this->move( $private, 'publish' ) );
	}

	public function test_an_editor_opened_before_a_change_was_applied_cannot_put_the_old_text_back() {
		$this->workflow( array( 'review_live_edits' => false ) );
		$live = $this->live();
		$this->apply(
			$this->propose(
				$live,
				'editor',
				array( 'edits' => array( 'content' => self::blocks( 'Uno', 'Two', 'Three' ) ) )
			)
		);
		$stale = self::blocks( 'One', 'Two', 'Drei' );

		$this->assertSame(
			409,
			$this->save(
				$live,
				array(
					'content'         => $stale,
					'copydesk_loaded' => 0,
				)
			)->get_status()
		);
		$this->edit(
			$live,
			array(
				'excerpt'         => 'Harmless',
				'copydesk_loaded' => 0,
			)
		);
		$this->classic(
			$live,
			array(
				'content'         => $stale,
				'copydesk_loaded' => '0',
			)
		);
		$this->assertContent( array( 'Uno', 'Two', 'Three' ), $live );
		$this->assertContent( array( 'Uno', 'Two', 'Drei' ), $this->open_change( $live )->post_id );
		$this->assertStringContainsString( 'was published after you opened it', $this->notices() );

		$_POST = array();
		$this->edit(
			$live,
			array(
				'content'         => $stale,
				'copydesk_loaded' => $this->state( $live )['changes']['mark'],
			)
		);
	}
}
