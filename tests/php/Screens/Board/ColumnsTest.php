<?php

namespace Copydesk\Tests\Screens\Board;

use Copydesk\Features\History\HistoryTable;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Plugin;
use Copydesk\Screens\Board\Boards;
use Copydesk\Screens\Board\BoardSnapshot;
use Copydesk\Screens\Board\StayMedians;
use Copydesk\Settings\Settings;
use PHPUnit\Framework\Attributes\TestWith;

require_once __DIR__ . '/BoardTestCase.php';

final class ColumnsTest extends BoardTestCase {
	public function test_there_is_a_column_for_each_step_then_scheduled_and_published() {
		$shown = array(
			$this->story( 'pitch' ),
			$this->story( 'pitch' ),
			$this->story( 'pending' ),
			$this->story( 'future' ),
			$this->story( 'publish' ),
		);
		array_map( $this->story( ... ), array( 'private', 'trash', 'auto-draft' ) );
		$this->act_as( 'editor' );

		$this->assertSame(
			array(
				'pitch'       => 2,
				'assigned'    => 0,
				'in-progress' => 0,
				'draft'       => 0,
				'pending'     => 1,
				'future'      => 1,
				'publish'     => 1,
			),
			array_column( $this->columns(), 'count', 'slug' )
		);
		$this->assert_shows( $shown );
	}

	public function test_a_card_has_its_title_people_due_date_and_time_as_plain_text() {
		wp_update_user(
			array(
				'ID'           => $this->user( 'contributor' ),
				'display_name' => 'Salt & Pepper',
			)
		);
		$id       = $this->story(
			'pitch',
			'author',
			'contributor',
			'2001-02-03',
			array( 'post_title' => 'Q&amp;A <b>live</b>' )
		);
		$untitled = $this->story( 'pitch', 'author', null, null, array( 'post_title' => '' ) );
		$this->age( $id, 9 * DAY_IN_SECONDS );
		$this->act_as( 'editor' );
		$cards = $this->cards();

		$this->assertSame(
			array( 'Q&A <b>live</b>', 'Author', 'Salt & Pepper', '9 days' ),
			array(
				$cards[ $id ]['title'],
				$cards[ $id ]['author'],
				$cards[ $id ]['assignee']['name'],
				$cards[ $id ]['stayed'],
			)
		);
		$this->assertSame(
			array(
				'date'    => '2001-02-03',
				'label'   => 'Overdue: Feb 3, 2001',
				'overdue' => true,
			),
			$cards[ $id ]['due']
		);
		$this->assertSame(
			array( '(no title)', null, null ),
			array( $cards[ $untitled ]['title'], $cards[ $untitled ]['assignee'], $cards[ $untitled ]['due'] )
		);
	}

	#[TestWith( array( 'Pacific/Kiritimati' ) )]
	#[TestWith( array( 'Pacific/Pago_Pago' ) )]
	public function test_a_post_is_overdue_once_its_day_has_ended_at_the_site( $zone ) {
		update_option( 'timezone_string', $zone );
		$yesterday = current_datetime()->modify( '-1 day' )->format( 'Y-m-d' );
		$today     = $this->story( 'pitch', 'author', null, current_time( 'Y-m-d' ) );
		$late      = $this->story( 'pitch', 'author', null, $yesterday );
		$scheduled = $this->story( 'future', 'author', null, $yesterday );
		$this->act_as( 'editor' );
		$due = array_column( $this->cards(), 'due', 'id' );

		$this->assertSame( 'Due today', $due[ $today ]['label'] );
		$this->assertSame(
			array( false, true, false ),
			array( $due[ $today ]['overdue'], $due[ $late ]['overdue'], $due[ $scheduled ]['overdue'] )
		);
	}

	public function test_damaged_or_repeated_meta_leaves_one_plain_card() {
		global $wpdb;
		$id = $this->story( 'pitch' );
		foreach ( array(
			array( EditorialFields::DUE_DATE, '2030-02-31' ),
			array( EditorialFields::DUE_DATE, 'soon' ),
			array( EditorialFields::ASSIGNEE, 'a:0:{}' ),
			array( EditorialFields::ASSIGNEE, '999999' ),
		) as $row ) {
			$wpdb->insert(
				$wpdb->postmeta,
				array_combine( array( 'post_id', 'meta_key', 'meta_value' ), array( $id, ...$row ) )
			);
		}
		wp_cache_flush();
		$this->act_as( 'editor' );

		$this->assert_shows( array( $id ), array( 'assignee' => 'none' ) );
		$this->assertSame(
			array( null, null ),
			array( $this->cards()[ $id ]['assignee'], $this->cards()[ $id ]['due'] )
		);
	}

	public function test_the_most_urgent_cards_come_first() {
		$undated = $this->story( 'pitch' );
		$later   = $this->story( 'pitch', 'author', null, '2031-01-01' );
		$sooner  = $this->story( 'pitch', 'author', null, '2030-01-01' );
		$first   = $this->story( 'future', 'author', null, null, array( 'post_date' => '2098-01-01 09:00:00' ) );
		$second  = $this->story( 'future', 'author', null, '2030-01-01' );
		$this->act_as( 'editor' );

		$this->assertSame( array( $sooner, $later, $undated, $first, $second ), array_keys( $this->cards() ) );
	}

	public function test_columns_are_paged_one_by_one_and_keep_a_moved_card_in_view() {
		$ids   = array_map( fn () => $this->story( 'pitch' ), range( 1, BoardSnapshot::PER_PAGE + 2 ) );
		$other = $this->story( 'draft' );
		$this->act_as( 'editor' );
		$second = $this->columns( array( 'pages' => array( 'pitch' => '2' ) ) );

		$this->assertSame(
			array( 22, 2, 2 ),
			array( $second['pitch']['count'], $second['pitch']['page'], $second['pitch']['pages'] )
		);
		$this->assertSame( array( $ids[1], $ids[0] ), array_column( $second['pitch']['cards'], 'id' ) );
		$this->assertSame( array( $other ), array_column( $second['draft']['cards'], 'id' ) );
		$this->assertSame( array( ...array_reverse( array_slice( $ids, 2 ) ), $other ), array_keys( $this->cards() ) );
		$this->assertSame( 2, $this->columns( array( 'pages' => array( 'pitch' => 50 ) ) )['pitch']['page'] );

		$kept = $this->columns( array( 'keep' => $ids[0] ) )['pitch'];
		$this->assertSame( array( $ids[0], 22 ), array( $kept['cards'][0]['id'], $kept['count'] ) );
		$this->assert_shows(
			array(),
			array(
				'keep'   => $ids[0],
				'search' => 'nowhere',
			)
		);
	}

	public function test_an_undone_move_or_a_trip_to_the_trash_does_not_restart_the_clock() {
		$id = $this->story( 'pitch' );
		$this->age( $id, 5 * HOUR_IN_SECONDS );
		$this->act_as( 'editor' );

		$this->move( $id, 'assigned' );
		$this->assertSame( 'under 1 min', $this->cards()[ $id ]['stayed'] );
		$this->move( $id, 'pitch', array( 'undo' => true ) );
		$this->assertSame( '5 hours', $this->cards()[ $id ]['stayed'] );
		wp_trash_post( $id );
		add_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3 );
		wp_untrash_post( $id );
		$this->assertSame( '5 hours', $this->cards()[ $id ]['stayed'] );
	}

	public function test_a_post_whose_move_was_not_recorded_counts_from_its_last_save() {
		global $wpdb;
		update_option( 'timezone_string', 'Asia/Tokyo' );
		$id = $this->story( 'pitch' );
		$wpdb->update(
			$wpdb->posts,
			array(
				'post_status'   => 'draft',
				'post_modified' => wp_date(
					'Y-m-d H:i:s',
					time() - 3 * HOUR_IN_SECONDS
				),
			),
			array( 'ID' => $id )
		);
		clean_post_cache( $id );
		$this->act_as( 'editor' );

		$this->assertSame( '3 hours', $this->cards()[ $id ]['stayed'] );
	}

	public function test_the_median_is_of_the_stays_that_ended_in_the_last_30_days() {
		$this->act_as( 'editor' );
		$stay = function ( $hours, $author = 'author', $fields = array() ) {
			$id = $this->story( 'pitch', $author, null, null, $fields );
			$this->age( $id, $hours * HOUR_IN_SECONDS );
			$this->move( $id, 'assigned' );
			return $id;
		};
		$stay( 1 );
		$stay( 3 );
		$stay( 40, 'editor', array( 'post_type' => 'page' ) );
		$this->age( $stay( 500 ), 31 * DAY_IN_SECONDS );
		$thrown = $this->story( 'pitch' );
		$this->age( $thrown, 900 * HOUR_IN_SECONDS );
		wp_trash_post( $thrown );

		$this->assertSame( '3 hours', $this->columns()['pitch']['median']['label'] );
		$this->assertNull( $this->columns()['assigned']['median'] );
		$this->assertSame( '2 hours', $this->columns( array( 'type' => 'post' ) )['pitch']['median']['label'] );

		$this->move( $stay( 30, 'editor' ), 'pitch', array( 'undo' => true ) );
		$this->assertNull( $this->columns()['assigned']['median'] );
		$this->act_as( 'author' );
		$this->assertSame( '2 hours', $this->columns()['pitch']['median']['label'] );
	}

	public function test_a_busy_sites_medians_are_kept_until_its_history_has_grown() {
		$id     = $this->story( 'draft', 'editor' );
		$record = static function ( $count, $hours ) use ( $id ) {
			global $wpdb;
			$row = $wpdb->prepare(
				"(%d, 'pitch', 'draft', 'move', 'rest', '', %d, %s)",
				$id,
				$hours * HOUR_IN_SECONDS,
				gmdate( 'Y-m-d H:i:s' )
			);
			$wpdb->query(
				// phpcs:ignore WordPress.DB.PreparedSQL -- The row is prepared.
				'INSERT INTO ' . HistoryTable::name()
					. ' (post_id, from_status, to_status, kind, route, note, stayed, date_gmt) VALUES '
					// phpcs:ignore WordPress.DB.PreparedSQL -- The row is prepared.
					. implode( ',', array_fill( 0, $count, $row ) )
			);
		};
		$median = fn () => $this->columns()['pitch']['median']['label'] ?? null;
		$this->act_as( 'editor' );
		$median();
		$quiet = $this->queries( $median );

		$record( StayMedians::MAX_UNCACHED / 2 + 1, 2 );
		$record( StayMedians::MAX_UNCACHED / 2, 9 );
		$this->assertSame( '2 hours', $median() );
		$this->assertSame( $quiet, $this->queries( $median ) );
		$record( 2, 9 );
		$this->assertSame( '2 hours', $median() );
		$record( 30, 9 );
		$this->assertSame( '9 hours', $median() );
		$this->act_as( 'author' );
		$this->assertNull( $median() );
	}

	public function test_each_workflow_has_a_board() {
		$workflows                  = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0]['post_types'] = array( 'post' );
		$workflows[]                = array(
			'id'         => 'site',
			'name'       => 'Site',
			'post_types' => array( 'page' ),
			'steps'      => array( array( 'status' => 'draft' ) ),
		);
		$this->settings( array( 'workflows' => $workflows ) );
		$post = $this->story( 'draft' );
		$page = $this->story( 'draft', 'editor', null, null, array( 'post_type' => 'page' ) );
		$this->act_as( 'editor' );

		$this->assertSame(
			array( 'draft', 'future', 'publish' ),
			array_keys( $this->columns( array( 'workflow' => 'site' ) ) )
		);
		$this->assert_shows( array( $page ), array( 'workflow' => 'site' ) );
		$this->assert_shows( array( $page ), array( 'type' => 'page' ) );
		$this->assert_shows( array( $post ), array( 'workflow' => 'deleted' ) );
		$this->act_as( 'author' );
		$this->assertSame( array( 'default' ), array_column( Plugin::service( Boards::class )->all(), 'key' ) );
	}

	public function test_a_type_with_a_filtered_order_has_its_own_board_and_its_strays_their_own_column() {
		add_filter(
			'copydesk_status_order',
			static fn ( $slugs, $type ) => 'page' === $type ? array( 'pending', 'draft' ) : $slugs,
			10,
			2
		);
		$stray = $this->story( 'pitch', 'editor', null, null, array( 'post_type' => 'page' ) );
		$this->act_as( 'editor' );
		$columns = $this->columns( array( 'workflow' => 'default.page' ) );

		$this->assertSame(
			array(
				'default'      => 'Editorial (Posts)',
				'default.page' => 'Editorial (Pages)',
			),
			array_column( Plugin::service( Boards::class )->all(), 'name', 'key' )
		);
		$this->assertSame( array( 'OUTSIDE', 'pending', 'draft', 'future', 'publish' ), array_keys( $columns ) );
		$this->assertSame(
			array( $stray => 'Pitch' ),
			array_column( $columns['OUTSIDE']['cards'], 'status_label', 'id' )
		);
		$this->assert_shows( array() );
	}

	public function test_slugs_of_digits_are_columns_like_any_other() {
		add_filter(
			'copydesk_statuses',
			static fn ( $all ) => array(
				...array_values( $all ),
				array(
					'slug'  => '2',
					'label' => 'Two',
				),
				array(
					'slug'  => 'd0',
					'label' => 'Encoded',
				),
			)
		);
		add_filter( 'copydesk_status_order', static fn () => array( '2', 'd0' ) );
		do_action( 'update_option_copydesk_settings' );
		$id = $this->story( '2' );
		$this->act_as( 'author' );

		$this->assert_shows(
			array( $id ),
			array(
				'waiting' => '1',
				'keep'    => $id,
			)
		);
		$this->assertSame( array( '2', 'd0', 'future', 'publish' ), array_column( $this->columns(), 'slug' ) );
	}

	public function test_the_number_of_queries_does_not_grow_with_the_cards() {
		$this->approvers( 'pending', array( 'administrator' ), array( 'only_approvers_edit' => true ) );
		$this->story( 'pitch', 'author', 'contributor', '2030-01-01' );
		$count = fn () => array_map(
			fn ( $params ) => $this->queries( fn () => $this->columns( $params ) ),
			array(
				array(),
				array(
					'waiting' => '1',
					'search'  => 'story',
				),
			)
		);
		$this->story( 'pitch', 'author', 'editor' );
		// Cards at a step with approvers need their terms, for the fingerprint.
		$this->story( 'pending' );
		$this->act_as( 'editor' );
		$count();
		$few = $count();

		foreach ( range( 1, 66 ) as $number ) {
			$status = array( 'pitch', 'assigned', 'in-progress', 'draft', 'pending', 'future' )[ $number % 6 ];
			$this->story(
				$status,
				'writer' . $number % 7,
				$number % 5 ? 'reader' . $number % 5 : 'editor',
				'2030-01-01',
				array( 'post_type' => $number % 4 ? 'post' : 'page' )
			);
		}

		$this->assertCount( 69, $this->cards() );
		$this->assertSame( $few, $count() );
	}
}
