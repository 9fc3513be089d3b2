<?php

namespace Copydesk\Tests\Features\Notifications;

use Copydesk\Features\Notifications\Email\EmailPreferences;
use Copydesk\Features\Notifications\Email\OverdueReminder;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\DeliverySchedule;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Plugin;

final class ReminderTest extends QueueCase {
	private function due( $days, $title = 'Late', $status = 'draft', $assignee = 0, $fields = array() ) {
		$meta = array(
			EditorialFields::DUE_DATE => current_datetime()->modify( "$days days" )->format( 'Y-m-d' ),
			EditorialFields::ASSIGNEE => $assignee,
		);
		return $this->post(
			$status,
			array(
				'post_title' => $title,
				'meta_input' => array_filter( $meta ),
			) + $fields
		);
	}

	public function test_one_email_a_day_lists_a_persons_overdue_posts() {
		register_post_type( 'shop_order' );
		$this->due( -1, 'Yesterday' );
		$this->due( -9, 'Last week', 'pitch', 999999 );
		$this->due( 0, 'Not this: due today' );
		$this->due( -1, 'Not this: no workflow', 'draft', 0, array( 'post_type' => 'shop_order' ) );
		$this->due( -1, 'Not this: published', 'publish' );
		wp_trash_post( $this->due( -1, 'Not this: trashed' ) );
		update_post_meta( $this->due( -1, 'Not this: no date' ), EditorialFields::DUE_DATE, '1 May' );

		$this->cron();
		do_action( DeliverySchedule::HOURLY );
		$this->assertSame( array( 'author' ), $this->mailed() );
		$this->assertStringEndsWith( '2 posts are overdue', $this->mail[0]['subject'] );
		$this->assertMatchesRegularExpression(
			'/^“Last week” was due on .*, and is at Pitch.*“Yesterday”/s',
			$this->mail[0]['message']
		);
		$this->assertStringNotContainsString( 'Not this', $this->mail[0]['message'] );

		$yesterday = current_datetime()->modify( '-1 day' )->format( 'Y-m-d' );
		update_option( OverdueReminder::OPTION, $yesterday );
		update_option( OverdueReminder::RECIPIENTS, array( $yesterday => array( $this->user( 'author' ) ) ) );
		do_action( DeliverySchedule::HOURLY );
		$this->assertSame( array( 'author', 'author' ), $this->mailed() );
	}

	public function test_it_goes_to_the_assignee_if_they_may_read_the_post_and_else_to_the_author() {
		$this->settings( array( 'assignment_grants_access' => false ) );
		$this->due( -1, 'Assigned', 'assigned', $this->user( 'editor' ) );
		$this->due( -1, 'Closed to them', 'assigned', $this->user( 'contributor' ) );
		do_action( DeliverySchedule::HOURLY );
		$this->assertEqualsCanonicalizing( array( 'editor', 'author' ), $this->mailed() );
	}

	public function test_it_waits_for_the_morning_in_the_sites_time_zone() {
		$this->local_hour( 7 );
		$this->due( -1 );
		do_action( DeliverySchedule::HOURLY );
		$this->assertSame( array(), $this->mail );
		$this->local_hour( 8 );
		do_action( DeliverySchedule::HOURLY );
		$this->assertCount( 1, $this->mail );
	}

	public function test_a_run_by_hand_reminds_at_once_and_nobody_twice_in_a_day() {
		$this->local_hour( 7 );
		$this->due( -1 );
		Plugin::service( OverdueReminder::class )->start_day( true );
		$this->cron();
		$this->assertSame( array( 'author' ), $this->mailed() );

		$this->due( -1, 'Before the hour', 'assigned', $this->user( 'editor' ) );
		$this->local_hour( 8 );
		$this->cron();
		$this->assertSame( array( 'author', 'editor' ), $this->mailed() );

		$this->due( -1, 'After the hour', 'assigned', $this->user( 'admin' ) );
		$this->cron();
		$this->assertSame( array( 'author', 'editor' ), $this->mailed() );
		Plugin::service( OverdueReminder::class )->start_day( true );
		$this->cron();
		$this->assertSame( array( 'admin', 'author', 'editor' ), $this->mailed() );
	}

	public function test_a_user_can_opt_out_of_it() {
		$this->due( -1 );
		update_user_meta( $this->user( 'author' ), EmailPreferences::MUTE_REMINDER, 1 );
		do_action( DeliverySchedule::HOURLY );
		$this->assertSame( array(), $this->mail );
	}

	public function test_an_administrator_can_switch_it_off() {
		$this->due( -1 );
		Plugin::service( NotificationSettings::class )
			->save( array( 'reminder' => false ) + Plugin::service( NotificationSettings::class )->get() );
		do_action( DeliverySchedule::HOURLY );
		$this->assertSame( array(), $this->mail );
	}

	public function test_a_retry_leaves_out_what_is_no_longer_overdue() {
		$done = $this->due( -1, 'Extended' );
		$this->due( -1, 'Still late' );
		add_filter( 'pre_wp_mail', '__return_false', 20 );
		$this->cron();
		delete_post_meta( $done, EditorialFields::DUE_DATE );
		$this->cron( 60 );
		$this->assertStringContainsString( 'Extended', $this->mail[0]['message'] );
		$this->assertStringNotContainsString( 'Extended', $this->mail[1]['message'] );
	}
}
