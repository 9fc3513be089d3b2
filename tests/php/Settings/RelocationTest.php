<?php

namespace Copydesk\Tests\Settings;

use Copydesk\Features\History\HistoryEntries;
use Copydesk\Platform\BulkStatus;
use Copydesk\Plugin;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Relocation\Relocation;
use Copydesk\Settings\Settings;
use Copydesk\Tests\TestCase;
use RuntimeException;

final class RelocationTest extends TestCase {
	use Documents;

	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'admin' );
	}

	private function statuses( ...$post_ids ) {
		return array_map( fn ( $id ) => $this->stored( $id )->post_status, $post_ids );
	}

	/** Saves, and dies at the nth query that matches. */
	private function die_saving( $document, $relocate, $pattern, $nth = 1 ) {
		$die = static function ( $query ) use ( $pattern, &$nth ) {
			return preg_match( $pattern, $query ) && 0 === --$nth ? throw new RuntimeException( 'Died.' ) : $query;
		};
		add_filter( 'query', $die );
		try {
			Plugin::service( SettingsWriter::class )->save( $document, $relocate );
		} catch ( RuntimeException ) {
			remove_filter( 'query', $die );
		}
		$this->assertSame( 0, $nth );
		$this->next_request();
	}

	public function test_posts_of_a_deleted_status_go_where_they_are_told_quietly_and_with_a_history() {
		$post   = $this->post( 'assigned' );
		$page   = $this->post( 'assigned', array( 'post_type' => 'page' ) );
		$other  = $this->post( 'pitch' );
		$before = $this->stored( $post );

		$response = $this->put(
			$this->without_status( 'assigned' ) + array(
				'relocate' => array(
					'assigned'      => 'draft',
					'page/assigned' => 'pending',
				),
			)
		);

		$this->assertSame( '0', $response->get_headers()['X-Copydesk-Relocating'] );
		$this->assertSame( array( 'draft', 'pending', 'pitch' ), $this->statuses( $post, $page, $other ) );
		$this->assertSame(
			array( 'post_status' => 'draft' ),
			array_diff_assoc( (array) $this->stored( $post ), (array) $before )
		);
		$this->assertSame( 'draft', get_post_status( $post ) );
		$entry = Plugin::service( HistoryEntries::class )->latest( array( $post ) )[ $post ];
		$this->assertSame(
			array( 'assigned', 'draft', 'settings', get_current_user_id() ),
			array( $entry->from, $entry->to, $entry->route, $entry->user_id )
		);
		$this->assertSame( array( array(), array() ), array( $this->moved, $this->mail ) );
		$this->assertNull( get_post_status_object( 'assigned' ) );
		$this->assertFalse( get_option( Relocation::OPTION ) );
		$this->assertFalse( wp_next_scheduled( Relocation::CRON ) );
	}

	public function test_untold_they_go_to_the_nearest_earlier_step_or_the_first() {
		$posts = array( $this->post( 'in-progress' ), $this->post( 'pitch' ) );

		$this->put( $this->without_step( 'in-progress' ) );
		$this->assertSame( array( 'assigned', 'pitch' ), $this->statuses( ...$posts ) );

		$this->put( $this->without_status( 'pitch' ) );
		$this->assertSame( array( 'assigned', 'assigned' ), $this->statuses( ...$posts ) );
	}

	public function test_untold_they_do_not_get_past_a_step_that_the_same_save_moves_up() {
		$post  = $this->post( 'in-progress' );
		$steps = array_map( static fn ( $status ) => compact( 'status' ), array( 'pitch', 'pending', 'assigned' ) );

		$this->put( $this->document( array( 'workflows.0.steps' => $steps ) ) );

		$this->assertSame( array( 'pitch' ), $this->statuses( $post ) );
	}

	public function test_a_type_that_loses_its_workflow_keeps_only_wordpress_statuses() {
		$pages = array_map(
			fn ( $status ) => $this->post( $status, array( 'post_type' => 'page' ) ),
			array( 'pitch', 'pending', 'publish' )
		);
		$post  = $this->post( 'pitch' );

		$this->put( $this->document( array( 'workflows.0.post_types' => array( 'post' ) ) ) );

		$this->assertSame( array( 'pitch', 'draft', 'pending', 'publish' ), $this->statuses( $post, ...$pages ) );
	}

	public function test_a_deleted_status_takes_posts_of_types_without_a_workflow_unless_it_is_another_plugins() {
		register_post_type( 'ticket' );
		register_post_status( 'assigned' );
		$tickets = array(
			$this->post( 'pitch', array( 'post_type' => 'ticket' ) ),
			$this->post( 'assigned', array( 'post_type' => 'ticket' ) ),
		);

		$this->put( $this->without_status( 'assigned' ) );
		$this->put( $this->without_status( 'pitch' ) );

		$this->assertSame( array( 'draft', 'assigned' ), $this->statuses( ...$tickets ) );
	}

	public function test_a_trashed_post_is_restored_to_the_new_place() {
		$post = $this->post( 'assigned' );
		wp_trash_post( $post );

		$this->put( $this->without_status( 'assigned' ) + array( 'relocate' => array( 'assigned' => 'in-progress' ) ) );

		$this->assertSame( array( 'trash' ), $this->statuses( $post ) );
		$this->assertSame( 'in-progress', get_post_meta( $post, '_wp_trash_meta_status', true ) );
	}

	public function test_a_destination_must_be_a_step_so_nothing_is_published_or_lost() {
		$post   = $this->post( 'assigned' );
		$before = $this->raw_option();
		foreach ( array( 'publish', 'trash', 'assigned', 'nope', array( 'draft' ) ) as $to ) {
			$response = $this->put(
				$this->without_status( 'assigned' ) + array( 'relocate' => array( 'assigned' => $to ) )
			);
			$this->assertSame( 'relocate[assigned]', $response->get_data()['data']['field'] );
		}
		$this->assertSame( array( 'assigned' ), $this->statuses( $post ) );
		$this->assertSame( $before, $this->raw_option() );
	}

	public function test_posts_may_stay_at_a_status_that_still_exists() {
		$post = $this->post( 'assigned' );

		$this->put( $this->without_step( 'assigned' ) + array( 'relocate' => array( 'assigned' => 'assigned' ) ) );

		$this->assertCount( 4, Plugin::service( Settings::class )->get()['workflows'][0]['steps'] );
		$this->assertSame( array( 'assigned' ), $this->statuses( $post ) );
	}

	public function test_a_step_that_code_puts_back_keeps_its_posts() {
		$post = $this->post( 'assigned' );
		add_filter( 'copydesk_status_order', static fn () => array( 'pitch', 'assigned', 'pending' ) );

		$this->assertSame( 200, $this->put( $this->without_step( 'assigned' ) )->get_status() );
		$this->assertSame( array( 'assigned' ), $this->statuses( $post ) );
	}

	public function test_posts_stay_listed_when_the_request_dies_half_way_and_cron_finishes() {
		global $wpdb;
		$post = $this->post( 'assigned' );
		for ( $count = 1; $count <= BulkStatus::BATCH; $count *= 2 ) {
			$wpdb->query(
				"INSERT INTO $wpdb->posts (post_type, post_status, post_title, post_content, post_excerpt, to_ping,
				pinged, post_content_filtered)
				SELECT post_type, post_status, post_title, post_content, post_excerpt, to_ping, pinged,
				post_content_filtered FROM $wpdb->posts WHERE post_status = 'assigned'"
			);
		}

		$this->die_saving( $this->without_status( 'assigned' ), array(), "/^UPDATE $wpdb->posts/", 2 );

		$left = Plugin::service( BulkStatus::class )->find( 'assigned', null );
		$this->assertCount( $count - BulkStatus::BATCH, $left );
		$this->assertSame( count( $left ), Plugin::service( Relocation::class )->remaining() );
		$this->assertTrue( $this->is_listed( $left[0] ) );
		$this->assertSame( 'Assigned', get_post_status_object( 'assigned' )->label );
		$this->assertIsInt( wp_next_scheduled( Relocation::CRON ) );

		do_action( Relocation::CRON );
		$this->next_request();

		$this->assertSame( array( 'pitch', 'pitch' ), $this->statuses( $post, $left[0] ) );
		$this->assertNull( get_post_status_object( 'assigned' ) );
		$this->assertSame(
			$count,
			(int) $wpdb->get_var( "SELECT COUNT(*) FROM {$wpdb->prefix}copydesk_history WHERE route = 'settings'" )
		);
	}

	public function test_nothing_moves_when_the_request_dies_before_the_settings_are_stored() {
		$post = $this->post( 'assigned', array( 'post_type' => 'ticket' ) );

		$this->die_saving( $this->without_status( 'assigned' ), array(), "/^UPDATE .*'copydesk_settings'$/s" );
		$this->settings( array( 'publish_guard' => false ) );

		$this->assertSame( array( 'assigned' ), $this->statuses( $post ) );
		$this->assertFalse( get_option( Relocation::OPTION ) );
	}

	public function test_posts_on_their_way_follow_a_destination_that_is_deleted_too() {
		global $wpdb;
		$post = $this->post( 'assigned' );
		$this->die_saving(
			$this->without_status( 'assigned' ),
			array( 'assigned' => 'in-progress' ),
			"/^UPDATE $wpdb->posts/"
		);

		Plugin::service( SettingsWriter::class )
			->save( $this->without_status( 'in-progress' ), array( 'in-progress' => 'pending' ) );

		$this->assertSame( array( 'pending' ), $this->statuses( $post ) );
	}
}
