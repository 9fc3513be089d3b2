<?php

namespace Copydesk\Tests\Screens\Designer;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Transfer\SettingsTransfer;
use Copydesk\Tests\Settings\Documents;
use Copydesk\Tests\TestCase;

final class ScreenTest extends TestCase {
	use Documents;

	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'admin' );
	}

	private function screen() {
		return $this->rest( 'GET', '/copydesk/v1/settings/screen' )->get_data();
	}

	private function warnings( $rules ) {
		$draft = $this->document( array( 'workflows.0.steps.3' => array( 'status' => 'draft' ) + $rules ) );
		return implode(
			' ',
			array_column(
				$this->rest( 'POST', '/copydesk/v1/settings/review', $draft )->get_data()['warnings'],
				'message'
			)
		);
	}

	public function test_a_step_that_nobody_can_pass_is_warned_of() {
		$editor = $this->user( 'editor' );
		$by     = static fn ( $roles, $users = array() ) => array( 'approvers' => compact( 'roles', 'users' ) );

		$this->assertSame( '', $this->warnings( array() ) );
		$this->assertSame( '', $this->warnings( $by( array( 'author', 'gone' ), array( 987654, $editor ) ) ) );
		$this->assertSame(
			'',
			$this->warnings( $by( array( 'administrator' ), array( $editor ) ) + array( 'not_author' => true ) )
		);
		$this->assertStringContainsString(
			'no longer exist',
			$this->warnings( $by( array( 'gone' ), array( 0, 987654 ) ) )
		);
		$this->assertStringContainsString( 'no user has their role', $this->warnings( $by( array( 'subscriber' ) ) ) );
		$this->assertStringContainsString(
			'has a role that may edit Posts',
			$this->warnings( $by( array(), array( $this->user( 'reader' ) ) ) )
		);
		$this->settings( array( 'assignment_grants_access' => false ) );
		$this->assertStringContainsString( 'grants no capability', $this->warnings( $by( array( 'author' ) ) ) );
		$this->assertStringContainsString(
			'their own posts',
			$this->warnings( $by( array( 'editor' ), array( $editor ) ) + array( 'not_author' => true ) )
		);

		get_userdata( $editor )->add_cap( 'edit_others_pages', false );
		$this->assertStringContainsString(
			'other people’s Pages',
			$this->warnings( $by( array(), array( $editor ) ) )
		);
	}

	public function test_an_author_can_approve_where_assigning_gives_access() {
		get_role( 'author' )->add_cap( 'edit_pages' );
		$this->assertSame( '', $this->warnings( array( 'approvers' => array( 'roles' => array( 'author' ) ) ) ) );
	}

	public function test_more_approvals_than_approvers_are_warned_of() {
		$needs = static fn ( $count, $roles ) => array(
			'approvals_needed' => $count,
			'approvers'        => compact( 'roles' ),
		);
		foreach ( range( 2, 9 ) as $number ) {
			$this->user( "editor$number", 'editor' );
		}
		$this->assertStringContainsString(
			'needs 10 approvals, but only 9 people',
			$this->warnings( $needs( 10, array( 'editor', 'subscriber' ) ) )
		);
		$this->assertSame( '', $this->warnings( $needs( 10, array( 'editor', 'administrator' ) ) ) );
		$this->assertStringContainsString( 'has no approvers', $this->warnings( $needs( 2, array() ) ) );
	}

	public function test_changes_that_skip_a_rule_or_start_locked_are_warned_of() {
		$rules = array(
			'approvers'           => array( 'roles' => array( 'editor' ) ),
			'only_approvers_edit' => true,
		);
		$start = function ( $slug ) use ( $rules ) {
			$this->rules( 'draft', $rules );
			$draft = $this->screen()['settings'];

			$draft['workflows'][0] = array(
				'review_live_edits' => true,
				'change_starts_at'  => $slug,
			) + $draft['workflows'][0];
			return implode(
				array_column(
					$this->rest( 'POST', '/copydesk/v1/settings/review', $draft )->get_data()['warnings'],
					'message'
				)
			);
		};
		$this->assertSame( '', $start( 'in-progress' ) );
		$this->assertStringContainsString( 'nobody else can write one', $start( 'draft' ) );
		$this->assertStringContainsString( 'skip its rules', $start( 'pending' ) );
	}

	public function test_subscribers_are_not_offered_as_approvers() {
		$this->user( 'pat-reads' );
		$this->user( 'pat-writes', 'contributor' );
		$found = $this->rest( 'GET', '/copydesk/v1/settings/users', array( 'search' => 'pat-' ) )->get_data();

		$this->assertSame( array( 'pat-writes' ), array_column( $found, 'login' ) );
		$this->assertSame(
			array( 'administrator', 'editor', 'author', 'contributor' ),
			$this->screen()['site']['post_types'][0]['writers']
		);
	}

	public function test_a_type_with_statuses_of_its_own_is_not_offered_and_an_import_warns_of_it() {
		register_post_status( 'shop-paid', array( 'public' => false ) );
		register_post_status( 'their-idea', array( 'protected' => true ) );
		foreach ( array(
			'sale'   => 'shop-paid',
			'recipe' => 'their-idea',
		) as $type => $status ) {
			register_post_type(
				$type,
				array(
					'show_ui' => true,
					'label'   => ucfirst( "{$type}s" ),
				)
			);
			$this->post( $status, array( 'post_type' => $type ) );
		}
		$this->assertSame(
			array( 'post', 'page', 'recipe' ),
			array_column( $this->screen()['site']['post_types'], 'value' )
		);

		$file = $this->document( array( 'workflows.0.post_types' => array( 'sale', 'recipe' ) ) );
		$this->assertMatchesRegularExpression(
			'/^Sales have statuses of their own[^|]*$/',
			implode( '|', Plugin::service( SettingsTransfer::class )->preview( $file )['warnings'] )
		);
	}

	public function test_a_last_step_whose_approvers_cannot_publish_is_warned_of() {
		$editor = $this->user( 'editor' );
		$rules  = array( 'approvers' => array( 'users' => array( $editor ) ) );
		get_userdata( $editor )->add_cap( 'publish_pages', false );
		$this->assertSame( '', $this->warnings( $rules ) );

		add_filter( 'copydesk_status_order', static fn () => array( 'pitch', 'draft' ) );

		$this->assertStringContainsString( 'may publish other people’s Pages', $this->warnings( $rules ) );
	}

	public function test_a_step_that_needs_a_second_person_is_warned_of_when_there_is_none() {
		$rules = array( 'not_author' => true );
		$this->assertSame( '', $this->warnings( $rules ) );

		get_userdata( $this->user( 'editor' ) )->set_role( 'author' );

		$this->assertStringContainsString( 'their own posts', $this->warnings( $rules ) );
	}

	public function test_registered_meta_is_offered_and_other_meta_is_warned_of() {
		$rules = array(
			'requirements' => array(
				array(
					'type' => 'meta',
					'key'  => 'source',
				),
			),
		);
		$this->assertStringContainsString( '“source”, which is not registered', $this->warnings( $rules ) );

		register_post_meta( 'post', 'source', array() );

		$this->assertSame( '', $this->warnings( $rules ) );
		$this->assertSame(
			array( 'source' ),
			array_values( array_diff( $this->screen()['site']['post_types'][0]['meta_keys'], array( 'footnotes' ) ) )
		);
	}

	public function test_what_filters_override_is_given_with_its_effective_value() {
		$this->assertSame( array(), array_filter( $this->screen()['review']['in_code'] ) );
		add_filter( 'copydesk_publish_guard_enabled', static fn ( $on, $type ) => 'post' === $type || $on, 10, 2 );
		add_filter(
			'copydesk_status_order',
			static fn ( $slugs, $type ) => 'page' === $type ? array( 'legal', 'pitch' ) : $slugs,
			10,
			2
		);
		add_filter(
			'copydesk_statuses',
			static fn ( $statuses ) => array(
				'pitch' => array( 'label' => 'Idea' ),
				'legal' => array( 'label' => 'Legal' ),
			) + array_diff_key(
				$statuses,
				array( 'assigned' => 0 )
			)
		);

		$in_code = $this->screen()['review']['in_code'];

		$this->assertSame( array( 'post' => true ), array_column( $in_code['guard'], 'on', 'post_type' ) );
		$this->assertSame( array( 'Legal', 'Idea' ), array_column( $in_code['order'], 'steps', 'post_type' )['page'] );
		$this->assertSame( array( 'Idea', 'Legal' ), array_column( $in_code['statuses'], 'label' ) );
		$this->assertSame( array( 'assigned' ), $in_code['removed'] );
	}

	public function test_default_labels_follow_the_language_and_are_stored_in_english() {
		add_filter( 'gettext_with_context_copydesk', static fn ( $text ) => 'Pitch' === $text ? 'Vorschlag' : $text );

		$screen = $this->screen();
		$this->put( $screen['settings'] );

		$this->assertSame( 'Vorschlag', array_column( $screen['site']['default_texts'], 'label', 'value' )['Pitch'] );
		$this->assertSame( array(), $screen['review']['in_code']['statuses'] );
		$this->assertSame( 'Pitch', Plugin::service( Settings::class )->get()['statuses'][0]['label'] );
	}

	public function test_only_types_that_people_edit_as_drafts_are_offered() {
		register_post_type( 'book', array( 'show_ui' => true ) );
		register_post_type( 'log' );

		$this->assertSame(
			array( 'post', 'page', 'book' ),
			array_column( $this->screen()['site']['post_types'], 'value' )
		);
	}

	public function test_users_are_searched_twenty_at_a_time_by_name_or_login() {
		global $wpdb;
		foreach ( range( 1, 25 ) as $number ) {
			$id = $this->user( "writer$number", 'author' );
		}
		$wpdb->update( $wpdb->users, array( 'display_name' => 'Tom &amp; Zoë' ), array( 'ID' => $id ) );
		$search = fn ( $search ) =>
			$this->rest( 'GET', '/copydesk/v1/settings/users', compact( 'search' ) )->get_data();

		$this->assertCount( 20, $search( 'rite' ) );
		$this->assertSame(
			array(
				array(
					'id'    => $id,
					'name'  => 'Tom & Zoë',
					'login' => 'writer25',
				),
			),
			$search( 'Zoë' )
		);
		$this->assertSame( array(), $search( '%' ) );
	}
}
