<?php

namespace Copydesk\Tests\Screens\Abilities;

use Copydesk\Tests\TestCase;
use WP_Ability;

/** Runs abilities through core's own routes. */
abstract class AbilityCase extends TestCase {
	protected function setUp(): void {
		parent::setUp();
		if ( ! function_exists( 'wp_get_ability' ) ) {
			$this->markTestSkipped( 'Abilities came with WordPress 6.9.' );
		}
	}

	protected function ability( $name, $input = null ) {
		$reads = wp_get_ability( "copydesk/$name" )->get_meta_item( 'annotations' )['readonly'];
		return $this->rest(
			$reads ? 'GET' : 'POST',
			"/wp-abilities/v1/abilities/copydesk/$name/run",
			null === $input ? array() : array( 'input' => $reads ? map_deep( $input, 'strval' ) : $input )
		);
	}

	/** The answer of an ability that must succeed. */
	protected function answer( $name, $input = null ) {
		$response = $this->ability( $name, $input );
		$this->assertSame( 200, $response->get_status(), wp_json_encode( $response->get_data() ) );
		return $response->get_data();
	}

	protected function agent_moves( $id, $to, $more = array() ) {
		return $this->ability( 'move-post', compact( 'id', 'to' ) + $more );
	}

	/** Runs code as an ability of another plugin. */
	protected function as_other_ability( $callback ) {
		$ability = new WP_Ability(
			'other/write',
			array(
				'label'               => 'Write',
				'description'         => 'Writes.',
				'category'            => 'site',
				'permission_callback' => '__return_true',
				'execute_callback'    => $callback,
			)
		);
		return $ability->execute();
	}

	protected function editors_approve( $status ) {
		$approvers = array(
			'roles' => array( 'editor' ),
			'users' => array(),
		);
		$this->rules( $status, compact( 'approvers' ) );
	}
}
