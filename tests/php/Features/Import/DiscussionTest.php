<?php

namespace Copydesk\Tests\Features\Import;

use Copydesk\Features\Discussion\Comments;
use Copydesk\Features\Discussion\Followers;
use Copydesk\Features\Import\CommentHtml;
use Copydesk\Features\Import\ForeignDiscussion;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use PHPUnit\Framework\Attributes\TestWith;

final class DiscussionTest extends ImportCase {
	private function comments( $post_id ) {
		return Plugin::service( Comments::class )->of_post( $post_id, 1000 );
	}

	private function followers( $post_id ) {
		return array_map(
			static fn ( $id ) => get_userdata( $id )->user_login,
			Plugin::service( Followers::class )->joined( $post_id )
		);
	}

	#[TestWith( array( 'A &amp; B &lt;3 <b>now</b>', 'A & B <3 now' ) )]
	#[TestWith(
		array(
			'See <a href="https://a.example/?x=1&amp;y=2">this</a>.',
			'See this (https://a.example/?x=1&y=2).',
		)
	)]
	#[TestWith( array( '<a href="https://a.example">https://a.example</a> <a>x</a>', 'https://a.example x' ) )]
	#[TestWith( array( "One\nTwo<blockquote>Said</blockquote>No", "One\nTwo\nSaid\nNo" ) )]
	#[TestWith( array( 'He is <del>not</del> guilty', 'He is ~not~ guilty' ) )]
	#[TestWith( array( 'If a<b then stop', 'If a<b then stop' ) )]
	public function test_html_becomes_text_that_says_the_same( $html, $text ) {
		$this->assertSame( $text, CommentHtml::to_text( $html ) );
	}

	public function test_edit_flows_comments_keep_their_writer_time_and_length() {
		update_option( 'timezone_string', 'America/New_York' );
		Fixtures::edit_flow();
		$id    = $this->post( 'draft' );
		$first = Fixtures::comment( $id, 'Call <b>me</b> \\ now', array( 'user_id' => $this->user( 'editor' ) ) );
		Fixtures::comment(
			$id,
			str_repeat( '校', 2500 ),
			array(
				'user_id'        => 987654,
				'comment_parent' => $first,
				'comment_date'   => '2024-12-01 12:00:00',
			)
		);
		Fixtures::comment( $id, 'Binned', array( 'comment_approved' => 'trash' ) );
		Fixtures::comment(
			$id,
			'A reader’s',
			array(
				'comment_type'     => 'comment',
				'comment_approved' => '1',
			)
		);
		Fixtures::comment( $this->post( 'draft', array( 'post_type' => 'recipe' ) ), 'Elsewhere' );

		$this->assertContains( '2 editorial comments are copied.', $this->preview( 'edit-flow' )['changes'] );
		$this->assertSame( array(), $this->comments( $id ) );
		$before     = $this->their_data();
		$this->mail = array();
		$notes      = $this->import( 'edit-flow' );

		$this->assertSame(
			array(
				array( 0, 'Ann & Co', str_repeat( '校', 2500 ), '2024-12-01 17:00:00' ),
				array( $this->user( 'editor' ), '', 'Call me \\ now', '2024-07-01 16:00:00' ),
			),
			array_map(
				static fn ( $comment ) => array(
					$comment->user_id,
					$comment->author_name,
					$comment->text,
					$comment->date_gmt,
				),
				$this->comments( $id )
			)
		);
		$this->assertStringContainsString( 'without threading', $notes );
		$this->assertStringContainsString( '1 editorial comment is not copied', $notes );
		$this->assertSame( array( $before, array() ), array( $this->their_data(), $this->mail ) );
	}

	public function test_edit_flows_followers_and_groups_follow() {
		Fixtures::edit_flow();
		$id = $this->post( 'draft' );
		Fixtures::follow( $id, 'following_users', 'Editor' );
		Fixtures::follow( $id, 'following_users', 'gone' );
		$members = array( $this->user( 'editor' ), $this->user( 'contributor' ), $this->user( 'reader' ), 987654 );
		Fixtures::follow( $id, 'ef_usergroup', 'Copy desk', Fixtures::pack( array( 'user_ids' => $members ) ) );

		$this->assertStringContainsString( 'edit posts: gone.', $this->import( 'edit-flow' ) );
		$this->assertSame( array( 'editor', 'contributor' ), $this->followers( $id ) );
	}

	public function test_planner_is_imported_without_its_statuses_plugin() {
		update_option( 'publishpress_version', '4.7.2' );
		$id = $this->post(
			'pitch',
			array( 'meta_input' => array( '_pp_editorial_meta_paragraph_brief' => "One\nTwo" ) )
		);
		Fixtures::term( 'pp_editorial_meta', 'brief', 'Brief', Fixtures::pack( array( 'type' => 'paragraph' ) ) );
		Fixtures::comment( $id, 'Hello' );
		Fixtures::follow( $id, 'pp_notify_user', 'contributor' );
		Fixtures::follow( $id, 'pp_notify_role', 'editor' );
		Fixtures::follow( $id, 'pp_notify_email', 'Boss/' . get_userdata( $this->user( 'admin' ) )->user_email );
		Fixtures::follow( $id, 'pp_notify_email', 'lawyer@example.net' );
		Fixtures::follow( $id, 'pp_notify_group', 'Interns' );
		$steps = $this->steps();
		$notes = $this->import( 'publishpress' );

		$this->assertSame(
			'PublishPress Planner',
			$this->rest( 'GET', '/copydesk/v1/migrations' )->get_data()[0]['name']
		);
		$this->assertSame( array( 'Hello' ), array_column( $this->comments( $id ), 'text' ) );
		$this->assertSame( array( 'admin', 'editor', 'contributor' ), $this->followers( $id ) );
		$this->assertSame(
			array( $steps, "One\nTwo" ),
			array( $this->steps(), get_post_meta( $id, '_copydesk_field_brief', true ) )
		);
		$this->assertMatchesRegularExpression( '/Interns.*lawyer@example\.net/s', $notes );
	}

	public function test_a_site_that_imported_before_gets_them_once_and_keeps_its_settings() {
		Fixtures::edit_flow();
		$this->import( 'edit-flow' );
		$this->rules( 'writing', array( 'not_author' => true ) );
		$settings = Plugin::service( Settings::class )->get();
		$id       = $this->post( 'idea' );
		Fixtures::comment( $id, 'Kept' );
		Fixtures::comment( $id, 'Deleted later' );
		Fixtures::follow( $id, 'following_users', 'editor' );
		$this->import( 'edit-flow' );
		$this->assertSame(
			array( 2, array( 'editor' ), $settings ),
			array( count( $this->comments( $id ) ), $this->followers( $id ), Plugin::service( Settings::class )->get() )
		);

		Plugin::service( Comments::class )->delete( $this->comments( $id )[0] );
		Plugin::service( Followers::class )->set( $id, $this->user( 'editor' ), false );
		$this->assertSame( array(), $this->preview( 'edit-flow' )['changes'] );
		// Planner took Edit Flow's comments over, so a site can have both.
		update_option( 'publishpress_version', '4.7.2' );
		$this->import( 'publishpress' );
		$this->import( 'edit-flow', array( 'force' => true ) );

		$this->assertSame(
			array( array( 'Kept' ), array() ),
			array( array_column( $this->comments( $id ), 'text' ), $this->followers( $id ) )
		);
	}

	public function test_many_are_copied_in_batches_and_a_failed_batch_is_done_again() {
		global $wpdb;
		Fixtures::edit_flow();
		$count = ForeignDiscussion::BATCH + 1;
		Fixtures::posts( $count, 'idea', 'marker' );
		Fixtures::term( 'following_users', 'editor', 'editor' );
		$posts = "FROM $wpdb->posts WHERE post_status = 'idea'";
		// phpcs:disable WordPress.DB.PreparedSQL -- Literals.
		$wpdb->query(
			"INSERT INTO $wpdb->term_relationships (object_id, term_taxonomy_id) SELECT ID, $wpdb->insert_id $posts"
		);
		$wpdb->query(
			"INSERT INTO $wpdb->comments
			(comment_post_ID, comment_author, comment_content, comment_type, comment_date, comment_date_gmt)
			SELECT ID, 'Ann', 'Hello', 'editorial-comment', post_date, post_date $posts"
		);
		// phpcs:enable
		$this->act_as( 'admin' );
		$send = fn ( $route ) => $this->rest( 'POST', "/copydesk/v1/migrations/edit-flow$route" );
		$send( '' );

		$writes = 0;
		add_filter(
			'query',
			static function ( $query ) use ( &$writes ) {
				return str_contains( $query, "'editorial-comment:" )
					&& str_starts_with( $query, 'INSERT' )
					&& 3 === ++$writes
					? ''
					: $query;
			}
		);
		$this->assertSame( 500, $send( '/values' )->get_status() );
		do {
			$response = $send( '/values' );
			$progress = $response->get_data();
			$this->assertSame( 200, $response->get_status(), $progress['message'] ?? '' );
		} while ( ! $progress['finished'] );

		// phpcs:ignore WordPress.DB.PreparedSQL -- Literals.
		$ids = array_map( 'intval', $wpdb->get_col( "SELECT ID $posts" ) );
		$this->assertEquals( array_fill_keys( $ids, 1 ), Plugin::service( Comments::class )->counts( $ids ) );
		$this->assertSame(
			array( $count, $count ),
			array( $progress['followers'], count( Plugin::service( Followers::class )->known( $ids ) ) )
		);
	}
}
