<?php

namespace Copydesk\Screens\Abilities;

use WP_Abilities_Registry;
use WP_Ability_Categories_Registry;

/**
 * Tells WordPress of our abilities. Its functions refuse once their hook is over, which it can be
 * by the time that a request logs in and wakes the plugin. The registries behind them do not.
 *
 * @internal
 */
final class AbilityRegistration {
	private const CATEGORY = 'copydesk';

	public function __construct(
		private readonly ListWaiting $list_waiting,
		private readonly GetState $get_state,
		private readonly GetHistory $get_history,
		private readonly MovePost $move_post,
		private readonly ProposeChange $propose_change,
		private readonly AddComment $add_comment,
	) {}

	public function add_category(): void {
		$args = array(
			'label'       => __( 'Editorial workflow', 'copydesk' ),
			'description' => __( 'Take posts through the steps that come before publishing.', 'copydesk' ),
		);
		if ( doing_action( 'wp_abilities_api_categories_init' ) ) {
			wp_register_ability_category( self::CATEGORY, $args );
		} else {
			WP_Ability_Categories_Registry::get_instance()?->register( self::CATEGORY, $args );
		}
	}

	public function add_abilities(): void {
		$this->add( 'copydesk/list-waiting', $this->list_waiting );
		$this->add( 'copydesk/get-state', $this->get_state );
		$this->add( 'copydesk/get-history', $this->get_history );
		$this->add( 'copydesk/move-post', $this->move_post );
		$this->add( 'copydesk/propose-change', $this->propose_change );
		$this->add( 'copydesk/add-comment', $this->add_comment );
	}

	/** @param lowercase-string&non-falsy-string $name */
	private function add( string $name, Ability $ability ): void {
		$args = $ability->describe();
		// A schema of type `object` also lets through a PHP object, or an empty string.
		$args += array(
			'category'            => self::CATEGORY,
			'permission_callback' => static fn ( mixed $input ): bool => $ability->permits( wp_parse_args( $input ) ),
			'execute_callback'    => static fn ( mixed $input ): mixed => $ability->run( wp_parse_args( $input ) ),
			'meta'                => array(
				'annotations'  => $args['annotations'],
				'show_in_rest' => true,
				'public'       => true,
				'mcp'          => array( 'public' => true ),
			),
		);
		unset( $args['annotations'] );

		if ( doing_action( 'wp_abilities_api_init' ) ) {
			wp_register_ability( $name, $args );
		} else {
			WP_Abilities_Registry::get_instance()?->register( $name, $args );
		}
	}
}
