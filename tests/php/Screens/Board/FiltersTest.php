<?php

namespace Copydesk\Tests\Screens\Board;

use Copydesk\Plugin;
use Copydesk\Screens\Board\BoardFilterReader;
use Copydesk\Screens\Board\PostListing;
use PHPUnit\Framework\Attributes\TestWith;

require_once __DIR__ . '/BoardTestCase.php';

final class FiltersTest extends BoardTestCase {
	public function test_filters_by_type_and_people_combine() {
		$assigned = $this->story( 'pitch', 'author', 'contributor' );
		$free     = $this->story( 'draft', 'author' );
		$page     = $this->story( 'pitch', 'editor', 'contributor', null, array( 'post_type' => 'page' ) );
		$assignee = (string) $this->user( 'contributor' );
		$this->act_as( 'editor' );

		$this->assert_shows( array( $page ), array( 'type' => 'page' ) );
		$this->assert_shows( array( $assigned, $free ), array( 'author' => $this->user( 'author' ) ) );
		$this->assert_shows( array( $assigned, $page ), array( 'assignee' => $assignee ) );
		$this->assert_shows( array( $free ), array( 'assignee' => 'none' ) );
		$this->assert_shows(
			array( $assigned ),
			array(
				'assignee' => $assignee,
				'type'     => 'post',
			)
		);
	}

	public function test_a_category_includes_its_children() {
		$sport = wp_insert_term( 'Sport & Games', 'category' )['term_id'];
		$chess = wp_insert_term( 'Chess', 'category', array( 'parent' => $sport ) )['term_id'];
		$both  = $this->post( 'pitch', array( 'post_category' => array( $sport, $chess ) ) );
		$child = $this->post( 'pitch', array( 'post_category' => array( $chess ) ) );
		$this->post();
		$this->act_as( 'editor' );

		$this->assert_shows( array( $both, $child ), array( 'category' => $sport ) );
		$this->assert_shows( array(), array( 'category' => 999999 ) );
		$this->assertSame(
			array(
				array(
					'value' => "$sport",
					'label' => 'Sport & Games',
				),
			),
			$this->rest(
				'GET',
				'/copydesk/v1/board/choices',
				array(
					'filter' => 'category',
					'search' => 't & g',
				)
			)->get_data()
		);
	}

	#[TestWith( array( 'HARBOUR' ) )]
	#[TestWith( array( ' wall   harbour ' ) )]
	#[TestWith( array( 'Q&A' ) )]
	#[TestWith( array( '%' ) )]
	#[TestWith( array( '_' ) )]
	#[TestWith( array( "mayor's" ) )]
	#[TestWith( array( '校正' ) )]
	#[TestWith( array( '0' ) )]
	public function test_a_search_finds_each_word_as_typed( $search ) {
		$match = $this->post(
			'pitch',
			array(
				'post_title'   => 'Harbour Q&A',
				'post_excerpt' => '校正中',
				'post_content' => "The mayor's wall is 100% a_b.",
			)
		);
		$this->post( 'pitch', array( 'post_title' => 'Another wall' ) );
		$this->act_as( 'editor' );

		$this->assert_shows( array( $match ), array( 'search' => $search ) );
	}

	#[TestWith( array( PostListing::MAX_PINNED ) )]
	#[TestWith( array( PostListing::MAX_PINNED + 2 ) )]
	public function test_a_search_counts_and_pages_many_matches( $count ) {
		global $wpdb;
		$row = array(
			'post_title'  => 'Ferry',
			'post_status' => 'pitch',
		) + array_fill_keys(
			array( 'post_content', 'post_excerpt', 'to_ping', 'pinged', 'post_content_filtered' ),
			''
		);
		for ( $made = 0; $made < $count; $made++ ) {
			$wpdb->insert( $wpdb->posts, $row );
		}
		$newest = $wpdb->insert_id;
		$this->story( 'pitch' );
		$this->act_as( 'editor' );

		$column = $this->columns( array( 'search' => 'ferry' ) )['pitch'];
		$this->assertSame( $count, $column['count'] );
		$this->assertSame( range( $newest, $newest - 19 ), array_column( $column['cards'], 'id' ) );
	}

	#[TestWith( array( array( 'author' => 'x' ) ) )]
	#[TestWith( array( array( 'assignee' => '1 OR 1' ) ) )]
	#[TestWith( array( array( 'category' => -1 ) ) )]
	#[TestWith( array( array( 'search' => array( 'a' ) ) ) )]
	#[TestWith( array( array( 'workflow' => array( 'a' ) ) ) )]
	#[TestWith( array( array( 'waiting' => 'perhaps' ) ) )]
	#[TestWith( array( array( 'pages' => array( 'pitch' => 0 ) ) ) )]
	public function test_a_bad_value_is_refused_by_rest_and_ignored_in_a_link( $params ) {
		$this->act_as( 'editor' );

		$this->assertSame(
			'rest_invalid_param',
			$this->rest( 'GET', '/copydesk/v1/board', $params )->get_data()['code']
		);
		$this->assertSame(
			array( 'workflow' => 'default' ),
			array_filter( Plugin::service( BoardFilterReader::class )->from( $params )->to_array() )
		);
	}
}
