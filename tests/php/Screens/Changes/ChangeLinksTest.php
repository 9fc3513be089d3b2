<?php

namespace Copydesk\Tests\Screens\Changes;

use Copydesk\Plugin;
use Copydesk\Screens\Changes\ChangeLinks;
use Copydesk\Tests\Features\Changes\ChangeTestCase;
use RuntimeException;

final class ChangeLinksTest extends ChangeTestCase {
	public function test_a_row_offers_a_change_and_then_names_the_open_one() {
		$live    = $this->live();
		$actions = fn ( $id ) =>
			apply_filters( 'post_row_actions', array( 'edit' => '' ), get_post( $id ) )['copydesk_change'] ?? '';
		$this->act_as( 'contributor' );
		$this->assertSame( '', $actions( $live ) );
		$this->act_as( 'editor' );
		$this->assertStringContainsString( "post=$live&#038;action=edit#copydesk-propose", $actions( $live ) );

		wp_update_user(
			array(
				'ID'           => $this->user( 'author' ),
				'display_name' => 'A & B',
			)
		);
		$id = $this->propose( $live );
		$this->assertStringContainsString( "post=$id&", $actions( $live ) );
		$this->assertContains( 'Change proposed by A &amp; B', get_post_states( get_post( $live ) ) );
		$this->assertContains( 'Change to a live post', get_post_states( get_post( $id ) ) );
	}

	public function test_all_does_not_count_changes() {
		$this->propose( $this->live() );
		set_current_screen( 'edit-post' );
		$view = static fn ( $count ) => "<a href=\"edit.php\">All <span class=\"count\">($count)</span></a>";
		$this->assertSame(
			array(
				'all'  => $view( '999' ),
				'mine' => $view( '2' ),
			),
			apply_filters(
				'views_edit-post', // phpcs:ignore WordPress.NamingConventions.ValidHookName -- Core's hook.
				array(
					'all'  => $view( '1,000' ),
					'mine' => $view( '3' ),
				)
			)
		);
	}

	public function test_the_edit_link_leads_to_the_change_only_where_review_is_required() {
		$live = $this->live();
		$id   = $this->propose( $live );
		$this->assertStringContainsString( "post=$live&", get_edit_post_link( $live ) );
		$this->workflow( array( 'review_live_edits' => true ) );
		$this->assertStringContainsString( "post=$id&", get_edit_post_link( $live ) );
	}

	public function test_the_old_address_of_a_published_change_leads_to_the_live_post() {
		$live = $this->live();
		$id   = $this->propose( $live );
		$this->apply( $id );
		$_GET = array(
			'post'   => $id,
			'action' => 'edit',
		);
		add_filter( 'wp_redirect', static fn ( $to ) => throw new RuntimeException( $to ) );
		$this->expectExceptionMessage( "post.php?post=$live&action=edit" );
		Plugin::service( ChangeLinks::class )->follow_old_address();
	}
}
