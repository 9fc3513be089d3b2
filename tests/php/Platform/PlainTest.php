<?php

namespace Copydesk\Tests\Platform;

use Copydesk\Features\Import\ImportSource;
use Copydesk\Features\Import\Truce;
use Copydesk\Plugin;
use Copydesk\Settings\Editing\SettingsDiff;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Tests\Features\Import\Fixtures;
use Copydesk\Tests\Features\Import\ImportCase;
use Copydesk\Tests\Settings\Documents;

/**
 * Other code registers its labels as HTML. They must read the same wherever we show them.
 */
final class PlainTest extends ImportCase {
	use Documents;

	private const HTML = 'Caf&eacute; &amp; Bar';
	private const TEXT = 'Café & Bar';

	protected function setUp(): void {
		parent::setUp();
		// Clones, as TestCase restores the lists and not the objects in them.
		foreach ( array(
			'wp_post_types' => 'post',
			'wp_taxonomies' => 'post_tag',
		) as $list => $name ) {
			$object                    = clone $GLOBALS[ $list ][ $name ];
			$object->labels            = clone $object->labels;
			$object->labels->name      = self::HTML;
			$object->label             = self::HTML;
			$GLOBALS[ $list ][ $name ] = $object;
		}
		add_role( 'bar', self::HTML );
		$this->act_as( 'admin' );
	}

	public function test_the_designer_offers_post_types_taxonomies_and_roles_as_text() {
		$site = $this->rest( 'GET', '/copydesk/v1/settings/screen' )->get_data()['site'];
		$post = array_column( $site['post_types'], null, 'value' )['post'];

		$this->assertSame( self::TEXT, $post['label'] );
		$this->assertContains( self::TEXT, array_column( $post['taxonomies'], 'label' ) );
		$this->assertContains( self::TEXT, array_column( $site['roles'], 'label' ) );
	}

	public function test_the_designer_warns_and_asks_in_text() {
		$this->settings( array( 'assignment_grants_access' => false ) );
		$this->post( 'assigned' );
		$review = fn ( $document ) => $this->rest( 'POST', '/copydesk/v1/settings/review', $document )->get_data();

		$this->assertSame(
			self::TEXT,
			$review( $this->without_status( 'assigned' ) )['displaced'][0]['post_type_label']
		);
		$this->assertStringContainsString(
			self::TEXT,
			$review(
				$this->document( array( 'workflows.0.steps.0.approvers.roles' => array( 'author' ) ) )
			)['warnings'][0]['message']
		);
	}

	public function test_a_list_of_changes_names_post_types_and_roles_in_text() {
		$after = $this->document(
			array(
				'skip_roles'             => array( 'bar' ),
				'workflows.0.post_types' => array( 'post' ),
			)
		);

		$this->assertSame(
			2,
			substr_count(
				implode(
					Plugin::service( SettingsDiff::class )->between( Plugin::service( Settings::class )->get(), $after )
				),
				self::TEXT
			)
		);
	}

	public function test_a_refusal_names_roles_and_taxonomies_in_text() {
		$this->rules(
			'pitch',
			array(
				'approvers'    => array( 'roles' => array( 'bar' ) ),
				'requirements' => array(
					array(
						'type'     => 'term',
						'taxonomy' => 'post_tag',
					),
				),
			)
		);
		$id = $this->post();
		$this->act_as( 'editor' );

		$reasons = implode( array_column( $this->move( $id, 'assigned' )->get_data()['data']['blockers'], 'message' ) );

		$this->assertStringContainsString( 'any ' . self::TEXT, $reasons );
		$this->assertStringContainsString( 'in ' . self::TEXT, $reasons );
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );
	}

	public function test_an_import_names_post_types_in_text() {
		$this->post( 'pitch' );
		$this->post( 'pitch', array( 'post_type' => 'page' ) );
		Fixtures::edit_flow( options: array( 'post_types' => array( 'post' => 'on' ) ) );

		$this->assertStringContainsString(
			self::TEXT,
			Plugin::service( Truce::class )->explain( ImportSource::EditFlow )
		);
		$this->assertStringContainsString( self::TEXT . ': 1 stays', $this->import( 'edit-flow' ) );
		$this->assertContains(
			'Edit Flow: ' . self::TEXT,
			array_column( Plugin::service( Settings::class )->get()['workflows'], 'name' )
		);
	}

	public function test_another_plugins_status_is_named_in_text() {
		register_post_status( 'bar', array( 'label' => self::HTML ) );

		$this->assertSame( self::TEXT, Plugin::service( Statuses::class )->label( 'bar' ) );
	}
}
