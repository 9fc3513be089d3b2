<?php

namespace Copydesk\Tests\Features\Changes;

use Copydesk\Features\Changes\Applying\ChangeApplier;
use Copydesk\Features\Changes\Applying\ChangeMoves;
use Copydesk\Moves\Saves\Announcer;
use Copydesk\Plugin;
use PHPUnit\Framework\Attributes\TestWith;
use RuntimeException;

final class ApplyingTest extends ChangeTestCase {
	public function test_applying_keeps_what_is_the_live_posts_own_and_leaves_a_revision() {
		$live    = $this->live();
		$comment = wp_insert_comment(
			array(
				'comment_post_ID' => $live,
				'comment_content' => 'Nice',
			)
		);
		$before  = (array) $this->stored( $live );
		$applied = array();
		add_action(
			'copydesk_change_applied',
			static function ( $live_id, $move ) use ( &$applied ) {
				$applied[] = array(
					$live_id,
					$move->post_id,
					$move->to,
				); },
			10,
			2
		);

		$id = $this->propose( $live, 'editor' );
		$this->edit(
			$id,
			array(
				'content' => self::blocks( 'One', 'C:\\new\\2', 'Three' ),
				'date'    => '2020-01-01T00:00:00',
			)
		);
		$answer = $this->apply( $id );

		$this->assertContent( array( 'One', 'C:\\new\\2', 'Three' ), $live );
		$this->assertSame(
			array( 'post_content', 'post_modified', 'post_modified_gmt' ),
			array_keys( array_diff_assoc( (array) $this->stored( $live ), $before ) )
		);
		$this->assertSame( $live, (int) get_comment( $comment )->comment_post_ID );
		$this->assertSame(
			array( $this->stored( $live )->post_content, $before['post_content'] ),
			array_column( wp_get_post_revisions( $live ), 'post_content' )
		);
		$this->assertSame( array( array( $live, $id, 'publish' ) ), $applied );
		$this->assertSame(
			array( null, null, 'publish' ),
			array( $this->stored( $id ), $this->state( $live )['change'], $answer['status'] )
		);
		$this->assertStringContainsString( "post=$live&", $answer['copydesk']['changes']['landing'] );
		$this->assertFalse( wp_next_scheduled( ChangeApplier::EVENT, array( $id ) ) );
	}

	public function test_a_change_passes_the_steps_and_its_record_goes_to_the_live_post() {
		$this->workflow( array( 'change_starts_at' => 'draft' ) );
		$this->rules(
			'pending',
			array(
				'approvers' => array(
					'roles' => array( 'editor' ),
					'users' => array(),
				),
			)
		);
		$live = $this->live();
		$id   = $this->propose( $live );
		$this->edit( $id, array( 'title' => 'Reviewed' ) );

		$this->assertSame( array( 'too_early' ), $this->blocker_codes( $this->move( $id, 'publish' ) ) );
		$this->ok( $this->move( $id, 'pending' ) );
		$this->assertSame( array( 'needs_approval' ), $this->blocker_codes( $this->move( $id, 'publish' ) ) );
		$this->assertSame( 'A story', $this->stored( $live )->post_title );

		$this->apply( $id );
		$history = $this->ok( $this->rest( 'GET', "/copydesk/v1/posts/$live/history" ) );
		$this->assertSame( array( 'publish', 'pending' ), array_column( $history, 'to' ) );
	}

	public function test_a_role_that_may_skip_applies_at_once_with_a_reason() {
		$this->workflow(
			array(
				'change_starts_at'  => 'pitch',
				'review_live_edits' => true,
			)
		);
		$this->settings( array( 'skip_roles' => array( 'editor' ) ) );
		$live = $this->live();
		$id   = $this->propose( $live, 'editor', array( 'edits' => array( 'title' => 'Breaking' ) ) );

		$this->assertSame(
			array( 'reason_required' ),
			$this->blocker_codes( $this->move( $id, 'publish', array( 'skip' => true ) ) )
		);
		$this->ok(
			$this->move(
				$id,
				'publish',
				array(
					'skip' => true,
					'note' => 'Wrong name',
				)
			)
		);
		$this->assertSame( 'Breaking', $this->stored( $live )->post_title );
	}

	public function test_meta_is_carried_exactly_and_only_where_the_change_altered_it() {
		$live = $this->live(
			array(
				'meta_input' => array(
					'gone'             => 'x',
					'same'             => 'old',
					'post_views_count' => 5,
					'_wp_old_slug'     => 'older',
					'_oembed_abc'      => 'cached',
					'_elementor_css'   => 'cached',
					'_wpas_done_all'   => 1,
					'list'             => array( 'a' => 1 ),
				),
			)
		);
		add_post_meta( $live, 'many', 'one' );
		add_post_meta( $live, 'many', 'two' );
		$id = $this->propose( $live );
		$this->assertEqualsCanonicalizing(
			array( 'gone', 'same', 'list', 'many' ),
			array_keys( get_post_meta( $id ) )
		);

		delete_post_meta( $id, 'gone' );
		add_post_meta( $id, 'many', 'one' );
		update_post_meta( $id, 'list', wp_slash( array( 'a' => 'b\\c' ) ) );
		update_post_meta( $id, 'json', wp_slash( '{"a":"\\u00e9\\n"}' ) );
		update_post_meta( $id, 'twice', 'a:1:{i:0;i:1;}' );
		update_post_meta( $id, 'post_views_count', 1 );
		update_post_meta( $live, 'same', 'newer' );
		update_post_meta( $live, 'post_views_count', 9 );
		$expected = array_map( fn ( $key ) => $this->meta( $id, $key ), array( 'many', 'list', 'json', 'twice' ) );
		$this->apply( $id );

		$meta = fn ( ...$keys ) => array_map( fn ( $key ) => $this->meta( $live, $key ), $keys );
		$this->assertSame( $expected, $meta( 'many', 'list', 'json', 'twice' ) );
		$this->assertSame(
			array( array( 'newer' ), array( '9' ), array( 'older' ), array( '1' ) ),
			$meta( 'same', 'post_views_count', '_wp_old_slug', '_wpas_done_all' )
		);
		$this->assertSame( array(), array_filter( $meta( 'gone', '_oembed_abc', '_elementor_css' ) ) );
	}

	public function test_the_manuals_filter_keeps_a_key_out_of_changes() {
		$this->run_example( 'changes.md', 'copydesk_change_meta' );
		$live = $this->live( array( 'meta_input' => array( '_newsletter_sent' => 1 ) ) );
		$id   = $this->propose( $live );
		$this->assertSame( array(), $this->meta( $id, '_newsletter_sent' ) );
		$this->apply( $id );
		$this->assertSame( array( '1' ), $this->meta( $live, '_newsletter_sent' ) );

		add_filter( 'copydesk_change_meta', '__return_null' );
		$this->propose( $live );
		$this->assertNotEmpty( $this->take_misuses() );
	}

	public function test_terms_merge_one_by_one_and_languages_are_left_alone() {
		register_taxonomy( 'language', 'post' );
		register_taxonomy( 'desk', 'post' );
		$live = $this->live( array( 'tags_input' => array( 'old', 'kept' ) ) );
		wp_set_object_terms( $live, 'fr', 'language' );
		wp_set_object_terms( $live, 'sport', 'desk' );
		$id = $this->propose( $live );
		$this->assertSame( array(), wp_get_object_terms( $id, 'language' ) );

		wp_set_post_tags( $id, array( 'kept', '2024' ) );
		wp_set_object_terms( $id, array(), 'desk' );
		wp_set_object_terms( $id, 'en', 'language' );
		wp_set_post_tags( $live, 'meanwhile', true );
		$this->act_as( null );
		$this->update( $id, array( 'post_status' => 'publish' ) );

		$this->assertSame( array( '2024', 'kept', 'meanwhile' ), $this->tags( $live ) );
		$this->assertSame(
			array( 'fr' ),
			wp_get_object_terms( $live, array( 'language', 'desk' ), array( 'fields' => 'names' ) )
		);
	}

	public function test_sticky_parent_order_template_image_uploads_and_notes_are_carried() {
		$post = $this->live();
		$id   = $this->propose( $post, 'editor' );
		$this->edit( $id, array( 'sticky' => true ) );
		$this->apply( $id );
		$this->assertSame( array( $post ), get_option( 'sticky_posts' ) );

		list( $parent, $page ) = array(
			$this->live(
				array(
					'post_type'  => 'page',
					'post_title' => 'Top',
				)
			),
			$this->live( array( 'post_type' => 'page' ) ),
		);
		$id                    = $this->propose( $page, 'editor' );
		$image                 = $this->image( $id );
		$note                  = wp_insert_comment(
			array(
				'comment_post_ID'  => $id,
				'comment_type'     => 'note',
				'comment_approved' => 1,
			)
		);
		$this->edit(
			$id,
			array(
				'parent'         => $parent,
				'menu_order'     => 4,
				'featured_media' => $image,
			)
		);
		update_post_meta( $id, '_wp_page_template', 'wide.php' );
		$this->apply( $id );

		$row = $this->stored( $page );
		$this->assertSame(
			array( $parent, 4, $image, 'wide.php' ),
			array(
				(int) $row->post_parent,
				(int) $row->menu_order,
				get_post_thumbnail_id( $page ),
				get_page_template_slug( $page ),
			)
		);
		$this->assertSame(
			array( $page, $page ),
			array( (int) $this->stored( $image )->post_parent, (int) get_comment( $note )->comment_post_ID )
		);
	}

	public function test_a_note_added_to_the_live_post_keeps_its_anchor_and_is_no_conflict() {
		$noted = fn ( $text ) =>
			"<!-- wp:paragraph {\"metadata\":{\"noteId\":[7]}} -->\n<p>$text</p>\n<!-- /wp:paragraph -->";
		$live  = $this->live();
		$id    = $this->propose( $live, 'editor' );
		$this->edit( $id, array( 'content' => self::blocks( 'One', 'Two', 'Drei' ) ) );
		$this->edit( $live, array( 'content' => self::blocks( $noted( 'One' ), 'Two', $noted( 'Three' ) ) ) );
		$this->apply( $id );
		$this->assertContent( array( $noted( 'One' ), 'Two', 'Drei' ), $live );
	}

	public function test_an_authors_change_keeps_an_editors_embed_and_brings_in_none_of_its_own() {
		$notes = '[{"id":"a","content":"<iframe src=\"https://example.com\"></iframe>"}]';
		$live  = $this->live( array( 'post_content' => self::blocks( 'One', self::EMBED ) ) );
		$GLOBALS['wpdb']->insert(
			$GLOBALS['wpdb']->postmeta,
			array_combine( array( 'post_id', 'meta_key', 'meta_value' ), array( $live, 'footnotes', $notes ) )
		);
		$id = $this->propose( $live );
		$this->assertStringContainsString( 'your role cannot write', $this->notice_text( $id ) );

		$this->edit(
			$id,
			array(
				'content' => self::blocks(
					'Uno<script>a()</script>',
					self::EMBED,
					'<a title="' . self::EMBED . '">x</a>'
				),
			)
		);
		$this->assertStringStartsWith( self::blocks( 'Unoa()', self::EMBED ), $this->stored( $id )->post_content );
		$this->assertStringNotContainsString( '<a title="<', $this->stored( $id )->post_content );

		$this->edit(
			$id,
			array(
				'content' => self::blocks( 'Uno', self::EMBED ),
				'meta'    => array( 'footnotes' => $notes ),
			)
		);
		$this->apply( $id, 'author' );
		$this->assertContent( array( 'Uno', self::EMBED ), $live );
		$this->assertSame( array( $notes ), $this->meta( $live, 'footnotes' ) );
		$this->assertSame(
			self::blocks( 'Uno', self::EMBED ),
			current( wp_get_post_revisions( $live ) )->post_content
		);
	}

	public function test_edits_made_meanwhile_are_merged_and_do_not_show_as_undone() {
		$live = $this->live();
		$id   = $this->propose( $live, 'editor' );
		$this->edit( $id, array( 'content' => self::blocks( 'Uno', 'Two', 'Three' ) ) );
		$this->edit(
			$live,
			array(
				'content' => self::blocks( 'One', 'Dos', 'Three' ),
				'title'   => 'Retitled',
			)
		);

		$before = apply_filters( 'copydesk_internal_compare_with', null, 'live', get_post( $id ) );
		$this->assertSame(
			array( 'A story', self::blocks( 'One', 'Two', 'Three' ) ),
			array( $before->title, $before->content )
		);
		$this->apply( $id );
		$this->assertContent( array( 'Uno', 'Dos', 'Three' ), $live );
		$this->assertSame( 'Retitled', $this->stored( $live )->post_title );
	}

	public function test_a_conflict_writes_nothing_until_a_person_has_picked() {
		$live  = $this->live();
		$id    = $this->propose( $live, 'editor' );
		$route = "/copydesk/v1/posts/$id/change/conflicts";
		$this->edit(
			$id,
			array(
				'content' => self::blocks( 'Uno', 'Two', 'Tres' ),
				'title'   => 'Ours',
			)
		);
		$this->edit(
			$live,
			array(
				'content' => self::blocks( 'Eins', 'Two', 'Three' ),
				'title'   => 'Theirs',
			)
		);
		$before = $this->stored( $live );

		foreach ( array(
			$this->move( $id, 'publish' ),
			$this->save( $id, array( 'status' => 'publish' ) ),
		) as $response ) {
			$this->assertSame(
				array( 409, 'copydesk_change_conflict', array( 'title', 'content' ) ),
				array( $response->get_status(), $response->get_data()['code'], $response->get_data()['data']['fields'] )
			);
		}
		$this->assertEquals( $before, $this->stored( $live ) );
		$this->assertStringContainsString( 'same places', $this->notice_text( $id ) );

		$token = $this->ok( $this->rest( 'GET', $route ) )['token'];
		$picks = array(
			'title'     => 'change',
			'content:0' => 'live',
		);
		$tries = array(
			array( 'other', $picks, 409 ),
			array( $token, array( 'title' => 'live' ), 409 ),
			array( $token, array( 'title' => 'x' ), 400 ),
			array( $token, $picks, 200 ),
		);
		foreach ( $tries as list( $token, $picks, $status ) ) {
			$this->assertSame( $status, $this->rest( 'POST', $route, compact( 'token', 'picks' ) )->get_status() );
		}
		$this->assertEquals( $before, $this->stored( $live ) );
		$this->apply( $id );
		$this->assertContent( array( 'Eins', 'Two', 'Tres' ), $live );
		$this->assertSame( 'Ours', $this->stored( $live )->post_title );
	}

	#[TestWith( array( 'draft', 'has been unpublished' ) )]
	#[TestWith( array( 'trash', 'in the trash' ) )]
	#[TestWith( array( false, 'was deleted' ) )]
	public function test_applying_does_not_bring_a_post_back( $status, $reason ) {
		$live = $this->live();
		$id   = $this->propose( $live, 'editor' );
		$this->edit( $id, array( 'title' => 'Too late' ) );
		$status ? $this->update( $live, array( 'post_status' => $status ) ) : wp_delete_post( $live, true );

		$this->assertStringContainsString( $reason, $this->move( $id, 'publish' )->get_data()['message'] );
		$this->assertStringContainsString( $reason, $this->notice_text( $id ) );
		$this->assertSame( array( $status, 'pending' ), array( get_post_status( $live ), get_post_status( $id ) ) );
		$this->ok( $this->rest( 'DELETE', "/copydesk/v1/posts/$live/change" ) );
	}

	public function test_a_scheduled_post_stays_scheduled() {
		$date = gmdate( 'Y-m-d H:i:s', time() + WEEK_IN_SECONDS );
		$live = $this->live( array( 'post_date' => $date ), 'future' );
		$id   = $this->propose( $live, 'editor' );
		$this->edit(
			$id,
			array(
				'title' => 'Better',
				'date'  => '2020-01-01T00:00:00',
			)
		);
		$this->apply( $id );
		$row = $this->stored( $live );
		$this->assertSame(
			array( 'future', $date, 'Better' ),
			array( $row->post_status, $row->post_date, $row->post_title )
		);
	}

	#[TestWith( array( ChangeApplier::EVENT ) )]
	#[TestWith( array( 'copydesk_internal_hourly' ) )]
	public function test_a_scheduled_change_is_applied_on_its_date_even_if_its_event_is_lost( $hook ) {
		list( $live, $id ) = $this->scheduled();
		$this->assertSame(
			array( 'pending', 'A story' ),
			array( get_post_status( $id ), $this->stored( $live )->post_title )
		);
		$this->assertEqualsWithDelta(
			time() + DAY_IN_SECONDS,
			wp_next_scheduled( ChangeApplier::EVENT, array( $id ) ),
			5
		);
		$this->cron( $hook, $id );
		$this->assertSame( 'A story', $this->stored( $live )->post_title );

		$this->come_due( $id );
		$this->cron( $hook, $id );
		$row = $this->stored( $live );
		$this->assertSame(
			array( 'publish', '2024-03-01 09:00:00', 'Later', null ),
			array( $row->post_status, $row->post_date, $row->post_title, $this->stored( $id ) )
		);
		$this->assertContent( array( 'One', self::EMBED ), $live );
		$this->assertSame( array( 'pending>future rest', 'future>publish cron' ), $this->moves() );
	}

	public function test_a_scheduled_change_is_held_when_it_can_no_longer_be_applied() {
		$ways = array(
			'same places'  => fn ( $live ) => $this->edit( $live, array( 'title' => 'Theirs' ) ),
			'in the trash' => fn ( $live ) => wp_trash_post( $live ),
			'edited after' => fn ( $live, $id ) => update_post_meta( $id, '_elementor_data', '["unseen"]' ),
		);
		foreach ( $ways as $reason => $way ) {
			list( $live, $id ) = $this->scheduled();
			$told              = did_action( 'copydesk_internal_change_held' );
			$way( $live, $id );
			$this->come_due( $id );
			$this->cron( ChangeApplier::EVENT, $id );

			$this->assertNotSame( 'Later', $this->stored( $live )->post_title );
			$this->assertStringContainsString( $reason, $this->open_change( $live )->held );
			$this->assertSame(
				array( null, $told + 1 ),
				array( $this->open_change( $live )->due_gmt, did_action( 'copydesk_internal_change_held' ) )
			);
		}
	}

	public function test_an_edit_unschedules_a_change_unless_its_maker_could_schedule_it() {
		$this->rules(
			'pending',
			array(
				'approvers' => array(
					'roles' => array( 'editor' ),
					'users' => array(),
				),
			)
		);
		list( $live, $id ) = $this->scheduled();
		$this->edit(
			$id,
			array(
				'title'    => 'Tidied',
				'date_gmt' => gmdate( 'Y-m-d\TH:i:s', time() + WEEK_IN_SECONDS ),
			)
		);
		$this->assertEqualsWithDelta(
			time() + WEEK_IN_SECONDS,
			wp_next_scheduled( ChangeApplier::EVENT, array( $id ) ),
			5
		);

		$this->act_as( 'author' );
		$this->edit( $id, array( 'title' => 'Slipped in' ) );
		$this->assertFalse( wp_next_scheduled( ChangeApplier::EVENT, array( $id ) ) );
		$this->assertStringContainsString( 'no longer scheduled', $this->notice_text( $id ) );

		$this->apply( $id );
		$this->assertNotNull( $this->open_change( $live )->due_gmt );
		$history = $this->ok( $this->rest( 'GET', "/copydesk/v1/posts/$id/history" ) );
		$this->assertSame( array( 'future', 'pending', 'future' ), array_column( $history, 'to' ) );
		$this->assertSame( 'It was edited after it was scheduled.', $history[1]['note'] );
	}

	public function test_calling_a_schedule_off_is_a_move_with_its_reason() {
		list( $live, $id ) = $this->scheduled();
		$route             = "/copydesk/v1/posts/$id/change/schedule";
		$this->act_as( 'contributor' );
		$this->assertSame( 403, $this->rest( 'DELETE', $route )->get_status() );
		$this->act_as( 'editor' );
		$this->ok( $this->rest( 'DELETE', $route ) );
		$this->assertSame( 409, $this->rest( 'DELETE', $route )->get_status() );

		$this->apply( $id );
		$this->assertNull( Plugin::service( ChangeMoves::class )->call_off( $id, 'Not yet' ) );
		$this->assertSame( 'Not yet', $this->ok( $this->rest( 'GET', "/copydesk/v1/posts/$id/history" ) )[0]['note'] );

		$this->apply( $id );
		$this->edit( $id, array( 'date' => null ) );
		$this->assertSame(
			array_merge( ...array_fill( 0, 3, array( 'pending>future rest', 'future>pending rest' ) ) ),
			$this->moves()
		);
		$this->assertSame(
			array( null, false, 'A story' ),
			array(
				$this->open_change( $live )->due_gmt,
				wp_next_scheduled( ChangeApplier::EVENT, array( $id ) ),
				$this->stored( $live )->post_title,
			)
		);
	}

	public function test_applying_takes_no_more_queries_for_more_meta_words_or_revisions() {
		$queries = function ( $size ) {
			$texts = array_map( static fn ( $number ) => "Paragraph $number", range( 0, $size ) );
			$live  = $this->live(
				array(
					'post_content' => self::blocks( ...$texts ),
					'meta_input'   => array_fill_keys( $texts, 'A value' ),
				)
			);
			$id    = $this->propose( $live, 'editor' );
			foreach ( range( 0, $size / 5 ) as $number ) {
				$this->edit( $id, array( 'content' => self::blocks( "Top $number", ...$texts ) ) );
			}
			$this->edit( $live, array( 'content' => self::blocks( ...$texts, ...array( 'End' ) ) ) );
			wp_cache_flush();
			$before = get_num_queries();
			$this->apply( $id );
			$spent = get_num_queries() - $before;
			$this->assertContent( array( "Top $number", ...$texts, 'End' ), $live );
			$this->assertSame( array(), get_children( $id ) );
			return $spent;
		};
		$this->assertLessThanOrEqual( $queries( 5 ), $queries( 50 ) );
	}

	public function test_cron_applies_block_css_backslashes_and_footnotes_as_they_were_approved() {
		$content = self::blocks(
			'<!-- wp:paragraph {"style":{"css":"color:red;"}} --><p>One</p><!-- /wp:paragraph -->',
			'<!-- wp:code --><pre class="wp-block-code"><code>C:\\dir\\\\n</code></pre><!-- /wp:code -->'
		);
		$notes   = '[{"id":"a","content":"<iframe src=\\"https:\\/\\/example.com\\"><\\/iframe>"}]';

		list( $live, $id ) = $this->scheduled();
		if ( is_multisite() ) {
			grant_super_admin( $this->user( 'editor' ) );
			$this->act_as( null );
			$this->act_as( 'editor' );
		}
		$this->edit(
			$id,
			array(
				'content' => $content,
				'meta'    => array( 'footnotes' => $notes ),
			)
		);
		$this->come_due( $id );
		$this->cron( ChangeApplier::EVENT, $id );
		$this->assertSame(
			array( $content, array( $notes ) ),
			array( $this->stored( $live )->post_content, $this->meta( $live, 'footnotes' ) )
		);
	}

	#[TestWith( array( 'updated_post_meta' ) )]
	#[TestWith( array( 'pre_post_update' ) )]
	#[TestWith( array( 'post_updated' ) )]
	#[TestWith( array( 'copydesk_internal_change_merged' ) )]
	public function test_the_next_run_finishes_what_died_half_way( $hook ) {
		$live = $this->live(
			array(
				'meta_input' => array(
					'a' => 1,
					'b' => 1,
				),
			)
		);
		$id   = $this->propose( $live, 'editor' );
		$this->edit( $id, array( 'content' => self::blocks( 'One', 'Two', 'Three', 'Ours' ) ) );
		$this->edit( $live, array( 'content' => self::blocks( 'One', 'Two', 'Three', 'Theirs' ) ) );
		update_post_meta( $id, 'a', 2 );
		update_post_meta( $id, 'b', 2 );

		$die  = static fn () => throw new RuntimeException( 'Died' );
		$open = $GLOBALS['wp_current_filter'];
		add_action( $hook, $die, 0 );
		try {
			$this->move( $id, 'publish' );
			$this->fail( 'It did not die.' );
		} catch ( RuntimeException $error ) {
			$this->assertSame( 'Died', $error->getMessage() );
		}
		remove_action( $hook, $die, 0 );
		// phpcs:ignore WordPress.WP.GlobalVariablesOverride -- As a new request has it.
		$GLOBALS['wp_current_filter'] = $open;
		Plugin::service( Announcer::class )->flush_all();

		$this->assertNotFalse( wp_next_scheduled( ChangeApplier::EVENT, array( $id ) ) );
		$this->cron( ChangeApplier::EVENT, $id );
		$this->assertContent( array( 'One', 'Two', 'Three', 'Theirs', 'Ours' ), $live );
		$this->assertSame(
			array( array( '2' ), array( '2' ), null ),
			array( $this->meta( $live, 'a' ), $this->meta( $live, 'b' ), $this->stored( $id ) )
		);
		$this->assertSame(
			$this->stored( $live )->post_content,
			current( wp_get_post_revisions( $live ) )->post_content
		);
		$this->assertSame( array( 'pending>publish rest' ), $this->moves() );
	}

	/** A live post, and a change of `editor`'s that is due tomorrow. */
	private function scheduled() {
		$live = $this->live( array( 'post_content' => self::blocks( self::EMBED ) ) );
		$id   = $this->propose( $live, 'editor' );
		$this->edit(
			$id,
			array(
				'title'    => 'Later',
				'content'  => self::blocks( 'One', self::EMBED ),
				'date_gmt' => gmdate( 'Y-m-d\TH:i:s', time() + DAY_IN_SECONDS ),
			)
		);
		$this->assertSame( 'future', $this->apply( $id )['status'] );
		return array( $live, $id );
	}

	private function come_due( $id ) {
		global $wpdb;
		$past = gmdate( 'Y-m-d H:i:s', time() - 10 );
		$this->behind_our_back(
			$id,
			array(
				'post_date'     => $past,
				'post_date_gmt' => $past,
			)
		);
		$wpdb->update( "{$wpdb->prefix}copydesk_changes", array( 'due_gmt' => $past ), array( 'post_id' => $id ) );
		wp_cache_flush();
	}

	private function cron( $hook, $id ) {
		$this->act_as( null );
		do_action( $hook, $id );
		$this->end_request();
	}
}
