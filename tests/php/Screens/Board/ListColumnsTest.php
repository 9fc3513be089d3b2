<?php

namespace Copydesk\Tests\Screens\Board;

use PHPUnit\Framework\Attributes\TestWith;

require_once __DIR__ . '/BoardTestCase.php';

final class ListColumnsTest extends BoardTestCase {
	protected function setUp(): void {
		parent::setUp();
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		$GLOBALS['hook_suffix'] = 'edit.php'; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- As wp-admin does.
	}

	protected function tearDown(): void {
		$GLOBALS['wp_the_query']->init();
		remove_filter( 'the_title', 'esc_html' );
		parent::tearDown();
	}

	private function table( $type ) {
		set_current_screen( "edit-$type" );
		return _get_list_table( 'WP_Posts_List_Table', array( 'screen' => "edit-$type" ) );
	}

	/** The text of a column's cells, as the list screen prints them. */
	private function cells( $column, $type = 'post', $query = array() ) {
		$_GET     = $query + array( 'post_type' => $type );
		$_REQUEST = $query;
		$table    = $this->table( $type );
		do_action( 'load-edit.php' ); // phpcs:ignore WordPress.NamingConventions.ValidHookName -- Core's.
		$table->prepare_items();
		preg_match_all(
			"~<td class='$column [^>]*>(.*?)</td>~s",
			$this->printed( $table->display_rows( ... ) ),
			$cells
		);
		return array_map( 'wp_strip_all_tags', $cells[1] );
	}

	public function test_only_types_with_a_workflow_get_the_columns() {
		register_post_type( 'invoice', array( 'show_ui' => true ) );
		$this->act_as( 'editor' );

		foreach ( array( 'post', 'page' ) as $type ) {
			$this->assertSame(
				array( 'author', 'copydesk_assignee', 'copydesk_due_date' ),
				array_slice( array_keys( $this->table( $type )->get_columns() ), 2, 3 )
			);
		}
		$this->assertSame( array( 'cb', 'title', 'date' ), array_keys( $this->table( 'invoice' )->get_columns() ) );
	}

	public function test_cells_show_the_fields_and_sort_by_due_date() {
		global $wpdb;
		$wpdb->update(
			$wpdb->users,
			array( 'display_name' => '<b>Con</b>' ),
			array( 'ID' => $this->user( 'contributor' ) )
		);
		$this->story( 'pitch', 'author', 'editor', '2098-05-06' );
		$this->story( 'draft', 'author', 'contributor', '2001-02-03' );
		$this->act_as( 'editor' );
		$sorted = fn ( $column, $order ) => $this->cells(
			$column,
			'post',
			array(
				'orderby' => 'copydesk_due_date',
				'order'   => $order,
			)
		);

		$this->assertSame(
			array( '&lt;b&gt;Con&lt;/b&gt;', 'Editor', '&#8212;No assignee' ),
			$sorted( 'copydesk_assignee', 'asc' )
		);
		$this->assertSame(
			array( 'May 6, 2098', 'Feb 3, 2001 Overdue', '&#8212;No due date' ),
			$sorted( 'copydesk_due_date', 'desc' )
		);
	}

	public function test_the_fields_of_a_colleagues_post_stay_hidden() {
		$this->story( 'pitch', 'editor', 'admin' );
		$this->story( 'publish', 'editor', 'admin' );
		$this->story( 'pitch', 'author', 'editor' );
		$this->act_as( 'author' );
		$cells = $this->cells( 'copydesk_assignee', 'post', array( 'all_posts' => '1' ) );

		$this->assertCount( 4, $cells );
		$this->assertSame( array( 'Editor' ), array_values( array_filter( $cells ) ) );
	}

	#[TestWith( array( 'post' ) )]
	#[TestWith( array( 'page' ) )]
	public function test_the_columns_add_one_query_however_many_rows( $type ) {
		foreach ( range( 1, 8 ) as $number ) {
			$this->story( 'draft', 'editor', "reader$number", '2098-05-06', array( 'post_type' => $type ) );
		}
		$this->act_as( 'editor' );
		$list = fn () => $this->cells( 'copydesk_assignee', $type );
		$this->assertContains( 'reader8', $list() );
		$this->story( 'draft', 'editor', null, null, array( 'post_type' => $type ) );
		$with = $this->queries( $list );
		remove_all_actions( "manage_{$type}s_custom_column" );

		$this->assertSame( $this->queries( $list ) + 1, $with );
	}
}
