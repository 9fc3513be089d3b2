<?php

namespace Copydesk\Tests\Features\Notifications;

use Copydesk\Features\Notifications\Email\EmailPreferences;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Plugin;
use PHPUnit\Framework\Attributes\TestWith;

final class EmailTest extends QueueCase {
	public function test_approvers_and_the_assignee_are_told_once_with_the_note_and_a_link() {
		$this->user( 'chief', 'editor' );
		$this->approvers( 'pending', array( 'editor' ), array( 'editor', 'admin' ) );
		$id = $this->post( 'draft' );
		update_post_meta( $id, EditorialFields::ASSIGNEE, $this->user( 'chief' ) );
		$this->moved_by( 'author', $id, 'pending', array( 'note' => "Ready 🎉\nC:\\drafts 100%" ) );
		$this->assertSame( array(), $this->mail );

		$this->cron();
		$this->assertSame( array( 'admin', 'chief', 'editor' ), $this->mailed() );
		$this->assertStringEndsWith( '] “A story” was moved to Pending Review', $this->mail[0]['subject'] );
		$this->assertStringContainsString(
			"> Ready 🎉\n> C:\\drafts 100%\n" . admin_url( "post.php?post=$id&action=edit" ),
			$this->mail[0]['message']
		);
		$this->assertSame( array(), $this->rows() );
	}

	public function test_the_mover_is_never_told() {
		$this->approvers( 'pending', array( 'editor' ), array( 'admin' ) );
		$id = $this->post( 'draft' );
		update_post_meta( $id, EditorialFields::ASSIGNEE, $this->user( 'editor' ) );
		add_filter(
			'copydesk_email_recipients',
			static fn ( $users, $move ) => array_merge( $users, array( (string) $move->user_id ) ),
			10,
			2
		);
		$this->moved_by( 'editor', $id, 'pending' );
		$this->cron();
		$this->assertSame( array( 'admin' ), $this->mailed() );
	}

	public function test_an_author_who_may_not_approve_their_own_post_is_not_asked_to() {
		$this->approvers( 'pending', array( 'editor' ), array(), array( 'not_author' => true ) );
		$this->user( 'chief', 'editor' );
		$this->moved_by(
			'admin',
			$this->post( 'draft', array( 'post_author' => $this->user( 'editor' ) ) ),
			'pending'
		);
		$this->cron();
		$this->assertSame( array( 'chief' ), $this->mailed() );
	}

	#[TestWith( array( 'pending', 'in-progress', 'was sent back to In Progress' ) )]
	#[TestWith( array( 'publish', 'draft', 'was sent back to Draft' ) )]
	#[TestWith( array( 'pending', 'publish', 'was published' ) )]
	#[TestWith( array( 'pending', 'private', 'was published privately' ) )]
	public function test_the_author_is_told_when_a_post_is_sent_back_or_goes_live( $from, $to, $subject ) {
		$this->moved_by( 'editor', $this->post( $from ), $to, array( 'note' => 'See the lede.' ) );
		$this->cron();
		$this->assertSame( array( 'author' ), $this->mailed() );
		$this->assertStringEndsWith( $subject, $this->mail[0]['subject'] );
		$this->assertStringContainsString( '> See the lede.', $this->mail[0]['message'] );
	}

	public function test_the_author_hears_of_a_scheduled_post_and_again_when_it_comes_due() {
		global $wpdb;
		$id = $this->post( 'pending', array( 'post_author' => $this->user( 'contributor' ) ) );
		$this->act_as( 'editor' );
		$this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status'   => 'future',
				'date_gmt' => gmdate(
					'Y-m-d\TH:i:s',
					time() + DAY_IN_SECONDS
				),
			)
		);
		$this->cron();

		$past = gmdate( 'Y-m-d H:i:s', time() - 5 );
		$wpdb->update(
			$wpdb->posts,
			array(
				'post_date'     => $past,
				'post_date_gmt' => $past,
			),
			array( 'ID' => $id )
		);
		clean_post_cache( $id );
		$this->act_as( null );
		do_action( 'publish_future_post', $id );
		$this->cron();

		$this->assertSame( array( 'contributor', 'contributor' ), $this->mailed() );
		$this->assertStringEndsWith( 'was scheduled', $this->mail[0]['subject'] );
		$this->assertStringNotContainsString( 'post.php', $this->mail[0]['message'] );
		$this->assertStringStartsWith( "“A story” was published\n" . get_permalink( $id ), $this->mail[1]['message'] );
	}

	public function test_saves_plain_moves_and_changes_to_live_posts_send_nothing() {
		$this->approvers( 'pending', array( 'editor' ) );
		$this->act_as( 'admin' );
		$id = $this->post( 'pending' );
		foreach ( range( 1, 5 ) as $number ) {
			$this->rest( 'POST', "/wp/v2/posts/$id", array( 'title' => "Take $number" ) );
		}
		$this->assertSame( array(), $this->rows() );

		wp_trash_post( $id );
		$this->moved_by( 'admin', $this->post( 'pitch' ), 'assigned' );
		$this->moved_by( 'admin', $this->post( 'publish' ), 'private' );
		$this->cron();
		$this->assertSame( array(), $this->mail );
	}

	public function test_the_assignee_who_is_set_in_the_moving_save_is_told() {
		$id = $this->post();
		update_post_meta( $id, EditorialFields::ASSIGNEE, $this->user( 'chief', 'editor' ) );
		$this->act_as( 'admin' );
		wp_update_post(
			array(
				'ID'          => $id,
				'post_status' => 'assigned',
				'meta_input'  => array( EditorialFields::ASSIGNEE => $this->user( 'editor' ) ),
			)
		);
		$this->cron();
		$this->assertSame( array( 'editor' ), $this->mailed() );
	}

	public function test_the_email_about_scheduling_says_when_in_the_sites_time_zone() {
		update_option( 'timezone_string', 'America/New_York' );
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );
		$this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status'   => 'future',
				'date_gmt' => '2099-01-05T02:30:00',
			)
		);
		$this->cron();
		$this->assertStringContainsString(
			'It goes live on January 4, 2099 at 9:30 pm (America/New York).',
			$this->mail[0]['message']
		);
	}

	public function test_nobody_is_mailed_about_a_post_they_may_not_read() {
		$this->settings( array( 'assignment_grants_access' => false ) );
		$this->user( 'reader' );
		$this->approvers( 'pending', array( 'subscriber', 'editor' ), array( 'contributor', 'admin' ) );
		$id = $this->post( 'draft' );
		update_post_meta( $id, EditorialFields::ASSIGNEE, $this->user( 'reader' ) );
		$this->moved_by( 'author', $id, 'pending' );
		get_userdata( $this->user( 'editor' ) )->add_cap( 'edit_others_posts', false );
		$this->cron();
		$this->assertSame( array( 'admin' ), $this->mailed() );
	}

	public function test_a_writer_is_told_of_an_assignment_that_they_cannot_open_yet() {
		$this->settings( array( 'assignment_grants_access' => false ) );
		$id = $this->post( 'pitch', array( 'post_author' => $this->user( 'editor' ) ) );
		update_post_meta( $id, EditorialFields::ASSIGNEE, $this->user( 'author' ) );
		$this->moved_by( 'editor', $id, 'assigned', array( 'note' => '600 words.' ) );
		$this->cron();
		$this->assertSame( array( 'author' ), $this->mailed() );
		$this->assertStringContainsString(
			"> 600 words.\nIt is assigned to you. To open it, ask an editor to make you its author.",
			$this->mail[0]['message']
		);
		$this->assertFalse( user_can( $this->user( 'author' ), 'read_post', $id ) );
	}

	public function test_a_reader_of_a_published_post_is_not_shown_the_note() {
		add_filter( 'copydesk_email_recipients', fn () => array( $this->user( 'reader' ), 999999 ) );
		$this->moved_by( 'editor', $this->post( 'pending' ), 'publish', array( 'note' => 'Legal was nervous.' ) );
		$this->cron();
		$this->assertSame( array( 'reader' ), $this->mailed() );
		$this->assertStringNotContainsString( 'Legal', $this->mail[0]['message'] );
	}

	public function test_an_assignee_who_is_locked_out_of_a_step_gets_the_note_and_a_link_that_opens() {
		$this->approvers( 'pending', array( 'administrator' ), array(), array( 'only_approvers_edit' => true ) );
		$id = $this->post( 'draft' );
		update_post_meta( $id, EditorialFields::ASSIGNEE, $this->user( 'editor' ) );
		$this->moved_by( 'admin', $id, 'pending', array( 'note' => 'With legal.' ) );
		$this->cron();
		$this->assertSame( array( 'editor' ), $this->mailed() );
		$this->assertStringContainsString(
			"> With legal.\n" . admin_url( 'edit.php?post_type=post' ),
			$this->mail[0]['message']
		);
	}

	public function test_a_deleted_role_stands_for_nobody() {
		add_role( 'subs', 'Subs', array( 'read' => true ) );
		$this->approvers( 'pending', array( 'subs' ) );
		remove_role( 'subs' );
		$this->moved_by( 'author', $this->post( 'draft' ), 'pending' );
		$this->cron();
		$this->assertSame( array(), $this->mail );
	}

	public function test_a_bulk_move_of_200_posts_sends_each_person_one_summary() {
		$this->approvers( 'pending', array( 'editor' ) );
		$ids = array_map(
			fn ( $number ) => $this->post( 'draft', array( 'post_title' => "Story $number" ) ),
			range( 1, 200 )
		);
		update_post_meta( $ids[7], EditorialFields::ASSIGNEE, $this->user( 'author' ) );
		update_post_meta( $ids[8], EditorialFields::ASSIGNEE, $this->user( 'author' ) );
		$this->act_as( 'admin' );
		bulk_edit_posts(
			array(
				'post_type' => 'post',
				'post'      => array_slice( $ids, 0, 120 ),
				'_status'   => 'pending',
			)
		);
		// A run in the middle of it must not split it.
		$this->cron( 5 );
		bulk_edit_posts(
			array(
				'post_type' => 'post',
				'post'      => array_slice( $ids, 120 ),
				'_status'   => 'pending',
			)
		);
		$this->cron();

		$this->assertSame( array( 'author', 'editor' ), $this->mailed() );
		$mail = array_column( $this->mail, null, 'to' );
		$this->assertStringEndsWith(
			'200 posts were moved',
			$mail[ get_userdata( $this->user( 'editor' ) )->user_email ]['subject']
		);
		$this->assertSame(
			200,
			substr_count( $mail[ get_userdata( $this->user( 'editor' ) )->user_email ]['message'], 'action=edit' )
		);
		$this->assertSame(
			2,
			substr_count( $mail[ get_userdata( $this->user( 'author' ) )->user_email ]['message'], 'action=edit' )
		);
	}

	public function test_a_move_that_is_undone_in_time_sends_nothing() {
		$id = $this->submit();
		update_post_meta( $id, EditorialFields::ASSIGNEE, $this->user( 'admin' ) );
		$this->cron( 10 );
		$this->moved_by( 'author', $id, 'draft', array( 'undo' => true ) );

		$other = $this->post( 'pending' );
		$this->moved_by( 'editor', $other, 'pitch', array( 'note' => 'No.' ) );
		$this->moved_by( 'editor', $other, 'pending', array( 'undo' => true ) );
		$this->cron();
		$this->assertSame( array(), $this->mail );
		$this->assertSame( array(), $this->rows() );
	}

	public function test_undoing_an_announced_move_tells_those_whose_turn_it_is_again() {
		$this->approvers( 'draft', array( 'editor' ), array( 'admin' ) );
		$id = $this->post( 'draft' );
		$this->moved_by( 'admin', $id, 'pending' );
		$this->cron();
		$this->moved_by( 'admin', $id, 'draft', array( 'undo' => true ) );
		$this->cron();
		$this->assertSame( array( 'editor' ), $this->mailed() );
		$this->assertStringEndsWith( 'is at Draft again, as a move was undone', $this->mail[0]['subject'] );
	}

	public function test_taking_a_move_back_with_a_reason_is_a_send_back() {
		$id = $this->post( 'draft' );
		$this->moved_by( 'editor', $id, 'pending' );
		$this->moved_by( 'editor', $id, 'draft', array( 'note' => 'One more source.' ) );
		$this->cron();
		$this->assertSame( array( 'author' ), $this->mailed() );
		$this->assertStringContainsString( 'One more source.', $this->mail[0]['message'] );
	}

	public function test_nobody_is_told_of_a_turn_that_has_passed() {
		$this->moved_by( 'editor', $this->submit(), 'publish' );
		wp_delete_post( $this->submit(), true );
		$this->cron();
		$this->assertSame( array( 'author' ), $this->mailed() );
	}

	public function test_a_title_stays_text_and_adds_no_header() {
		$this->approvers( 'pending', array( 'editor' ) );
		$this->act_as( 'admin' );
		kses_remove_filters();
		$this->moved_by(
			'admin',
			$this->post( 'draft', array( 'post_title' => "Q&amp;A <b>%s</b>\r\nBcc: x@example.com =?utf-8?q?a?=" ) ),
			'pending'
		);
		$this->cron();
		$this->assertStringEndsWith(
			'“Q&A <b>%s</b> Bcc: x@example.com = ?utf-8?q?a?=” was moved to Pending Review',
			$this->mail[0]['subject']
		);
	}

	public function test_a_user_opts_out_and_in_again_on_their_profile() {
		$editor = $this->act_as( 'editor' );
		remove_action( 'personal_options_update', 'send_confirmation_on_profile_email' );
		$save = function ( $fields ) use ( $editor ) {
			$_POST = $fields + array( '_wpnonce' => wp_create_nonce( "update-user_$editor" ) );
			do_action( 'personal_options_update', $editor );
		};
		$save(
			array(
				EmailPreferences::MUTE_MOVES    => '1',
				EmailPreferences::MUTE_REMINDER => '0',
			)
		);
		// A form without our fields changes nothing.
		$save( array() );
		$this->submit();
		$this->cron();
		$this->assertSame( array(), $this->mail );

		// Nor does someone who may not edit the user.
		$save( array( EmailPreferences::MUTE_MOVES => '0' ) );
		$this->assertSame( '1', get_user_meta( $editor, EmailPreferences::MUTE_MOVES, true ) );

		$this->act_as( 'editor' );
		$save( array( EmailPreferences::MUTE_MOVES => '0' ) );
		$this->submit();
		$this->cron();
		$this->assertSame( array( 'editor' ), $this->mailed() );
	}

	public function test_an_administrator_can_switch_email_off() {
		Plugin::service( NotificationSettings::class )
			->save( array( 'email' => false ) + Plugin::service( NotificationSettings::class )->get() );
		$this->submit();
		$this->cron();
		$this->assertSame( array(), $this->mail );
		$this->assertSame( array(), $this->rows() );
	}

	#[TestWith( array( 'copydesk_email_recipients', null ) )]
	#[TestWith( array( 'copydesk_email_recipients', array( 'someone@example.com' ) ) )]
	#[TestWith( array( 'copydesk_email_subject', array() ) )]
	#[TestWith( array( 'copydesk_email_body', '' ) )]
	public function test_a_filter_that_returns_rubbish_is_reported_and_ignored( $filter, $rubbish ) {
		add_filter( $filter, static fn () => $rubbish );
		$this->submit();
		$this->cron();
		$this->assertSame( array( 'editor' ), $this->mailed() );
		$this->assertStringContainsString( 'A story', $this->mail[0]['subject'] );
		$this->assertStringContainsString( 'A story', $this->mail[0]['message'] );
		$this->assertCount( 1, $this->take_misuses() );
	}

	public function test_the_documented_examples_work() {
		foreach ( array( 'recipients', 'subject', 'body' ) as $part ) {
			$this->run_example( 'notifications.md', "copydesk_email_$part" );
		}
		$this->moved_by( 'editor', $this->post( 'pending' ), 'publish' );
		$this->cron();
		$this->assertSame( array( 'admin', 'author' ), $this->mailed() );
		$this->assertStringStartsWith( '[Desk] [', $this->mail[0]['subject'] );
		$this->assertStringStartsWith(
			'Hello ' . get_user_by( 'email', $this->mail[0]['to'] )->display_name . ",\n\n“A story”",
			$this->mail[0]['message']
		);
	}
}
