<?php

namespace Copydesk\Tests\Features\Assignment;

use Copydesk\Features\Assignment\AssigneeSelect;
use Copydesk\Plugin;

final class PickersTest extends AssignmentCase {
	public function test_the_list_warns_of_whoever_could_not_open_the_post() {
		$post = $this->theirs();
		$page = $this->theirs( 'pitch', array( 'post_type' => 'page' ) );
		$this->act_as( 'editor' );
		$this->assertSame( array(), array_filter( $this->warnings( $post ) ) );
		$this->assertStringContainsString( 'their role cannot edit', $this->warnings( $page )['Author'] );

		$this->settings( array( 'assignment_grants_access' => false ) );
		$this->assertSame( array( 'Author', 'Contributor' ), array_keys( array_filter( $this->warnings( $post ) ) ) );
		$this->assertStringContainsString(
			'Author (will not be able to open it)',
			Plugin::service( AssigneeSelect::class )->html( get_post( $post ), 'field', 'field', 0 )
		);
	}

	public function test_it_names_a_subscriber_only_if_they_are_the_assignee_and_searches_no_address() {
		$reader = array( 'include' => $this->user( 'reader' ) );
		$ids    = array( $this->theirs(), $this->assigned( 'reader' ) );
		$this->act_as( 'editor' );
		$this->assertArrayNotHasKey( 'reader', $this->warnings( $ids[0], $reader ) );
		$this->assertNotNull( $this->warnings( $ids[1], $reader )['reader'] );
		$this->assertSame(
			array( 'Contributor' ),
			array_keys( $this->warnings( $ids[0], array( 'search' => 'trib' ) ) )
		);
		$this->assertSame( array(), $this->warnings( $ids[0], array( 'search' => '@example.com' ) ) );

		$this->act_as( 'author' );
		$this->assertSame( 403, $this->rest( 'GET', "/copydesk/v1/posts/$ids[0]/assignees" )->get_status() );
	}

	public function test_a_guest_is_offered_only_those_who_can_open_it_anyway() {
		$id = $this->assigned();
		$this->act_as( 'author' );
		$this->assertSame( array( 'admin', 'Author', 'Editor' ), array_keys( $this->warnings( $id ) ) );
	}

	public function test_the_classic_editor_makes_the_assignee_the_author_for_those_who_may() {
		$form = array(
			'copydesk' => array(
				'make_author' => '1',
				'loaded'      => array( 'assignee' => '0' ),
				'fields'      => array( 'assignee' => (string) $this->user( 'contributor' ) ),
			),
		);
		$id   = $this->post();
		$this->act_as( 'author' );
		$this->classic( $id, $form );
		$this->assertAuthor( 'author', $id );

		$this->act_as( 'editor' );
		$this->classic( $id, $form );
		$this->assertAuthor( 'contributor', $id );
		$this->assertAssignee( 'contributor', $id );
	}

	private function warnings( $post_id, $params = array() ) {
		return array_column(
			$this->rest( 'GET', "/copydesk/v1/posts/$post_id/assignees", $params )->get_data(),
			'warning',
			'name'
		);
	}
}
