<?php

namespace Copydesk\Tests\Features\Assignment;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Tests\Features\Changes\ChangeTestCase;

final class AssignedChangeTest extends ChangeTestCase {
	public function test_a_changes_assignee_may_edit_it_but_not_apply_it_discard_it_or_edit_the_live_post() {
		$live   = $this->live();
		$change = $this->propose( $live, 'editor' );
		$writer = $this->user( 'writer', 'author' );
		$this->edit( $change, array( 'meta' => array( EditorialFields::ASSIGNEE => $writer ) ) );

		$this->act_as( 'writer' );
		$this->edit( $change, array( 'title' => 'Corrected' ) );
		$this->assertSame( 403, $this->save( $live, array( 'title' => 'Mine' ) )->get_status() );
		$this->assertSame( 403, $this->move( $change, 'publish' )->get_status() );
		$this->assertSame( 403, $this->save( $change, array( 'status' => 'publish' ) )->get_status() );
		$this->assertSame( 403, $this->rest( 'DELETE', "/copydesk/v1/posts/$live/change" )->get_status() );
		$this->assertSame( 403, $this->rest( 'DELETE', "/wp/v2/posts/$change" )->get_status() );
		$this->assertSame( 'A story', $this->stored( $live )->post_title );

		$this->apply( $change );
		$this->assertSame( 'Corrected', $this->stored( $live )->post_title );
		$this->assertFalse( user_can( $writer, 'edit_post', $live ) );
	}
}
