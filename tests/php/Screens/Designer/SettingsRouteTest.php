<?php

namespace Copydesk\Tests\Screens\Designer;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Tests\Settings\Documents;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\DataProvider;
use WP_REST_Request;

final class SettingsRouteTest extends TestCase {
	use Documents;

	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'admin' );
	}

	public function test_only_administrators_reach_any_settings_route() {
		$params = array(
			'search' => 'a',
			'kind'   => 'status',
			'label'  => 'A',
			'file'   => '',
		);
		$routes = array(
			'GET ',
			'PUT ',
			'GET /screen',
			'POST /review',
			'POST /relocation',
			'GET /export',
			'GET /users',
			'POST /slug',
			'POST /import',
		);
		foreach ( array( null, 'reader', 'contributor', 'author', 'editor' ) as $login ) {
			$this->act_as( $login );
			foreach ( $routes as $route ) {
				list( $method, $path ) = explode( ' ', $route );
				$this->assertSame(
					$login ? 403 : 401,
					$this->rest( $method, "/copydesk/v1/settings$path", $params )->get_status(),
					"$login: $route"
				);
			}
		}
	}

	public function test_a_client_gets_edits_and_puts_the_document() {
		$document                  = $this->rest( 'GET', '/copydesk/v1/settings' )->get_data();
		$document['publish_guard'] = false;

		$response = $this->put( $document );

		$this->assertSame( 200, $response->get_status() );
		$this->assertFalse( Plugin::service( Workflows::class )->is_guarded( 'post' ) );
		$this->assertSame( maybe_unserialize( $this->raw_option() ), $response->get_data() );
		$this->assertNotSame( $document['revision'], $response->get_data()['revision'] );
	}

	public function test_the_required_keys_are_enough_and_the_others_keep_their_values() {
		$this->settings( array( 'skip_roles' => array( 'editor' ) ) );

		$this->put(
			json_decode(
				'{ "version": 1, "publish_guard": true, "statuses": [ { "slug": "idea", "label": "Idea", '
				. '"description": "", "color": "#8c5e00" } ], '
				. '"workflows": [ { "id": "default", "name": "Editorial", "post_types": [ "post" ], '
				. '"steps": [ { "status": "idea", "approvers": { "roles": [], "users": [] }, "requirements": [] }, '
				. '{ "status": "pending" } ] } ] }',
				true
			)
		);

		$this->assertSame(
			array( 'idea', 'pending' ),
			Plugin::service( Workflows::class )->for_type( 'post' )->slugs()
		);
		$this->assertSame( array( 'editor' ), Plugin::service( Settings::class )->get()['skip_roles'] );
	}

	public function test_the_example_in_the_manual_is_accepted() {
		preg_match(
			'/```json\n(.*?)```/s',
			// phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
			file_get_contents( dirname( __DIR__, 4 ) . '/docs/settings.md' ),
			$example
		);

		$this->assertSame( 200, $this->put( json_decode( $example[1], true ) )->get_status() );
		$this->assertSame(
			array( 'editor' ),
			Plugin::service( Workflows::class )->for_type( 'post' )->step( 'legal' )->approver_roles
		);
	}

	public function test_the_second_of_two_administrators_gets_a_conflict() {
		$first  = $this->document( array( 'statuses.0.label' => 'First' ) );
		$second = $this->document( array( 'statuses.0.label' => 'Second' ) );
		$this->put( $first );

		$response = $this->put( $second );

		$this->assertSame(
			array( 409, 'copydesk_conflict' ),
			array( $response->get_status(), $response->get_data()['code'] )
		);
		$this->assertSame( 'First', Plugin::service( Statuses::class )->label( 'pitch' ) );

		unset( $second['revision'] );
		$this->put( $second );
		$this->assertSame( 'Second', Plugin::service( Statuses::class )->label( 'pitch' ) );
	}

	public function test_a_conflict_is_seen_through_a_stale_cache() {
		$mine   = $this->document( array( 'statuses.0.label' => 'Mine' ) );
		$cached = wp_load_alloptions();
		$this->put( $this->document( array( 'statuses.0.label' => 'Theirs' ) ) );
		wp_cache_set( 'alloptions', $cached, 'options' );

		$this->assertSame( 409, $this->put( $mine )->get_status() );
		$this->assertStringContainsString( 'Theirs', $this->raw_option() );
	}

	public static function invalid() {
		$step  = 'workflows.0.steps.0';
		$at    = 'workflows[0][steps][0]';
		$field = array(
			'key'   => 'a',
			'label' => 'A',
			'type'  => 'text',
		);
		$flow  = array(
			'id'         => 'b',
			'name'       => 'B',
			'post_types' => array(),
			'steps'      => array( array( 'status' => 'draft' ) ),
		);
		return array(
			'a later version'            => array( 'version', 2, 'version' ),
			'an unknown key'             => array( 'publish_gaurd', false, 'publish_gaurd' ),
			'no guard'                   => array( 'publish_guard', null, 'publish_guard' ),
			'a list as text'             => array( 'workflows.0.post_types', 'post,page', 'workflows[0][post_types]' ),
			'a status as text'           => array( 'statuses.0', 'pitch', 'statuses[0]' ),
			'a repeated slug'            => array( 'statuses.1.slug', 'pitch', 'statuses[1][slug]' ),
			'a reserved slug'            => array(
				'statuses.5',
				array(
					'slug'  => 'publish',
					'label' => 'A',
				),
				'statuses[5][slug]',
			),
			'a slug of core'             => array(
				'statuses.5',
				array(
					'slug'  => 'request-pending',
					'label' => 'A',
				),
				'statuses[5][slug]',
			),
			'a long slug'                => array( 'statuses.0.slug', str_repeat( 'a', 21 ), 'statuses[0][slug]' ),
			'a slug that saving changes' => array( 'statuses.0.slug', '%d0%b4', 'statuses[0][slug]' ),
			'a blank label'              => array( 'statuses.0.label', " \u{A0}\u{200B}", 'statuses[0][label]' ),
			'a long label'               => array( 'statuses.0.label', str_repeat( '校', 101 ), 'statuses[0][label]' ),
			'a color with more in it'    => array( 'statuses.0.color', '#ffffff;top:0', 'statuses[0][color]' ),
			'no steps'                   => array( 'workflows.0.steps', array(), 'workflows[0][steps]' ),
			'a repeated step'            => array( "$step.status", 'assigned', 'workflows[0][steps][1][status]' ),
			'an unknown step'            => array( "$step.status", 'nope', "{$at}[status]" ),
			'a live step'                => array( "$step.status", 'publish', "{$at}[status]" ),
			'a repeated id'              => array(
				'workflows.1',
				array( 'id' => 'default' ) + $flow,
				'workflows[1][id]',
			),
			'a type in two workflows'    => array(
				'workflows.1',
				array( 'post_types' => array( 'page' ) ) + $flow,
				'workflows[1][post_types][0]',
			),
			'media'                      => array(
				'workflows.0.post_types.2',
				'attachment',
				'workflows[0][post_types][2]',
			),
			'an unknown type'            => array( 'workflows.0.post_types.2', 'nope', 'workflows[0][post_types][2]' ),
			'an unknown role'            => array(
				"$step.approvers.roles",
				array( 'nope' ),
				"{$at}[approvers][roles][0]",
			),
			'an unknown user'            => array(
				"$step.approvers.users",
				array( 987654 ),
				"{$at}[approvers][users][0]",
			),
			'a repeated user'            => array(
				"$step.approvers.users",
				array( 1, '1' ),
				"{$at}[approvers][users][1]",
			),
			'a term of nothing'          => array(
				"$step.requirements.0",
				array( 'type' => 'term' ),
				"{$at}[requirements][0][taxonomy]",
			),
			'an unknown taxonomy'        => array(
				"$step.requirements.0",
				array(
					'type'     => 'term',
					'taxonomy' => 'nope',
				),
				"{$at}[requirements][0][taxonomy]",
			),
			'a length of nothing'        => array(
				"$step.requirements.0",
				array( 'type' => 'min_length' ),
				"{$at}[requirements][0][min]",
			),
			'a stray parameter'          => array(
				"$step.requirements.0",
				array(
					'type' => 'title',
					'min'  => 5,
				),
				"{$at}[requirements][0][min]",
			),
			'meta without a key'         => array(
				"$step.requirements.0",
				array( 'type' => 'meta' ),
				"{$at}[requirements][0][key]",
			),
			'an unknown field'           => array(
				"$step.requirements.0",
				array(
					'type' => 'field',
					'key'  => 'nope',
				),
				"{$at}[requirements][0][key]",
			),
			'a repeated requirement'     => array(
				"$step.requirements",
				array_fill( 0, 2, array( 'type' => 'title' ) ),
				"{$at}[requirements][1]",
			),
			'a repeated field'           => array( 'fields', array( $field, $field ), 'fields[1][key]' ),
			'a built-in field'           => array(
				'fields.0',
				array( 'key' => 'assignee' ) + $field,
				'fields[0][key]',
			),
			'a select without options'   => array(
				'fields.0',
				array( 'type' => 'select' ) + $field,
				'fields[0][options]',
			),
			'101 statuses'               => array(
				'statuses',
				array_fill( 0, 101, array( 'label' => 'A' ) ),
				'statuses',
			),
			'51 workflows'               => array( 'workflows', array_fill( 0, 51, $flow ), 'workflows' ),
			'destinations as text'       => array( 'relocate', 'draft', 'relocate' ),
		);
	}

	#[DataProvider( 'invalid' )]
	public function test_invalid_settings_are_refused_by_name_and_nothing_is_stored( $path, $value, $field ) {
		$before = $this->raw_option();

		$response = $this->put( $this->document( array( $path => $value ) ) );

		$this->assertSame( 400, $response->get_status() );
		$this->assertSame( $field, $response->get_data()['data']['field'] );
		$this->assertStringContainsString( $field, $response->get_data()['message'] );
		$this->assertSame( $before, $this->raw_option() );
	}

	public function test_a_body_that_is_no_document_or_too_large_is_refused() {
		$before = $this->raw_option();
		foreach ( array(
			'',
			'{}',
			'null',
			'[1]',
			'{"version":',
			wp_json_encode( Plugin::service( Settings::class )->get() ) . str_repeat( ' ', MB_IN_BYTES ),
		) as $body ) {
			$request = new WP_REST_Request( 'PUT', '/copydesk/v1/settings' );
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( $body );
			$this->assertSame( 400, rest_do_request( $request )->get_status(), substr( $body, 0, 20 ) );
		}
		$this->assertSame( $before, $this->raw_option() );
	}

	public function test_the_limits_themselves_are_allowed() {
		$flow = array(
			'name'       => 'Desk',
			'post_types' => array(),
			'steps'      => array( array( 'status' => 'draft' ) ),
		);

		$this->put(
			$this->document(
				array(
					'statuses'  => array_fill( 0, 100, array( 'label' => 'Check' ) ),
					'workflows' => array_fill(
						0,
						50,
						$flow
					),
				)
			)
		);

		$this->assertSame( 'check-100', Plugin::service( Settings::class )->get()['statuses'][99]['slug'] );
		$this->assertSame( 'desk-50', Plugin::service( Settings::class )->get()['workflows'][49]['id'] );
	}

	public function test_labels_stay_as_typed_and_get_short_unique_ascii_slugs() {
		register_post_status( 'approved' );
		$this->post( 'needs-work' );
		$labels = array(
			'На проверке',
			'校正中',
			'Q&A <legal>',
			"Editor's pick",
			str_repeat( 'a', 60 ),
			str_repeat( 'a', 61 ),
			'🔥',
			'🧊',
			'2024',
			'Publish',
			'Approved',
			'Needs work',
			'a\\b 100%',
		);

		$this->put(
			$this->document(
				array(
					'statuses' => array_merge(
						Plugin::service( Settings::class )->get()['statuses'],
						array_map( static fn ( $label ) => array( 'label' => $label ), $labels )
					),
				)
			)
		);

		$slugs = array_column( array_slice( Plugin::service( Settings::class )->get()['statuses'], 5 ), 'slug' );
		$this->assertSame( $labels, array_map( Plugin::service( Statuses::class )->label( ... ), $slugs ) );
		$this->assertSame( $slugs, preg_grep( '/^[a-z][a-z0-9-]{0,19}$/', array_unique( $slugs ) ) );
		$this->assertSame(
			array( 'status', 'status-2', 'status-2024', 'publish-2', 'approved-2', 'needs-work-2' ),
			array_slice( $slugs, 6, 6 )
		);
	}

	public function test_renaming_a_status_keeps_its_slug_and_posts() {
		$post = $this->post( 'pitch' );

		$this->put( $this->document( array( 'statuses.0.label' => 'Idea' ) ) );

		$this->assertSame( 'pitch', $this->stored( $post )->post_status );
		$this->assertSame( 'Idea', get_post_status_object( 'pitch' )->label );
	}

	public function test_another_plugins_slug_is_refused_unless_it_is_stored_already() {
		register_post_status( 'wc-pending' );
		register_post_status( 'assigned' );

		$this->assertSame( 200, $this->put( $this->document() )->get_status() );
		$this->assertSame(
			400,
			$this->put(
				$this->document(
					array(
						'statuses.5' => array(
							'slug'  => 'wc-pending',
							'label' => 'A',
						),
					)
				)
			)->get_status()
		);
	}

	public function test_a_deleted_approver_does_not_stop_a_save_and_stays() {
		$this->rules(
			'draft',
			array(
				'approvers' => array(
					'roles' => array( 'gone' ),
					'users' => array( 987654 ),
				),
			)
		);

		$this->assertSame( 200, $this->put( $this->document( array( 'publish_guard' => false ) ) )->get_status() );
		$this->assertSame(
			array( 987654 ),
			Plugin::service( Workflows::class )->for_type( 'post' )->step( 'draft' )->approver_users
		);
	}

	public function test_a_status_from_code_can_be_a_step_and_outlives_the_code() {
		$define = static fn ( $statuses ) => $statuses + array( 'legal' => array( 'label' => 'Legal' ) );
		add_filter( 'copydesk_statuses', $define );
		$this->put( $this->document( array( 'workflows.0.steps.5' => array( 'status' => 'legal' ) ) ) );
		$this->assertSame( 'legal', Plugin::service( Workflows::class )->for_type( 'post' )->last()->status->slug );

		remove_filter( 'copydesk_statuses', $define );
		$this->assertSame( 200, $this->put( $this->document( array( 'publish_guard' => false ) ) )->get_status() );
		$this->assertSame( 'legal', Plugin::service( Settings::class )->get()['workflows'][0]['steps'][5]['status'] );
	}

	public function test_a_write_that_the_database_refuses_is_reported_and_moves_no_post() {
		$post = $this->post( 'assigned' );
		add_filter(
			'query',
			static fn ( $query ) => preg_match( "/^UPDATE .*'copydesk_settings'$/s", $query ) ? '' : $query
		);

		$this->assertSame( 500, $this->put( $this->without_status( 'assigned' ) )->get_status() );
		do_action( 'copydesk_relocate' );

		$this->assertSame( 'assigned', $this->stored( $post )->post_status );
		$this->assertFalse( get_option( 'copydesk_relocation' ) );
	}
}
