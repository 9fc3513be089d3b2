<?php

namespace Copydesk\Tests\Features\History;

use Copydesk\Features\History\HistoryTable;
use Copydesk\Features\History\SendBackFlag;
use Copydesk\Moves\PostState;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;

final class HistoryTest extends TestCase {
	private function history( $id, $params = array() ) {
		return $this->rest( 'GET', "/copydesk/v1/posts/$id/history", $params );
	}

	private function rows( $id ) {
		global $wpdb;
		return $wpdb->get_results(
			$wpdb->prepare( 'SELECT * FROM %i WHERE post_id = %d ORDER BY id', HistoryTable::name(), $id )
		);
	}

	public function test_every_move_is_one_entry_with_its_route_and_saves_are_none() {
		$this->settings( array( 'skip_roles' => array( 'editor' ) ) );
		$id   = $this->post();
		$note = "It's <b>ready</b> \\ 100% 👍\nSecond line";
		$this->act_as( 'author' );
		$this->move( $id, 'assigned', array( 'note' => $note ) );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'title' => 'A plain save' ) );
		$this->move( $id, 'publish' );
		wp_update_post(
			array(
				'ID'          => $id,
				'post_status' => 'in-progress',
			)
		);
		$this->act_as( 'editor' );
		$this->move(
			$id,
			'publish',
			array(
				'skip' => true,
				'note' => 'Breaking.',
			)
		);

		$entries = $this->history( $id )->get_data();
		$this->assertSame(
			array(
				array( 'in-progress', 'publish', $this->user( 'editor' ), 'Breaking.', 'rest', true ),
				array( 'assigned', 'in-progress', $this->user( 'author' ), '', 'php', false ),
				array( 'pitch', 'assigned', $this->user( 'author' ), $note, 'rest', false ),
			),
			array_map(
				static fn ( $each ) => array(
					$each['from'],
					$each['to'],
					$each['user'],
					$each['note'],
					$each['route'],
					$each['skip'],
				),
				$entries
			)
		);
		$this->assertEqualsWithDelta( time(), strtotime( $entries[0]['date_gmt'] . 'Z' ), 10 );

		$page = $this->history(
			$id,
			array(
				'per_page' => 2,
				'page'     => 2,
			)
		);
		$this->assertSame( array( $entries[2] ), $page->get_data() );
		$this->assertEquals(
			array(
				'X-WP-Total'      => 3,
				'X-WP-TotalPages' => 2,
			),
			$page->get_headers()
		);
	}

	public function test_a_note_that_is_too_long_is_refused_with_the_limit() {
		$id = $this->post();
		$this->act_as( 'author' );
		$response = $this->move( $id, 'assigned', array( 'note' => str_repeat( '校', 2001 ) ) );
		$this->assertStringContainsString( '2,000', wp_json_encode( $response->get_data() ) );
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );
		$this->assertSame(
			200,
			$this->move( $id, 'assigned', array( 'note' => str_repeat( '校', 2000 ) ) )->get_status()
		);
	}

	public function test_only_those_who_may_edit_the_post_read_it_whatever_id_they_add() {
		$id  = $this->post( 'publish' );
		$own = $this->post( 'pitch', array( 'post_author' => $this->user( 'contributor' ) ) );
		$this->assertSame( 401, $this->history( $id )->get_status() );
		$this->act_as( 'contributor' );
		$this->assertSame( 403, $this->history( $id, array( 'id' => $own ) )->get_status() );
		$this->assertSame( 404, $this->history( 987654 )->get_status() );
	}

	public function test_it_records_how_long_the_post_stayed_and_goes_with_the_post() {
		global $wpdb;
		list( $id, $other ) = array( $this->post(), $this->post() );
		$wpdb->update(
			HistoryTable::name(),
			array( 'date_gmt' => gmdate( 'Y-m-d H:i:s', time() - 3600 ) ),
			array( 'post_id' => $id )
		);
		$this->act_as( 'author' );
		$this->move( $id, 'assigned' );
		$this->assertEqualsWithDelta( 3600, $this->rows( $id )[1]->stayed, 10 );

		wp_delete_post( $id, true );
		$this->assertSame( array(), $this->rows( $id ) );
		$this->assertCount( 1, $this->rows( $other ) );
	}

	public function test_a_send_back_shows_until_the_post_really_moves_on() {
		$id     = $this->post( 'draft' );
		$reason = static fn () =>
			Plugin::service( PostState::class )->of( get_post( $id ) )['sent_back']['note'] ?? null;
		$this->act_as( 'editor' );
		$this->move( $id, 'pitch', array( 'note' => 'Wrong angle.' ) );
		$this->act_as( 'author' );
		$this->assertSame( 'Wrong angle.', $reason() );
		$this->move( $id, 'assigned' );
		$this->assertNull( $reason() );
		$this->move( $id, 'pitch', array( 'undo' => true ) );
		wp_trash_post( $id );
		wp_untrash_post( $id );
		$this->assertSame( 'Wrong angle.', $reason() );
	}

	public function test_a_send_back_from_before_the_upgrade_still_shows() {
		list( $id, $live, $plain ) = array( $this->post( 'draft' ), $this->post( 'pending' ), $this->post() );
		$this->act_as( 'editor' );
		$this->move( $id, 'pitch', array( 'note' => 'Wrong angle.' ) );
		array_map( fn ( $to ) => $this->move( $live, $to ), array( 'draft', 'pending', 'publish' ) );
		delete_post_meta_by_key( SendBackFlag::KEY );
		get_post_meta( $id );

		// A request may die half way.
		SendBackFlag::backfill( 1 );
		SendBackFlag::backfill( 1 );
		$this->assertSame(
			'Wrong angle.',
			Plugin::service( PostState::class )->of( get_post( $id ) )['sent_back']['note']
		);
		$this->assertSame(
			array( array( '1' ), array(), array() ),
			array_map( static fn ( $each ) => get_post_meta( $each, SendBackFlag::KEY ), array( $id, $live, $plain ) )
		);
	}

	public function test_personal_data_is_exported_and_erased() {
		$id = $this->post();
		$this->act_as( 'author' );
		$this->move( $id, 'assigned', array( 'note' => 'Mine <b>' ) );
		$this->act_as( 'editor' );
		$this->move( $id, 'in-progress', array( 'note' => 'Theirs' ) );

		$export = apply_filters(
			'wp_privacy_personal_data_exporters',
			array()
		)['copydesk-history']['callback']( 'author@example.com', 1 );
		$this->assertCount( 1, $export['data'] );
		$this->assertSame( 'Mine &lt;b&gt;', array_column( $export['data'][0]['data'], 'value', 'name' )['Note'] );

		$erased = apply_filters(
			'wp_privacy_personal_data_erasers',
			array()
		)['copydesk-history']['callback']( 'author@example.com', 1 );
		$this->assertTrue( $erased['items_removed'] );
		$this->assertSame(
			array(
				$this->user( 'editor' ) => 'Theirs',
				0                       => '',
			),
			array_column( $this->history( $id )->get_data(), 'note', 'user' )
		);
	}
}
