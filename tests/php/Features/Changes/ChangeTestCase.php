<?php

namespace Copydesk\Tests\Features\Changes;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Copies\CopyCleanup;
use Copydesk\Features\Changes\LiveEdits\HeldWords;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\Guard\GuardTestCase;

abstract class ChangeTestCase extends GuardTestCase {
	protected const EMBED = "<!-- wp:html -->\n<iframe src=\"https://example.com/map\"></iframe>\n<!-- /wp:html -->";

	protected function setUp(): void {
		parent::setUp();
		$this->workflow( array( 'change_starts_at' => 'pending' ) );
	}

	protected function tearDown(): void {
		$this->end_request();
		parent::tearDown();
	}

	protected function workflow( $keys ) {
		$workflows    = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0] = $keys + $workflows[0];
		$this->settings( array( 'workflows' => $workflows ) );
	}

	/** What happens at shutdown. */
	protected function end_request() {
		Plugin::service( HeldWords::class )->flush_all();
		Plugin::service( CopyCleanup::class )->flush();
	}

	/** Content with a paragraph block for each text. */
	protected static function blocks( ...$texts ) {
		$block = static fn ( $text ) =>
			str_starts_with( $text, '<!--' ) ? $text : "<!-- wp:paragraph -->\n<p>$text</p>\n<!-- /wp:paragraph -->";
		return implode( "\n\n", array_map( $block, $texts ) );
	}

	/** A post of `author`'s, published last year with no filter on its markup. Nobody is logged in afterwards. */
	protected function live( $fields = array(), $status = 'publish' ) {
		$this->act_as( null );
		kses_remove_filters();
		$id = $this->post(
			$status,
			$fields
				+ array(
					'post_content' => self::blocks( 'One', 'Two', 'Three' ),
					'post_date'    => '2024-03-01 09:00:00',
				)
		);
		kses_init();
		return $id;
	}

	protected function propose( $live_id, $login = 'author', $params = array() ) {
		$this->act_as( $login );
		return $this->ok( $this->rest( 'POST', "/copydesk/v1/posts/$live_id/change", $params ) )['id'];
	}

	protected function save( $post_id, $fields ) {
		return $this->rest( 'POST', rest_get_route_for_post( $post_id ), $fields );
	}

	protected function edit( $post_id, $fields ) {
		return $this->ok( $this->save( $post_id, $fields ) );
	}

	protected function apply( $change_id, $login = 'editor' ) {
		$this->act_as( $login );
		return $this->ok( $this->move( $change_id, 'publish' ) );
	}

	protected function ok( $response ) {
		$this->assertLessThan( 300, $response->get_status(), (string) wp_json_encode( $response->get_data() ) );
		return $response->get_data();
	}

	protected function state( $post_id ) {
		return $this->ok(
			$this->rest( 'GET', rest_get_route_for_post( $post_id ), array( 'context' => 'edit' ) )
		)['copydesk'];
	}

	protected function notice_text( $post_id ) {
		return implode( ' ', array_column( $this->state( $post_id )['notices'] ?? array(), 'text' ) );
	}

	protected function open_change( $live_id ) {
		return Plugin::service( Changes::class )->read( 'open_for', $live_id );
	}

	/** A key's values as the database holds them. */
	protected function meta( $post_id, $key ) {
		global $wpdb;
		return $wpdb->get_col(
			$wpdb->prepare(
				"SELECT meta_value FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s ORDER BY meta_id",
				$post_id,
				$key
			)
		);
	}

	protected function tags( $post_id ) {
		return wp_get_post_tags( $post_id, array( 'fields' => 'names' ) );
	}

	protected function assertContent( $texts, $post_id ) {
		$this->assertSame( self::blocks( ...$texts ), $this->stored( $post_id )->post_content );
	}

	protected function image( $parent_id = 0 ) {
		$id = wp_insert_attachment(
			array(
				'post_mime_type' => 'image/png',
				'post_title'     => 'Photo',
			),
			'photo.png',
			$parent_id
		);
		wp_update_attachment_metadata(
			$id,
			array(
				'width'  => 10,
				'height' => 10,
				'file'   => 'photo.png',
			)
		);
		return $id;
	}
}
