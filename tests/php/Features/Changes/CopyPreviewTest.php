<?php

namespace Copydesk\Tests\Features\Changes;

use Copydesk\Tests\Features\Preview\PreviewTestCase;

final class CopyPreviewTest extends PreviewTestCase {
	private $live;

	private $change;

	protected function setUp(): void {
		parent::setUp();
		$this->act_as( null );
		$this->live = $this->post(
			'publish',
			array(
				'tags_input' => array( 'old' ),
				'meta_input' => array( 'kicker' => 'Old' ),
			)
		);
		$this->act_as( 'editor' );
		$this->change = $this->rest( 'POST', "/copydesk/v1/posts/$this->live/change" )->get_data()['id'];
		wp_update_post(
			array(
				'ID'           => $this->change,
				'post_title'   => 'Changed',
				'post_content' => 'Second words.',
				'tags_input'   => array( 'new' ),
				'meta_input'   => array( 'kicker' => 'New' ),
			)
		);
	}

	public function test_a_change_is_previewed_as_its_live_post_and_only_by_those_who_may_read_it() {
		$url = get_preview_post_link( $this->change );
		$this->assertStringStartsWith( get_permalink( $this->live ), $url );
		$this->assertSame( "$this->live Changed Second words. new New", $this->drawn( $url ) );
		$this->assertSame(
			"$this->live Changed Second words. new New",
			$this->drawn( home_url( "?p=$this->change" ) )
		);
		foreach ( array( 'contributor', null ) as $login ) {
			$this->act_as( $login );
			$this->assertSame( "$this->live A story First words. old Old", $this->drawn( "$url&p=$this->live" ) );
		}
	}

	public function test_a_preview_shows_the_users_autosave_of_the_change() {
		$this->rest( 'POST', "/wp/v2/posts/$this->change/autosaves", array( 'content' => 'Unsaved.' ) );
		$url = get_preview_post_link( $this->change, array( 'preview_id' => $this->change ) );
		$this->assertSame( "$this->live Changed Unsaved. new New", $this->drawn( $url ) );
	}

	public function test_a_shared_link_shows_the_change_and_then_leads_to_the_live_post() {
		$url = $this->rest( 'POST', "/copydesk/v1/posts/$this->change/preview-links" )->get_data()['url'];
		$this->act_as( null );
		$this->assertSame( "$this->live Changed Second words. new New", $this->drawn( $url ) );

		$this->act_as( 'editor' );
		array_map(
			fn ( $to ) => $this->move( $this->change, $to ),
			array( 'assigned', 'in-progress', 'draft', 'pending', 'publish' )
		);
		$this->assertSame( array( 302, get_permalink( $this->live ) ), $this->visit( home_url( "?p=$this->change" ) ) );
		$this->act_as( null );
		$this->assertSame( array( 302, get_permalink( $this->live ) ), $this->visit( $url ) );
	}

	private function drawn( $url ) {
		$draw = static function () {
			the_post();
			$id = get_queried_object_id();
			echo esc_html(
				implode(
					' ',
					array(
						$id,
						get_the_title( $id ),
						get_the_content(),
						get_the_tags()[0]->name,
						get_post_meta( $id, 'kicker', true ),
					)
				)
			);
		};
		return $this->visit( $url, draw: $draw )[1];
	}
}
