<?php

namespace Copydesk\Tests\Features\Changes;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\ChangeTable;
use Copydesk\Features\Changes\Copies\CopyCleanup;
use Copydesk\Features\Changes\Copies\CopyParking;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Platform\Package;
use Copydesk\Plugin;

final class CopyTest extends ChangeTestCase {
	public function test_a_change_is_a_post_of_the_same_type_with_no_slug_at_the_starting_step() {
		$live = $this->live(
			array(
				'post_type'    => 'page',
				'post_content' => self::blocks(
					'a\\b',
					self::EMBED
				),
			)
		);
		$id   = $this->propose( $live, 'editor' );
		$copy = $this->stored( $id );

		$this->assertSame(
			array( 'page', 'pending', '', self::NO_DATE ),
			array( $copy->post_type, $copy->post_status, $copy->post_name, $copy->post_date_gmt )
		);
		$this->assertContent( array( 'a\\b', self::EMBED ), $id );
		$this->assertSame(
			array( $id, null ),
			array( $this->state( $live )['change'], $this->state( $live )['change_of'] )
		);
		$this->assertSame(
			array( null, $live ),
			array( $this->state( $id )['change'], $this->state( $id )['change_of'] )
		);
		$this->assertStringContainsString( 'proposed change to “A story”', $this->notice_text( $id ) );
		$this->assertStringContainsString(
			wp_get_current_user()->display_name . ' has proposed',
			$this->notice_text( $live )
		);

		$this->edit( $id, array( 'slug' => 'a-story' ) );
		$this->update( $id, array( 'post_type' => 'post' ) );
		$this->assertSame(
			array( '', 'page', 'a-story' ),
			array( $this->stored( $id )->post_name, $this->stored( $id )->post_type, $this->stored( $live )->post_name )
		);
	}

	public function test_only_someone_who_may_edit_a_live_post_can_propose() {
		$live  = $this->live();
		$draft = $this->post( 'draft' );
		$tries = array(
			array( null, $live, 401 ),
			array( 'contributor', $live, 403 ),
			array( 'editor', $draft, 400 ),
			array( 'editor', 999999, 404 ),
		);
		foreach ( $tries as list( $login, $id, $status ) ) {
			$this->act_as( $login );
			$this->assertSame( $status, $this->rest( 'POST', "/copydesk/v1/posts/$id/change" )->get_status() );
		}
		$this->assertSame( 404, $this->rest( 'GET', "/copydesk/v1/posts/$live/change" )->get_status() );
		$this->assertSame(
			400,
			$this->rest( 'POST', "/copydesk/v1/posts/$live/change", array( 'edits' => array( 'title' => array() ) ) )
				->get_status()
		);
		$this->assertNull( $this->open_change( $live ) );
	}

	public function test_two_people_get_the_same_change_and_both_can_edit_it() {
		$live = $this->live();
		$id   = $this->propose( $live, 'editor' );

		$this->assertSame( $id, $this->propose( $live, 'author' ) );
		$this->edit( $id, array( 'title' => 'Mine too' ) );
		$this->assertSame( 403, $this->rest( 'DELETE', "/copydesk/v1/posts/$live/change" )->get_status() );
		$this->assertFalse( user_can( $this->user( 'contributor' ), 'read_post', $id ) );
		// Without the lock, the index decides.
		$this->assertNull(
			Plugin::service( Changes::class )->add( $this->post( 'draft' ), get_post( $live ), new PostVersion() )
		);
	}

	public function test_the_live_posts_author_saves_a_colleagues_change_by_form_but_cannot_hand_it_on() {
		$id = $this->propose( $this->live(), 'editor' );
		$this->act_as( 'author' );
		$this->classic( $id, array( 'content' => 'Mine too.' ) );
		$row = $this->stored( $id );
		$this->assertSame( 'Mine too.', $row->post_content );
		$this->assertSame( $this->user( 'editor' ), (int) $row->post_author );

		$this->edit( $id, array( 'author' => $this->user( 'editor' ) ) );
		$this->assertSame( 403, $this->save( $id, array( 'author' => $this->user( 'admin' ) ) )->get_status() );
	}

	public function test_a_duplicate_with_the_same_meta_and_guid_claims_nothing() {
		$live = $this->live();
		$id   = $this->propose( $live, 'editor' );
		foreach ( array( $live, $id ) as $original ) {
			$clone = $this->post(
				'pending',
				array(
					'guid'       => get_post( $original )->guid,
					'meta_input' => array_map( 'current', get_post_meta( $original ) ),
				)
			);
			$this->assertSame(
				array( null, null ),
				array( $this->state( $clone )['change'], $this->state( $clone )['change_of'] )
			);
		}
	}

	public function test_a_copy_is_never_live_on_any_route() {
		$live   = $this->live();
		$heard  = array();
		$routes = array(
			fn ( $id ) => $this->move( $id, 'publish' ),
			fn ( $id ) => $this->edit( $id, array( 'status' => 'publish' ) ),
			fn ( $id ) => $this->update( $id, array( 'post_status' => 'publish' ) ),
			fn ( $id ) => $this->classic(
				$id,
				array(
					'publish' => 'Publish',
					'content' => 'Words.',
				)
			),
			fn ( $id ) => $this->bulk_edit( array( $id ), 'publish' ),
		);
		add_action(
			'transition_post_status',
			static function ( $status, $earlier, $post ) use ( $live, &$heard ) {
				$heard[] = $post->ID === $live || 'revision' === $post->post_type ? 'other' : $status;
			},
			10,
			3
		);
		foreach ( $routes as $number => $route ) {
			$id = $this->propose( $live, 'editor' );
			$this->edit( $id, array( 'title' => "Route $number" ) );
			$route( $id );
			$this->end_request();
			$this->assertSame(
				array( "Route $number", null ),
				array( $this->stored( $live )->post_title, $this->stored( $id ) )
			);
		}
		$this->assertSame( array(), array_intersect( $heard, array( 'publish', 'future', 'private' ) ) );

		$id = $this->propose( $live, 'editor' );
		$this->assertSame( array( 'change_held' ), $this->blocker_codes( $this->move( $id, 'private' ) ) );
		$this->edit( $id, array( 'title' => 'By code' ) );
		wp_publish_post( $id );
		$this->end_request();
		$this->assertSame(
			array( 'By code', null ),
			array( $this->stored( $live )->post_title, $this->stored( $id ) )
		);
	}

	public function test_a_copy_is_not_published_once_its_type_has_no_workflow() {
		$id = $this->propose( $this->live() );
		$this->workflow( array( 'post_types' => array( 'page' ) ) );
		$this->edit( $id, array( 'status' => 'publish' ) );
		$this->assertSame(
			array( 'pending', '' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_name )
		);
	}

	public function test_copies_stay_out_of_pickers_searches_and_exports_but_show_at_their_step() {
		$this->workflow( array( 'change_starts_at' => 'draft' ) );
		$live = $this->live( array( 'post_type' => 'page' ) );
		$id   = $this->propose( $live, 'admin' );
		$ids  = fn ( $route, $params ) => array_column( $this->ok( $this->rest( 'GET', $route, $params ) ), 'id' );

		$this->assertNotContains( $id, $ids( '/wp/v2/pages', array( 'status' => 'publish,draft' ) ) );
		$this->assertNotContains( $id, $ids( '/wp/v2/pages', array( 'status' => 'any' ) ) );
		$this->assertSame(
			array( $live ),
			$ids(
				'/wp/v2/search',
				array(
					'search'  => 'A story',
					'subtype' => 'page',
				)
			)
		);
		$this->assertNotContains(
			$id,
			array_column( get_pages( array( 'post_status' => array( 'publish', 'draft' ) ) ), 'ID' )
		);
		$this->assertContains( $id, $ids( '/wp/v2/pages', array( 'status' => 'draft' ) ) );

		require_once ABSPATH . 'wp-admin/includes/export.php';
		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- It sends headers.
		$export = $this->printed( static fn () => @export_wp( array( 'content' => 'page' ) ) );
		$this->assertStringContainsString( "<wp:post_id>$live<", $export );
		$this->assertStringNotContainsString( "<wp:post_id>$id<", $export );
	}

	public function test_copies_stay_out_of_menus_and_sitemaps() {
		$live = $this->live( array( 'post_type' => 'page' ) );
		$id   = $this->propose( $live, 'admin' );
		require_once ABSPATH . 'wp-admin/includes/nav-menu.php';
		set_current_screen( 'nav-menus' );
		$search = array(
			'type'            => 'quick-search-posttype-page',
			'q'               => 'A story',
			'response-format' => 'json',
		);
		$found  = $this->printed( static fn () => _wp_ajax_menu_quick_search( $search ) );
		$this->assertStringContainsString( "\"ID\":$live,", $found );
		$this->assertStringNotContainsString( "\"ID\":$id,", $found );

		$urls = array_column( ( new \WP_Sitemaps_Posts() )->get_url_list( 1, 'page' ), 'loc' );
		$this->assertContains( get_permalink( $live ), $urls );
		$this->assertNotContains( get_permalink( $id ), $urls );
	}

	public function test_opening_an_address_makes_no_copy() {
		$this->workflow( array( 'review_live_edits' => true ) );
		$live = $this->live();
		$this->act_as( 'editor' );
		$this->state( $live );
		$this->assertSame( 404, $this->rest( 'GET', "/copydesk/v1/posts/$live/change" )->get_status() );

		$query    = array(
			'post'     => $live,
			'_wpnonce' => wp_create_nonce( 'copydesk_propose_change' ),
		);
		$_GET     = $query;
		$_REQUEST = $query;
		add_filter( 'wp_die_handler', static fn () => static fn () => throw new \RuntimeException( 'Refused' ) );
		try {
			do_action( 'admin_post_copydesk_propose_change' );
		} catch ( \RuntimeException $error ) {
			$this->assertSame( 'Refused', $error->getMessage() );
		}
		$this->assertNull( $this->open_change( $live ) );
	}

	public function test_a_sticky_copy_is_not_in_the_list_that_visitors_load() {
		global $wpdb;
		$stored = static fn () => maybe_unserialize(
			$wpdb->get_var( "SELECT option_value FROM $wpdb->options WHERE option_name = 'sticky_posts'" )
		);
		$live   = $this->live();
		stick_post( $live );
		$id = $this->propose( $live, 'editor' );
		$this->assertSame( array( true, array( $live ) ), array( is_sticky( $id ), $stored() ) );

		$this->assertFalse( $this->edit( $id, array( 'sticky' => false ) )['sticky'] );
		$this->assertSame( array( $live ), $stored() );
		$this->apply( $id );
		$this->assertSame( array( array(), array() ), array( $stored(), get_option( 'sticky_posts' ) ) );
	}

	public function test_an_untouched_copy_shows_no_difference_and_offers_no_slug() {
		$id = $this->propose( $this->live() );
		$this->assertSame( '', $this->edit( $id, array( 'slug' => 'new' ) )['permalink_template'] );
		$this->assertSame(
			$this->state( $id )['fingerprint'],
			apply_filters( 'copydesk_internal_compare_with', null, 'live', get_post( $id ) )->fingerprint()
		);
	}

	public function test_the_record_of_an_applied_change_goes_with_its_live_post() {
		list( $gone, $kept ) = array( $this->live(), $this->live() );
		$ids                 = array( $this->propose( $gone ), $this->propose( $kept ) );
		array_map( $this->apply( ... ), $ids );
		wp_delete_post( $gone, true );
		Plugin::service( CopyCleanup::class )->sweep();
		$live_id = static fn ( $id ) => Plugin::service( Changes::class )->read( 'post_id', $id )?->live_id;
		$this->assertSame( array( null, $kept ), array_map( $live_id, $ids ) );
	}

	public function test_discarding_can_be_undone_unless_another_change_is_open() {
		$live = $this->live();
		$id   = $this->propose( $live );
		$this->edit( $id, array( 'title' => 'Second thoughts' ) );
		$this->ok( $this->rest( 'DELETE', "/copydesk/v1/posts/$live/change" ) );
		$this->assertSame( array( 'trash', null ), array( get_post_status( $id ), $this->state( $live )['change'] ) );

		$other = $this->propose( $live );
		$this->assertSame(
			409,
			$this->rest( 'POST', "/copydesk/v1/posts/$live/change", array( 'restore' => $id ) )->get_status()
		);
		$this->assertSame(
			array( 'change_held' ),
			$this->blocker_codes( $this->save( $id, array( 'status' => 'pending' ) ) )
		);

		wp_delete_post( $other, true );
		$this->assertSame( $id, $this->propose( $live, 'author', array( 'restore' => $id ) ) );
		$this->assertSame(
			array( 'pending', '', $id ),
			array( get_post_status( $id ), $this->stored( $id )->post_name, $this->state( $live )['change'] )
		);
		$this->apply( $id );
		$this->assertSame( 'Second thoughts', $this->stored( $live )->post_title );
	}

	public function test_an_untouched_copy_is_swept_away_after_a_day() {
		global $wpdb;
		list( $untouched, $saved, $built, $young ) = array_map(
			fn () => $this->propose( $this->live() ),
			range( 1, 4 )
		);
		$this->edit( $saved, array( 'title' => 'Edited' ) );
		update_post_meta( $built, '_elementor_data', '[1]' );
		$wpdb->query(
			$wpdb->prepare(
				"UPDATE %i SET date_gmt = '2024-01-01 00:00:00' WHERE post_id <> %d",
				ChangeTable::name(),
				$young
			)
		);

		Plugin::service( CopyCleanup::class )->sweep();
		$this->assertSame(
			array( false, 'pending', 'pending', 'pending' ),
			array_map( 'get_post_status', array( $untouched, $saved, $built, $young ) )
		);
	}

	public function test_with_the_plugin_off_a_copy_is_no_draft_and_it_comes_back_whole() {
		$this->workflow( array( 'change_starts_at' => 'assigned' ) );
		$id     = $this->propose( $this->live() );
		$before = $this->stored( $id );

		deactivate_plugins( plugin_basename( Package::file() ) );
		$this->assertFalse( post_type_exists( $this->stored( $id )->post_type ) );
		$this->assertNull( activate_plugin( plugin_basename( Package::file() ) ) );
		$this->assertEquals( $before, $this->stored( $id ) );
	}

	public function test_erasing_the_data_deletes_copies_and_keeps_their_uploads() {
		$live  = $this->live();
		$id    = $this->propose( $live );
		$image = $this->image( $id );
		Plugin::service( CopyParking::class )->park();
		Plugin::service( CopyParking::class )->erase();
		$this->assertSame(
			array( null, 'publish', $live ),
			array( $this->stored( $id ), get_post_status( $live ), (int) $this->stored( $image )->post_parent )
		);
	}

	public function test_an_ordinary_post_asks_nothing_of_the_table() {
		$this->propose( $this->live() );
		$other   = $this->live();
		$queries = array();
		$this->act_as( 'editor' );
		add_filter(
			'query',
			static function ( $sql ) use ( &$queries ) {
				$queries[] = $sql;
				return $sql;
			}
		);
		$this->edit( $other, array( 'title' => 'Edited' ) );
		$this->assertNotEmpty( $queries );
		$this->assertSame( array(), preg_grep( '/copydesk_changes/', $queries ) );
	}
}
