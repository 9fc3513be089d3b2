<?php

namespace Copydesk\Tests\Guard\Drafts;

use Copydesk\Guard\Drafts\DraftAdminHooks;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class ScreensTest extends TestCase {
	protected function setUp(): void {
		parent::setUp();
		Plugin::service( DraftAdminHooks::class )->wire();
		$this->act_as( 'editor' );
	}

	private function listed( $route, $statuses ) {
		return array_column(
			$this->rest(
				'GET',
				$route,
				array(
					'status' => $statuses,
					'search' => 'Needle',
				)
			)->get_data(),
			'id'
		);
	}

	public function test_the_pages_list_and_the_command_palette_find_what_the_user_may_edit() {
		$page = $this->post(
			'pitch',
			array(
				'post_type'  => 'page',
				'post_title' => 'Needle',
			)
		);
		$post = $this->post( 'assigned', array( 'post_title' => 'Needle' ) );
		$all  = array( 'publish', 'future', 'draft', 'pending', 'private' );

		$this->assertSame( array( $page ), $this->listed( '/wp/v2/pages', 'draft,future,pending,private,publish' ) );
		$this->assertSame( array( $post ), $this->listed( '/wp/v2/posts', $all ) );
		$this->assertSame( array(), $this->listed( '/wp/v2/posts', 'draft' ) );
		$this->act_as( 'contributor' );
		$this->assertSame( array(), $this->listed( '/wp/v2/posts', $all ) );
	}

	public function test_the_dashboard_lists_the_users_own_posts_at_any_custom_step() {
		require_once ABSPATH . 'wp-admin/includes/dashboard.php';
		$this->post( 'pitch', array( 'post_title' => 'Not mine' ) );
		$user = wp_set_current_user( $this->user( 'writer', 'author' ) )->ID;
		foreach ( array( 'pitch', 'assigned', 'in-progress', 'pitch' ) as $status ) {
			$this->post(
				$status,
				array(
					'post_title'  => 'Mine',
					'post_author' => $user,
				)
			);
		}

		ob_start();
		wp_dashboard_recent_drafts();
		$html = ob_get_clean();

		$this->assertSame( 3, substr_count( $html, '>Mine<' ) );
		$this->assertStringNotContainsString( 'Not mine', $html );
		$this->assertStringContainsString( "author=$user", $html );
	}

	public function test_the_privacy_page_picker_offers_a_page_with_its_status() {
		$this->post(
			'in-progress',
			array(
				'post_type'  => 'page',
				'post_title' => 'Policy',
			)
		);
		set_current_screen( 'options-privacy' );
		do_action( 'load-options-privacy.php' ); // phpcs:ignore WordPress.NamingConventions.ValidHookName -- Core's.

		$this->assertStringContainsString(
			'>Policy (In Progress)<',
			wp_dropdown_pages(
				array(
					'echo'        => 0,
					'post_status' => array(
						'draft',
						'publish',
					),
				)
			)
		);
	}

	#[TestWith( array( 'post' ) )]
	#[TestWith( array( 'page' ) )]
	public function test_the_row_action_is_a_drafts_preview( $type ) {
		set_current_screen( "edit-$type" );
		$table = _get_list_table( 'WP_Posts_List_Table' );
		$link  = function ( $status ) use ( $type, $table ) {
			$id = $this->post(
				$status,
				array(
					'post_type'  => $type,
					'post_title' => 'Q&A "one"',
				)
			);
			ob_start();
			$table->single_row( get_post( $id ) );
			preg_match( "#<span class='view'>(<a.*?</a>)#", ob_get_clean(), $match );
			return str_replace( "=$id&", '=ID&', $match[1] ?? '' );
		};

		$this->assertStringContainsString( '>Preview<', $link( 'pitch' ) );
		$this->assertSame( $link( 'draft' ), $link( 'pitch' ) );
		$this->act_as( 'contributor' );
		$this->assertSame( '', $link( 'pitch' ) );
	}

	public function test_the_classic_editors_permalink_opens_the_preview() {
		$id = $this->post( 'pitch', array( 'post_name' => 'typed' ) );

		$this->assertStringContainsString(
			'href="' . esc_url( get_preview_post_link( $id ) ) . '"',
			get_sample_permalink_html( $id )
		);
	}

	public function test_other_plugins_filter_the_sample_permalink_once() {
		add_filter( 'get_sample_permalink', static fn ( $sample ) => array( $sample[0] . 'x/', $sample[1] ) );

		$this->assertStringEndsWith( '/%postname%/x/', get_sample_permalink( $this->post() )[0] );
	}

	public function test_rest_refuses_a_comment_as_on_a_draft() {
		foreach ( array( 'draft', 'pitch' ) as $status ) {
			$id       = $this->post( $status );
			$response = $this->rest(
				'POST',
				'/wp/v2/comments',
				array(
					'post'    => $id,
					'content' => 'Hello',
				)
			);

			$this->assertSame(
				array( 403, 'rest_comment_draft_post' ),
				array( $response->get_status(), $response->get_data()['code'] )
			);
			$this->assertSame( array(), get_comments( array( 'post_id' => $id ) ) );
		}
	}

	public function test_a_note_on_a_block_is_taken_as_on_a_draft() {
		$note = fn ( $status ) => $this->rest(
			'POST',
			'/wp/v2/comments',
			array(
				'post'    => $this->post( $status ),
				'type'    => 'note',
				'content' => "Check $status",
			)
		)->is_error();

		$this->assertSame( $note( 'draft' ), $note( 'pitch' ) );
	}
}
