<?php

namespace Copydesk\Tests\Screens\Timeline;

use Copydesk\Features\Discussion\Comments;
use Copydesk\Plugin;
use Copydesk\Tests\Moves\Signoff\SignoffTestCase;

final class TimelineTest extends SignoffTestCase {
	public function test_it_has_moves_with_their_route_approvals_and_comments() {
		$id    = $this->post( 'in-progress' );
		$agent = static fn () => 'ability';
		add_filter( 'copydesk_internal_route', $agent, 99 );
		$this->assert_move( array(), 'author', $id, 'draft' );
		remove_filter( 'copydesk_internal_route', $agent, 99 );
		$this->assert_move( array(), 'editor', $id, 'pending', array( 'note' => 'Fine.' ) );
		$this->rewrite( 'author', $id );
		$this->rest(
			'POST',
			"/copydesk/v1/posts/$id/discussion",
			array( 'text' => '@editor @nobody https://example.com' )
		);

		$timeline = $this->timeline( 'author', $id );
		$shown    = array_map(
			static fn ( $item ) => implode(
				'|',
				array( $item['summary'], $item['who'], ...$item['remarks'], ...array_column( $item['parts'], 'text' ) )
			),
			$timeline['items']
		);
		$this->assertSame( '|Author|@Editor| |@nobody| |https://example.com', $shown[0] );
		$this->assertEqualsCanonicalizing(
			array(
				'From Draft to Pending Review|Editor|Fine.',
				'Approved at Draft|Editor|out of date',
				'From In Progress to Draft|Author|by an agent or automation',
			),
			array_slice( $shown, 1 )
		);
		$this->assertSame(
			array( 'mention', 'text', 'text', 'text', 'link' ),
			array_column( $timeline['items'][0]['parts'], 'type' )
		);
		$this->assertSame(
			array( true, 'Author and Editor' ),
			array( $timeline['following'], $timeline['followers'] )
		);
		$this->assertNotNull( $timeline['items'][0]['own'] );
		$this->assertNull( $this->timeline( 'admin', $id )['items'][0]['own'] );
		$this->assertSame( 'rest_cannot_edit', $this->timeline( 'contributor', $id )['code'] );
	}

	public function test_its_pages_are_in_order_of_time_across_the_kinds() {
		$id = $this->approved();
		foreach ( range( -12, 12 ) as $hours ) {
			$date = gmdate( 'Y-m-d H:i:s', time() + $hours * HOUR_IN_SECONDS + 60 );
			Plugin::service( Comments::class )->import( "old:$hours", $id, 0, 'Gone', 'Words', $date );
		}
		$pages = array( $this->timeline( 'editor', $id ), $this->timeline( 'editor', $id, 2 ) );
		$items = array_merge( ...array_column( $pages, 'items' ) );

		$this->assertSame( array( true, false ), array_column( $pages, 'more' ) );
		$this->assertCount( 27, array_unique( array_column( $items, 'key' ) ) );
		$this->assertSame(
			array( 'comment', 'move', 'approval', 'comment' ),
			array_column( array_slice( $items, 12, 4 ), 'type' )
		);
		$this->assertSame( 'Gone', $items[0]['who'] );
	}

	public function test_heartbeat_tells_of_a_new_comment_to_those_who_can_open_the_post() {
		$id   = $this->post();
		$beat = static fn () =>
			apply_filters( 'heartbeat_received', array(), array( 'copydesk_timeline' => "$id" ), 'post' );
		$seen = $this->timeline( 'author', $id )['stamp'];
		$this->assertSame( $seen, $beat()['copydesk_timeline'] );
		$this->rest( 'POST', "/copydesk/v1/posts/$id/discussion", array( 'text' => 'News' ) );
		$this->assertNotSame( $seen, $beat()['copydesk_timeline'] );
		$this->act_as( 'contributor' );
		$this->assertArrayNotHasKey( 'copydesk_timeline', $beat() );
	}

	public function test_its_stamp_changes_when_an_approval_goes_out_of_date() {
		$id   = $this->approved();
		$seen = $this->timeline( 'author', $id )['stamp'];
		$this->rewrite( 'author', $id );
		$this->assertNotSame( $seen, $this->timeline( 'author', $id )['stamp'] );
	}

	private function timeline( $login, $id, $page = 1 ) {
		$this->act_as( $login );
		return $this->rest( 'GET', "/copydesk/v1/posts/$id/timeline", compact( 'page' ) )->get_data();
	}
}
