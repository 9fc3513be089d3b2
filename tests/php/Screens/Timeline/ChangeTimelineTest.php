<?php

namespace Copydesk\Tests\Screens\Timeline;

use Copydesk\Tests\Features\Changes\ChangeTestCase;

final class ChangeTimelineTest extends ChangeTestCase {
	public function test_an_applied_changes_moves_approvals_and_comments_are_in_the_live_posts_timeline() {
		$this->workflow( array( 'change_starts_at' => 'draft' ) );
		$this->rules(
			'pending',
			array(
				'approvers' => array(
					'roles' => array( 'editor' ),
					'users' => array(),
				),
			)
		);
		$live   = $this->live();
		$change = $this->propose( $live );
		$this->edit( $change, array( 'title' => 'Corrected' ) );
		$this->ok( $this->rest( 'POST', "/copydesk/v1/posts/$change/discussion", array( 'text' => 'A typo.' ) ) );
		$this->ok( $this->move( $change, 'pending' ) );
		$this->apply( $change );
		$this->end_request();

		$shown = array_map(
			static fn ( $item ) => implode(
				'|',
				array( $item['summary'], $item['who'], ...$item['remarks'], ...array_column( $item['parts'], 'text' ) )
			),
			$this->ok( $this->rest( 'GET', "/copydesk/v1/posts/$live/timeline" ) )['items']
		);
		$this->assertEqualsCanonicalizing(
			array(
				'From Pending Review to Published|Editor|in a change',
				'Approved at Pending Review|Editor|in a change',
				'From Draft to Pending Review|Author|in a change',
				'|Author|A typo.',
			),
			$shown
		);
	}
}
