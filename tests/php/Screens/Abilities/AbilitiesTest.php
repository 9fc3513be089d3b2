<?php

namespace Copydesk\Tests\Screens\Abilities;

use PHPUnit\Framework\Attributes\TestWith;

final class AbilitiesTest extends AbilityCase {
	public function test_six_abilities_are_listed_for_rest_and_mcp_with_their_annotations() {
		$this->act_as( 'contributor' );
		$listed = array();
		foreach (
			$this->rest( 'GET', '/wp-abilities/v1/abilities', array( 'category' => 'copydesk' ) )
				->get_data() as $ability
		) {
			$meta = $ability['meta'];
			$this->assertSame(
				array( true, true, true ),
				array( $meta['show_in_rest'], $meta['public'], $meta['mcp']['public'] )
			);
			$this->assertSame(
				array( 'object', 'object' ),
				array( $ability['input_schema']['type'], $ability['output_schema']['type'] )
			);
			$listed[ $ability['name'] ] = implode( ' ', array_keys( array_filter( $meta['annotations'] ) ) );
		}
		$this->assertSame(
			array(
				'copydesk/list-waiting'   => 'readonly idempotent',
				'copydesk/get-state'      => 'readonly idempotent',
				'copydesk/get-history'    => 'readonly idempotent',
				'copydesk/move-post'      => 'destructive',
				'copydesk/propose-change' => 'idempotent',
				'copydesk/add-comment'    => '',
			),
			$listed
		);
	}

	#[TestWith( array( null, 401 ) )]
	#[TestWith( array( 'subscriber', 403 ) )]
	#[TestWith( array( 'contributor', 403 ) )]
	#[TestWith( array( 'author', 200 ) )]
	#[TestWith( array( 'editor', 200 ) )]
	public function test_an_ability_for_a_post_is_for_those_who_may_edit_it( $user, $status ) {
		$id   = $this->post();
		$live = $this->post( 'publish' );
		$this->act_as( $user );
		$inputs = array(
			'get-state'      => compact( 'id' ),
			'get-history'    => compact( 'id' ),
			'add-comment'    => compact( 'id' ) + array( 'text' => 'Hello' ),
			'move-post'      => compact( 'id' ) + array( 'to' => 'assigned' ),
			'propose-change' => array( 'id' => $live ),
		);
		foreach ( $inputs as $name => $input ) {
			$this->assertSame( $status, $this->ability( $name, $input )->get_status(), $name );
		}
		$this->assertSame( 200 === $status ? 'assigned' : 'pitch', $this->stored( $id )->post_status );
		$this->assertSame( 'contributor' === $user ? 200 : $status, $this->ability( 'list-waiting' )->get_status() );
	}

	public function test_bad_input_is_refused_and_moves_nothing() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->assertSame(
			400,
			$this->ability(
				'move-post',
				array(
					'id'     => $id,
					'status' => 'assigned',
				)
			)->get_status()
		);
		$this->assertSame( 400, $this->ability( 'get-state' )->get_status() );
		$this->assertSame( 400, $this->ability( 'list-waiting', array( 'per_page' => 101 ) )->get_status() );
		$this->assertSame(
			400,
			$this->ability(
				'add-comment',
				array(
					'id'   => $id,
					'text' => ' ',
				)
			)->get_status()
		);
		$this->assertSame( 403, $this->ability( 'get-state', array( 'id' => 99999999 ) )->get_status() );
		$this->assertSame( array( 'not_a_step' ), $this->blocker_codes( $this->agent_moves( $id, 'trash' ) ) );
		$this->assertSame( 409, $this->agent_moves( $id, 'in-progress', array( 'from' => 'assigned' ) )->get_status() );
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );
	}

	public function test_what_waits_is_listed_by_due_date_in_pages() {
		$user = array( 'post_author' => $this->user( 'agent', 'contributor' ) );
		$late = $this->post( 'pitch', $user );
		$soon = $this->post(
			'assigned',
			$user + array(
				'post_title' => 'Q&amp;A',
				'meta_input' => array( '_copydesk_due_date' => '2099-01-01' ),
			)
		);
		$this->post();
		$this->act_as( 'agent' );

		$waiting = $this->answer( 'list-waiting' );
		$this->assertSame( array( $soon, $late ), array_column( $waiting['posts'], 'id' ) );
		$this->assertSame(
			array( 'Q&A', 'assigned', '2099-01-01' ),
			array_values( wp_array_slice_assoc( $waiting['posts'][0], array( 'title', 'status', 'due_date' ) ) )
		);

		$second = $this->answer(
			'list-waiting',
			array(
				'page'     => 2,
				'per_page' => 1,
			)
		);
		$this->assertSame(
			array( 2, array( $late ) ),
			array( $second['total'], array_column( $second['posts'], 'id' ) )
		);
	}

	public function test_a_refusal_lists_the_blockers_and_a_move_is_recorded_as_an_abilitys() {
		$this->rules( 'pitch', array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$id = $this->post();
		$this->act_as( 'author' );

		$refusal = $this->agent_moves( $id, 'assigned' );
		$state   = $this->answer( 'get-state', compact( 'id' ) );
		$this->assertSame( array( 403, 'assigned' ), array( $refusal->get_status(), $state['next'] ) );
		$this->assertCount( 1, $state['moves'][0]['blockers'] );
		$this->assertSame( $state['moves'][0]['blockers'], $refusal->get_data()['data']['blockers'] );
		$this->assertStringEndsWith( "/wp/v2/posts/$id", $state['rest_url'] );
		$this->assertArrayNotHasKey( 'audit_url', $state );

		wp_update_post(
			array(
				'ID'           => $id,
				'post_excerpt' => 'In short.',
			)
		);
		$moved = $this->agent_moves( $id, 'assigned', array( 'note' => 'C:\\new "note"' ) )->get_data();
		$this->assertSame(
			array( 'pitch', 'assigned', 'in-progress' ),
			array( $moved['from'], $moved['status'], $moved['state']['next'] )
		);

		$entry = $this->answer( 'get-history', compact( 'id' ) )['entries'][0];
		$this->assertSame(
			array( 'assigned', 'ability', 'C:\\new "note"' ),
			array( $entry['to'], $entry['route'], $entry['note'] )
		);
	}

	public function test_a_comment_joins_the_discussion() {
		$id = $this->post();
		$this->act_as( 'author' );
		$comment = $this->answer(
			'add-comment',
			array(
				'id'   => $id,
				'text' => '<b>1 \\ 2</b>',
			)
		);

		$stored = $this->rest( 'GET', "/copydesk/v1/posts/$id/discussion" )->get_data()[0];
		$this->assertSame(
			array( $comment['id'], $this->user( 'author' ), '<b>1 \\ 2</b>' ),
			array( $stored['id'], $stored['user'], $stored['text'] )
		);
	}

	public function test_a_change_is_opened_once_and_applied_by_moving_it() {
		$id = $this->post( 'publish' );
		$this->act_as( 'editor' );
		$change = $this->answer( 'propose-change', compact( 'id' ) );
		$this->assertSame( array( $id, 'pitch' ), array( $change['change_of'], $change['status'] ) );
		$this->assertSame( $change['id'], $this->answer( 'propose-change', compact( 'id' ) )['id'] );
		$this->assertSame( $change['id'], $this->answer( 'get-state', compact( 'id' ) )['change'] );

		$this->rest( 'POST', "/wp/v2/posts/{$change['id']}", array( 'content' => 'New words.' ) );
		foreach ( array( 'assigned', 'in-progress', 'draft', 'pending', 'publish' ) as $to ) {
			$this->assertSame( 'First words.', $this->stored( $id )->post_content );
			$this->answer(
				'move-post',
				array(
					'id' => $change['id'],
					'to' => $to,
				)
			);
		}
		$this->assertSame( 'New words.', $this->stored( $id )->post_content );
	}
}
