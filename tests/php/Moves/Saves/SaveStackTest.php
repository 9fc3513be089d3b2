<?php

namespace Copydesk\Tests\Moves\Saves;

use Copydesk\Moves\Saves\Announcer;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;

final class SaveStackTest extends TestCase {
	private function in_flight() {
		return array_column( Plugin::service( SaveStack::class )->all(), 'post_id' );
	}

	private function save( $post_id, $fields, $fire_after_hooks = true ) {
		return wp_update_post( array( 'ID' => $post_id ) + $fields, true, $fire_after_hooks );
	}

	public function test_nested_saves_stack_up_and_all_end() {
		list( $outer, $inner ) = array( $this->post(), $this->post() );
		$seen                  = array();
		add_action(
			'save_post_post',
			function ( $id ) use ( $outer, $inner, &$seen ) {
				$seen[] = $this->in_flight();
				if ( $id === $outer ) {
					$this->save( $inner, array( 'post_status' => 'assigned' ) );
				}
			}
		);
		$this->save( $outer, array( 'post_status' => 'assigned' ) );

		$this->assertSame( array( array( $outer ), array( $outer, $inner ) ), $seen );
		$this->assertSame( array( $inner, $outer ), array_column( $this->moved, 'post_id' ) );
		$this->assertSame( array(), $this->in_flight() );
	}

	public function test_a_save_that_dies_after_its_row_is_announced_at_shutdown() {
		$id = $this->post( 'pitch', array( 'post_type' => 'page' ) );
		$this->save(
			$id,
			array(
				'post_status'   => 'assigned',
				'page_template' => 'missing.php',
			)
		);
		$this->assertSame( array( array(), array( $id ) ), array( $this->moved, $this->in_flight() ) );

		Plugin::service( Announcer::class )->flush_all();
		$this->assertSame( array( 'assigned' ), array_column( $this->moved, 'to' ) );
		$this->assertSame( array(), $this->in_flight() );
	}

	public function test_saves_that_never_end_do_not_pile_up() {
		$id = $this->post();
		for ( $round = 0; $round < 60; ++$round ) {
			$this->save( $id, array( 'post_title' => "Title $round" ), false );
		}

		$this->assertLessThanOrEqual( 51, count( $this->in_flight() ) );
	}
}
