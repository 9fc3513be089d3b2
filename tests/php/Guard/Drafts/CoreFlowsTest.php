<?php

namespace Copydesk\Tests\Guard\Drafts;

use Copydesk\Guard\Drafts\DraftPreview;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;
use RuntimeException;
use wp_xmlrpc_server;

final class CoreFlowsTest extends TestCase {
	private function xmlrpc( $method, ...$args ) {
		require_once ABSPATH . WPINC . '/class-IXR.php';
		require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		add_filter( 'authenticate', static fn () => get_user_by( 'login', 'author' ), 0 );
		return ( new wp_xmlrpc_server() )->$method( array( 1, 'author', 'unchecked', ...$args ) );
	}

	public function test_an_app_finds_the_draft_that_it_made() {
		$id      = $this->xmlrpc(
			'wp_newPost',
			array(
				'post_title'  => 'From an app',
				'post_status' => 'draft',
			)
		);
		$pending = $this->post( 'pending' );
		$listed  = fn ( $filter ) => array_column( $this->xmlrpc( 'wp_getPosts', $filter ), 'post_id' );

		$this->assertSame( 'pitch', $this->stored( $id )->post_status );
		$this->assertContains( $id, $listed( array() ) );
		$this->assertSame( array( $id ), $listed( array( 'post_status' => 'draft' ) ) );
		$this->assertSame( array( (string) $pending ), $listed( array( 'post_status' => 'pending' ) ) );
		$this->assertContains(
			$id,
			array_map( 'strval', array_column( $this->xmlrpc( 'mw_getRecentPosts', 10 ), 'postid' ) )
		);
	}

	public function test_a_query_for_every_status_of_cores_finds_the_steps_too() {
		$id    = $this->post();
		$found = static fn ( $args = array() ) =>
			in_array( $id, array_column( wp_get_recent_posts( $args ), 'ID' ), true );
		$this->assertFalse( $found() );

		$this->act_as( 'author' );
		$this->assertTrue( $found() );
		$this->assertTrue( $found( array( 'post_type' => array( 'attachment', 'post' ) ) ) );
		$this->assertTrue( $found( array( 'post_type' => 'any' ) ) );
		$this->assertFalse( $found( array( 'post_status' => 'draft,publish' ) ) );
	}

	#[TestWith( array( 'author', true ) )]
	#[TestWith( array( 'editor', false ) )]
	public function test_the_classic_preview_saves_what_it_would_of_a_draft( $user, $is_saved ) {
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		$category = wp_insert_term( 'Sport', 'category' )['term_id'];
		add_filter( 'wp_redirect', static fn ( $url ) => throw new RuntimeException( $url ) );

		foreach ( array( 'draft', 'in-progress' ) as $status ) {
			$id = $this->post( $status );
			$this->act_as( $user );
			$_REQUEST['_wpnonce'] = wp_create_nonce( "update-post_$id" );
			$_POST                = array(
				'post_ID'       => $id,
				'post_type'     => 'post',
				'wp-preview'    => 'dopreview',
				'content'       => 'New words.',
				'post_status'   => 'pending',
				'post_category' => array( $category ),
			);
			try {
				Plugin::service( DraftPreview::class )->save_and_show();
				$url = post_preview();
			} catch ( RuntimeException $redirect ) {
				$url = $redirect->getMessage();
			}

			$this->assertSame( $status, $this->stored( $id )->post_status );
			$this->assertSame(
				array( $is_saved, $is_saved, $is_saved ),
				array(
					has_category( $category, $id ),
					'New words.' === $this->stored( $id )->post_content,
					! str_contains( $url, 'preview_nonce' ),
				),
				$status
			);
		}
	}

	public function test_a_page_that_cannot_be_created_live_gets_advice_that_can_be_followed() {
		$this->act_as( 'admin' );
		$create  = fn ( $status ) =>
			$this->rest(
				'POST',
				'/wp/v2/pages',
				array(
					'title'  => 'Contact',
					'status' => $status,
				)
			);
		$refusal = $create( 'publish' );

		$this->assertSame(
			array( 403, array( 'too_early' ) ),
			array( $refusal->get_status(), $this->blocker_codes( $refusal ) )
		);
		$this->assertStringStartsWith( 'Nothing was created. Create it as a draft', $refusal->get_data()['message'] );
		$this->assertStringContainsString( 'start at Pitch', $refusal->get_data()['message'] );

		$id = $create( 'draft' )->get_data()['id'];
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );
		$this->assertStringContainsString(
			'Move it to Assigned next.',
			$this->rest( 'POST', "/wp/v2/pages/$id", array( 'status' => 'publish' ) )->get_data()['message']
		);
	}
}
