<?php

namespace Copydesk\Tests;

use Copydesk\Moves\Saves\Announcer;
use Copydesk\Platform\Lock;
use Copydesk\Plugin;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Settings;
use WP_REST_Request;

/**
 * Runs each test in a transaction on the real site, and puts WordPress's globals back afterwards.
 */
abstract class TestCase extends \PHPUnit\Framework\TestCase {
	private const GLOBALS = array(
		'wp_actions',
		'wp_filters',
		'wp_current_filter',
		'wp_post_statuses',
		'wp_post_types',
		'wp_taxonomies',
		'_wp_post_type_features',
		'wp_meta_keys',
		'wp_rest_additional_fields',
		'wp_rest_server',
		'wp_scripts',
		'wp_styles',
		'post',
		'current_screen',
		'pagenow',
		'typenow',
		'_GET',
		'_POST',
		'_REQUEST',
		'_SERVER',
		'_COOKIE',
	);

	/** Every Move that `copydesk_moved` announced. */
	protected $moved = array();

	/** The arguments of every wp_mail() call. */
	protected $mail = array();

	/** What `_doing_it_wrong` reported. A test that expects any calls take_misuses(). */
	private $misuses = array();

	private $saved = array();

	protected function setUp(): void {
		global $wpdb, $wp_filter;
		foreach ( self::GLOBALS as $name ) {
			$this->saved[ $name ] = $GLOBALS[ $name ] ?? null;
		}
		$this->saved['wp_filter'] = array_map( static fn ( $hook ) => clone $hook, $wp_filter );
		$wpdb->query( 'START TRANSACTION' );

		add_action( 'copydesk_moved', fn ( $move ) => array_push( $this->moved, $move ) );
		add_filter( 'pre_wp_mail', fn ( $handled, $mail ) => (bool) array_push( $this->mail, $mail ), 5, 2 );
		add_action(
			'doing_it_wrong_run',
			fn ( $name, $message ) => array_push( $this->misuses, "$name: $message" ),
			10,
			2
		);
		add_filter( 'doing_it_wrong_trigger_error', '__return_false' );
	}

	protected function assertPostConditions(): void {
		if ( $this->misuses ) {
			$this->fail( 'Unexpected _doing_it_wrong: ' . implode( "\n", $this->misuses ) );
		}
	}

	protected function tearDown(): void {
		global $wpdb;
		while ( is_multisite() && ms_is_switched() ) {
			restore_current_blog();
		}
		Plugin::service( Announcer::class )->flush_all();
		Plugin::service( Lock::class )->release_all();
		$wpdb->query( 'ROLLBACK' );
		wp_cache_flush();
		wp_set_current_user( 0 );
		foreach ( $this->saved as $name => $value ) {
			$GLOBALS[ $name ] = $value; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- Restoring them.
		}
		// Controllers cache their schema, with the meta and fields of the test that first used them.
		foreach ( get_post_types( array(), 'objects' ) as $type ) {
			$type->rest_controller           = null;
			$type->autosave_rest_controller  = null;
			$type->revisions_rest_controller = null;
		}
		wp_roles()->for_site();
	}

	protected function take_misuses() {
		return array_splice( $this->misuses, 0 );
	}

	/** The ID of `admin`, `editor`, `author` or `contributor`, or of a new user with this login. */
	protected function user( $login, $role = 'subscriber' ) {
		$id = username_exists( $login );
		if ( $id ) {
			return (int) $id;
		}
		// Hashing a password at full cost would take longer than most tests.
		add_filter( 'wp_hash_password_options', static fn () => array( 'cost' => 4 ) );
		return wp_insert_user(
			array(
				'user_login' => $login,
				'user_pass'  => 'password',
				'user_email' => "$login@example.com",
				'role'       => $role,
			)
		);
	}

	/** Logs in, or out with null. */
	protected function act_as( $login ) {
		return wp_set_current_user( null === $login ? 0 : $this->user( $login ) )->ID;
	}

	/** Inserts a post by `author` straight at a status, as an importer would. */
	protected function post( $status = 'pitch', $fields = array() ) {
		$fields += array(
			'post_status'  => $status,
			'post_title'   => 'A story',
			'post_content' => 'First words.',
			'post_author'  => $this->user( 'author' ),
		);
		$id      = wp_insert_post( wp_slash( $fields ), true );
		$this->assertIsInt( $id );
		return $id;
	}

	/** A post's row, read from the database and not from a cache. */
	protected function stored( $post_id ) {
		global $wpdb;
		return $wpdb->get_row( $wpdb->prepare( "SELECT * FROM $wpdb->posts WHERE ID = %d", $post_id ) );
	}

	/** Replaces top-level keys of the settings. */
	protected function settings( $changes ) {
		$saved = Plugin::service( SettingsWriter::class )->save( $changes + Plugin::service( Settings::class )->get() );
		$this->assertIsArray( $saved, is_wp_error( $saved ) ? $saved->get_error_message() : '' );
	}

	/** Gives a step of the first workflow some rules. */
	protected function rules( $status, $rules ) {
		$workflows = Plugin::service( Settings::class )->get()['workflows'];
		foreach ( $workflows[0]['steps'] as $position => $step ) {
			if ( $status === $step['status'] ) {
				$workflows[0]['steps'][ $position ] = $rules + $step;
			}
		}
		$this->settings( array( 'workflows' => $workflows ) );
	}

	/** Sends a request through the REST server as the current user. */
	protected function rest( $method, $route, $params = array() ) {
		$request = new WP_REST_Request( $method, $route );
		if ( in_array( $method, array( 'GET', 'DELETE' ), true ) ) {
			$request->set_query_params( $params );
		} else {
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( wp_json_encode( (object) $params ) );
		}
		return rest_do_request( $request );
	}

	/** Moves a post from where it stands, through the move route. */
	protected function move( $post_id, $to, $params = array() ) {
		$params += array(
			'from' => $this->stored( $post_id )->post_status,
			'to'   => $to,
		);
		return $this->rest( 'POST', "/copydesk/v1/posts/$post_id/move", $params );
	}

	/** Runs the first PHP example under a hook's heading in the manual. */
	protected function run_example( $page, $hook ) {
		// phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		$text = file_get_contents( dirname( __DIR__, 2 ) . "/docs/$page" );
		$this->assertSame(
			1,
			preg_match(
				'/^#+ `' . preg_quote( $hook, '/' ) . '`\n(?:(?!^#+ ).)*?^```php\n(?:<\?php)?(.*?)^```/ms',
				$text,
				$found
			),
			"docs/$page has no example for $hook."
		);
		eval( $found[1] ); // phpcs:ignore Squiz.PHP.Eval -- Our own manual.
	}

	/** The codes of a refusal's blockers. */
	protected function blocker_codes( $response ) {
		return array_column( $response->get_data()['data']['blockers'] ?? array(), 'code' );
	}
}
