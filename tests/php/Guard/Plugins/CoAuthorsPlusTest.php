<?php

namespace Copydesk\Tests\Guard\Plugins;

use Copydesk\Guard\Plugins\CoAuthorsPlus;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;

final class CoAuthorsPlusTest extends TestCase {
	private $plugin;

	protected function setUp(): void {
		parent::setUp();
		$this->plugin = new CoAuthorsStandIn();
		$this->plugin->activate();
		Plugin::service( CoAuthorsPlus::class )->wire();
		$this->rules( 'pending', array( 'not_author' => true ) );
	}

	protected function tearDown(): void {
		unset( $GLOBALS['coauthors_plus'] );
		parent::tearDown();
	}

	private function guest( $slug, $linked_account ) {
		$this->plugin->guests[ $slug ] = (object) array(
			'ID'             => $this->user( 'admin' ),
			'user_nicename'  => $slug,
			'linked_account' => $linked_account,
		);
	}

	private function cards( $filters = array() ) {
		$lanes = $this->rest( 'GET', '/copydesk/v1/board', $filters )->get_data()['columns'];
		return array_column( array_merge( ...array_column( $lanes, 'cards' ) ), 'id' );
	}

	public function test_a_second_byline_cannot_pass_its_own_post_even_after_stepping_off_it() {
		$id = $this->post( 'pending' );
		$this->plugin->set( $id, 'author', 'editor' );
		$this->act_as( 'editor' );
		$this->assertSame( array( 'own_post' ), $this->blocker_codes( $this->move( $id, 'publish' ) ) );

		$this->plugin->set( $id, 'author' );
		$this->assertSame( array( 'own_post' ), $this->blocker_codes( $this->move( $id, 'publish' ) ) );
		$this->assertSame( 'pending', $this->stored( $id )->post_status );
	}

	public function test_a_guest_author_counts_as_its_linked_account_and_not_by_its_id() {
		$id = $this->post( 'pending' );
		$this->guest( 'pen-name', 'editor' );
		$this->guest( 'stringer', '' );
		$this->plugin->set( $id, 'pen-name', 'stringer' );

		$this->act_as( 'editor' );
		$this->assertSame( array( 'own_post' ), $this->blocker_codes( $this->move( $id, 'publish' ) ) );
		$this->act_as( 'admin' );
		$this->assertSame( 200, $this->move( $id, 'publish' )->get_status() );
	}

	public function test_a_byline_has_the_posts_card_and_it_waits_for_them() {
		$named  = $this->post();
		$linked = $this->post();
		$this->post();
		$this->guest( 'pen-name', 'contributor' );
		$this->plugin->set( $named, 'author', 'contributor' );
		$this->plugin->set( $linked, 'author', 'pen-name' );
		$this->act_as( 'contributor' );

		$this->assertEqualsCanonicalizing( array( $named, $linked ), $this->cards() );
		$this->assertEqualsCanonicalizing( array( $named, $linked ), $this->cards( array( 'waiting' => true ) ) );
	}
}
