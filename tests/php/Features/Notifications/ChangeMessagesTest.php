<?php

namespace Copydesk\Tests\Features\Notifications;

use Copydesk\Features\Changes\Applying\ChangeApplier;
use Copydesk\Features\Changes\Copies\CopyCleanup;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;

final class ChangeMessagesTest extends WebhookCase {
	private $live;
	private $change;

	/** `admin` has opened a change to a post of `author`'s, and it waits for `editor`. */
	protected function setUp(): void {
		parent::setUp();
		$this->approvers( 'pending', array( 'editor' ) );
		$workflows                        = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0]['change_starts_at'] = 'pending';
		$this->settings( compact( 'workflows' ) );
		$this->live = $this->post( 'publish' );
		$this->webhooks( array( 'events' => array( 'moves', 'changes' ) ) );
		$this->change = $this->rest( 'POST', "/copydesk/v1/posts/$this->live/change" )->get_data()['id'];
	}

	public function test_a_change_is_announced_at_its_first_edit_and_not_again() {
		$this->assertSame( array(), $this->deliver() );
		$this->save( 'admin', array( 'content' => 'Second words.' ) );
		$events = $this->deliver();
		$this->save( 'admin', array( 'content' => 'Third words.' ) );
		$this->assertSame( array(), $this->deliver() );

		$this->assertSame( array( 'change.proposed' ), array_keys( $events ) );
		$this->assertSame( $this->live, $events['change.proposed']['post']['id'] );
		$this->assertSame( $this->change, $events['change.proposed']['change']['id'] );
		$this->assertSame( array( 'editor' ), $this->mailed() );
		$this->assertStringEndsWith( 'A change to “A story” was proposed', $this->mail[0]['subject'] );
		$this->assertStringContainsString( "post=$this->change&action=edit", $this->mail[0]['message'] );
	}

	public function test_its_proposer_and_the_posts_author_hear_that_it_is_published_once_the_copy_is_gone() {
		$this->propose();
		$this->moved_by( 'editor', $this->change, 'publish' );
		Plugin::service( CopyCleanup::class )->flush();
		$this->assertNull( get_post( $this->change ) );

		$events = $this->deliver();
		$this->assertSame( array( 'change.applied' ), array_keys( $events ) );
		$this->assertSame( $this->live, $events['change.applied']['post']['id'] );
		$this->assertNull( $events['change.applied']['change'] );
		$this->assertSame( array( 'admin', 'author' ), $this->mailed() );
		$this->assertStringEndsWith( 'The change to “A story” was published', $this->mail[0]['subject'] );
		$this->assertStringContainsString( get_permalink( $this->live ), $this->mail[0]['message'] );
	}

	public function test_its_proposer_hears_that_it_was_sent_back_or_discarded() {
		$this->propose();
		$this->moved_by( 'editor', $this->change, 'draft', array( 'note' => 'Source?' ) );
		$this->assertSame( array( 'change.moved' ), array_keys( $this->deliver() ) );
		$this->rest( 'DELETE', "/copydesk/v1/posts/$this->live/change" );
		$this->assertSame( array( 'change.discarded' ), array_keys( $this->deliver() ) );

		$this->assertSame( array( 'admin', 'admin' ), $this->mailed() );
		$this->assertStringEndsWith( 'The change to “A story” was sent back to Draft', $this->mail[0]['subject'] );
		$this->assertStringEndsWith( 'The change to “A story” was discarded', $this->mail[1]['subject'] );
	}

	public function test_a_scheduled_change_says_when_and_is_announced_when_it_comes_due() {
		$this->schedule();
		$this->assertSame( array( 'admin' ), $this->mailed() );
		$this->assertStringContainsString( 'It goes live on March 4, 2099 at 9:00 am', $this->mail[0]['message'] );

		$this->come_due();
		$this->assertSame( array( 'change.applied' ), array_keys( $this->deliver() ) );
		$this->assertSame( array( 'admin', 'admin', 'author' ), $this->mailed() );
	}

	public function test_a_scheduled_change_that_cannot_be_applied_is_reported_at_once() {
		$this->schedule();
		$this->mail = array();
		$this->rest( 'POST', "/wp/v2/posts/$this->live", array( 'content' => 'Other words.' ) );
		$this->come_due();

		$events = $this->deliver( 2 );
		$this->assertSame( array( 'admin', 'editor' ), $this->mailed() );
		$this->assertStringEndsWith( 'The scheduled change to “A story” is on hold', $this->mail[0]['subject'] );
		$this->assertNotEmpty( $events['change.held']['reason'] );
		$this->assertStringContainsString( $events['change.held']['reason'], $this->mail[0]['message'] );
	}

	public function test_a_comment_on_a_change_that_is_then_applied_leads_to_the_live_post() {
		$this->propose();
		$this->act_as( 'editor' );
		$this->rest( 'POST', "/copydesk/v1/posts/$this->change/discussion", array( 'text' => 'Thanks, @admin' ) );
		$this->moved_by( 'editor', $this->change, 'publish' );
		Plugin::service( CopyCleanup::class )->flush();
		$this->deliver();

		$mentions = preg_grep( '/You were mentioned/', array_column( $this->mail, 'message' ) );
		$this->assertCount( 1, $mentions );
		$this->assertStringContainsString( "post=$this->live&action=edit&copydesk_discussion=1", reset( $mentions ) );
	}

	public function test_a_webhook_for_moves_alone_hears_nothing_of_changes() {
		$this->webhooks( array( 'events' => array( 'moves' ) ) );
		$this->save( 'admin', array( 'content' => 'Second words.' ) );
		$this->moved_by( 'editor', $this->change, 'publish' );
		$this->assertSame( array(), $this->deliver() );
	}

	private function propose() {
		$this->save( 'admin', array( 'content' => 'Second words.' ) );
		$this->deliver();
		$this->mail = array();
	}

	private function schedule() {
		$this->propose();
		$this->save( 'editor', array( 'date' => '2099-03-04T09:00:00' ) );
		$this->moved_by( 'editor', $this->change, 'publish' );
		$this->assertSame( 'future', $this->deliver()['change.moved']['to'] );
	}

	private function come_due() {
		global $wpdb;
		$past = array( 'post_date_gmt' => '2020-01-01 00:00:00' );
		$wpdb->update( $wpdb->posts, $past, array( 'ID' => $this->change ) );
		clean_post_cache( $this->change );
		$this->act_as( null );
		do_action( ChangeApplier::EVENT, $this->change );
		Plugin::service( CopyCleanup::class )->flush();
	}

	private function save( $login, $params ) {
		$this->act_as( $login );
		$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$this->change", $params )->get_status() );
	}

	/** Runs the queue, and gives the data of the webhook's events by their type. */
	private function deliver( ...$seconds ) {
		$this->cron( ...$seconds );
		$events = array_column( self::$receiver->take(), 'json' );
		$this->assertSame( array_unique( array_column( $events, 'type' ) ), array_column( $events, 'type' ) );
		return array_column( $events, 'data', 'type' );
	}
}
