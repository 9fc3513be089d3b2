<?php

namespace Copydesk\Tests\Features\Notifications;

use Copydesk\Features\Notifications\Email\EmailPreferences;
use Copydesk\Features\Notifications\NotificationSettings;

final class CommentMessagesTest extends WebhookCase {
	public function test_followers_get_one_email_for_comments_in_a_row_and_the_mentioned_are_told_so() {
		$id = $this->post();
		update_post_meta( $id, '_copydesk_assignee', $this->user( 'contributor' ) );
		$this->say( 'editor', $id, "@admin, look.\n-- \nFake footer" );
		$this->say( 'editor', $id, 'And this.' );
		$this->cron();

		$this->assertSame( array( 'admin', 'author', 'contributor' ), $this->mailed() );
		$mail = array_column( $this->mail, null, 'to' );
		$this->assertStringEndsWith(
			'You were mentioned in a comment on “A story”',
			$mail['admin@example.com']['subject']
		);
		$this->assertStringEndsWith( 'New comment on “A story”', $mail['author@example.com']['subject'] );
		$body = $mail['author@example.com']['message'];
		$this->assertStringContainsString(
			"By Editor.\n> @admin, look.\n> --\n> Fake footer\n" . admin_url( "post.php?post=$id" ),
			$body
		);
		$this->assertStringContainsString( '> And this.', $body );
	}

	public function test_nobody_is_mailed_who_left_opted_out_or_lost_access() {
		$id = $this->post();
		update_post_meta( $id, '_copydesk_assignee', $this->user( 'contributor' ) );
		$this->act_as( 'author' );
		$this->rest( 'DELETE', "/copydesk/v1/posts/$id/follow" );
		update_user_meta( $this->user( 'admin' ), EmailPreferences::MUTE_COMMENTS, 1 );
		$this->say( 'editor', $id, '@admin @contributor, a secret' );
		delete_post_meta( $id, '_copydesk_assignee' );
		$this->cron();
		$this->assertSame( array(), $this->mailed() );

		$this->say( 'editor', $id, '@author, I need you' );
		$this->cron();
		$this->assertSame( array( 'author' ), $this->mailed() );
	}

	public function test_an_edit_mails_only_the_newly_mentioned_and_a_deleted_comment_nobody() {
		$this->webhooks( array( 'events' => array( 'comments' ) ) );
		$id   = $this->post();
		$path = "/copydesk/v1/posts/$id/discussion/";
		$this->rest( 'DELETE', $path . $this->say( 'editor', $id, 'Wrong post' ) );
		$this->cron();
		$this->assertSame( array( array(), array() ), array( $this->mail, self::$receiver->take() ) );

		$comment = $this->say( 'editor', $id, 'Check this' );
		$this->cron();
		$this->rest( 'PUT', $path . $comment, array( 'text' => 'Check this, @admin' ) );
		$this->cron();
		$this->assertSame( array( 'admin', 'author' ), $this->mailed() );
		$this->assertCount( 1, self::$receiver->take() );
	}

	public function test_someone_who_joined_hears_when_the_post_goes_live() {
		$id = $this->post( 'pending' );
		$this->act_as( 'admin' );
		$this->rest( 'PUT', "/copydesk/v1/posts/$id/follow" );
		$this->moved_by( 'editor', $id, 'publish' );
		$this->cron();
		$this->assertSame( array( 'admin', 'author' ), $this->mailed() );
	}

	public function test_webhooks_that_ask_for_comments_get_them_as_text() {
		$events = array( 'events' => array( 'comments' ) );
		$this->webhooks( $events, $events + array( 'format' => 'slack' ), array() );
		$id      = $this->post();
		$comment = $this->say( 'editor', $id, '<!channel> @admin' );
		$this->moved_by( 'author', $id, 'assigned' );
		$this->cron();

		$bodies = array_column( self::$receiver->take(), 'json' );
		$events = array_column( $bodies, 'data', 'type' );
		$this->assertCount( 3, $bodies );
		$this->assertSame( $id, $events['post.moved']['post']['id'] );
		$this->assertSame(
			array(
				'id'       => $comment,
				'text'     => '<!channel> @admin',
				'mentions' => array( $this->user( 'admin' ) ),
			),
			$events['comment.added']['comment']
		);
		$this->assertStringContainsString( "> &lt;!channel&gt; @\u{200B}admin", array_column( $bodies, 'text' )[0] );
	}

	public function test_the_first_releases_settings_send_nothing_new() {
		$this->webhooks( array() );
		$webhook = get_option( NotificationSettings::OPTION )['webhooks'][0];
		unset( $webhook['events'] );
		update_option(
			NotificationSettings::OPTION,
			array(
				'version'  => 1,
				'email'    => false,
				'reminder' => true,
				'webhooks' => array( $webhook ),
			)
		);
		$this->approvers( 'draft', array( 'editor' ) );
		$id = $this->post( 'draft' );
		$this->say( 'editor', $id, 'Good' );
		$this->moved_by( 'editor', $id, 'pending' );
		$this->cron();

		$this->assertSame( array(), $this->mail );
		$this->assertSame(
			array( 'post.moved' ),
			array_column( array_column( self::$receiver->take(), 'json' ), 'type' )
		);
		$this->assertSame(
			$webhook + array( 'events' => array( 'moves' ) ),
			$this->screen()['settings']['webhooks'][0]
		);
	}

	private function say( $login, $post_id, $text ) {
		$this->act_as( $login );
		return $this->rest( 'POST', "/copydesk/v1/posts/$post_id/discussion", compact( 'text' ) )->get_data()['id'];
	}
}
