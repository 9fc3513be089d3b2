<?php

namespace Copydesk\Tests\Features\Assignment;

use Copydesk\Tests\Guard\GuardTestCase;

abstract class AssignmentCase extends GuardTestCase {
	protected const ASSIGNEE = '_copydesk_assignee';

	/** A post by `editor`, assigned to someone. */
	protected function assigned( $login = 'author', $status = 'assigned', $fields = array() ) {
		$id = $this->theirs( $status, $fields );
		update_post_meta( $id, self::ASSIGNEE, $this->user( $login ) );
		return $id;
	}

	protected function theirs( $status = 'assigned', $fields = array() ) {
		return $this->post( $status, $fields + array( 'post_author' => $this->user( 'editor' ) ) );
	}

	protected function approver( $status, $login, $rules = array() ) {
		$this->rules( $status, $rules + array( 'approvers' => array( 'users' => array( $this->user( $login ) ) ) ) );
	}

	protected function can( $login, $capability, $post_id ) {
		return user_can( $this->user( $login ), $capability, $post_id );
	}

	protected function assertAuthor( $login, $post_id ) {
		$this->assertSame( $this->user( $login ), (int) $this->stored( $post_id )->post_author );
	}

	protected function assertAssignee( $login, $post_id ) {
		$this->assertSame( $this->user( $login ), (int) get_post_meta( $post_id, self::ASSIGNEE, true ) );
	}
}
