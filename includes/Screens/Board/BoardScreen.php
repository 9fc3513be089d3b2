<?php

namespace Copydesk\Screens\Board;

use Copydesk\Platform\PlainText;

/**
 * What the board's admin screen and the calendar's have in common.
 *
 * @internal
 */
final class BoardScreen {
	/** In seconds, where WordPress would wait a minute. */
	private const HEARTBEAT_INTERVAL = 15;

	public function __construct( private readonly Boards $boards ) {}

	/**
	 * @param array<string, string> $filters
	 */
	public static function url( string $slug, array $filters = array() ): string {
		return add_query_arg(
			array_map( 'rawurlencode', array( 'page' => $slug ) + $filters ),
			admin_url( 'admin.php' )
		);
	}

	/** Adds a screen whose script draws into the element with its slug for an ID. */
	public function add_menu( string $slug, string $title, string $icon, int|float $position ): void {
		$type = $this->boards->all()[0]->types[0] ?? null;
		// Registered even so, for WordPress to tell those without a board that they may not see it.
		$capability = null === $type ? 'do_not_allow' : get_post_type_object( $type )->cap->edit_posts ?? 'edit_posts';
		$render     = static fn () => self::render( $slug, $title );
		add_menu_page( $title, $title, $capability, $slug, $render, $icon, $position );
	}

	/**
	 * @param list<string> $help Paragraphs.
	 */
	public static function prepare( string $slug, array $help ): void {
		get_current_screen()?->add_help_tab(
			array(
				'id'      => $slug,
				'title'   => __( 'Overview', 'copydesk' ),
				'content' => '<p>' . implode( '</p><p>', array_map( 'esc_html', $help ) ) . '</p>',
			)
		);
		add_action( 'admin_enqueue_scripts', static fn () => wp_enqueue_script( 'heartbeat' ) );
		// Early, so that a host's own limit wins.
		add_filter(
			'heartbeat_settings',
			static fn ( $settings ): array => (array) $settings + array( 'interval' => self::HEARTBEAT_INTERVAL ),
			1
		);
	}

	/**
	 * The current user's boards, for the script.
	 *
	 * @return list<array<string, mixed>>
	 */
	public function tabs( string $slug ): array {
		$type = static fn ( string $name ): array => array(
			'value' => $name,
			'label' => PlainText::post_type( $name ),
		);
		return array_map(
			static fn ( Board $board ): array => array(
				'key'           => $board->key,
				'name'          => $board->name,
				'url'           => self::url( $slug, array( 'workflow' => $board->key ) ),
				'types'         => array_map( $type, $board->types ),
				'creatable'     => ReadablePosts::types( $board->types, 'create_posts' ),
				'firstStep'     => $board->workflow->first()->status->label,
				'hasCategories' => $board->has_categories(),
			),
			$this->boards->all()
		);
	}

	private static function render( string $slug, string $title ): void {
		printf(
			'<div class="wrap"><h1>%s</h1><hr class="wp-header-end">'
				. '<div class="notice notice-error hide-if-js"><p>%s</p></div>'
				. '<div id="%s" class="copydesk-screen"></div></div>',
			esc_html( $title ),
			esc_html__( 'This screen needs JavaScript. Turn it on in your browser, or use the list of posts.', 'copydesk' ),
			esc_attr( $slug )
		);
	}
}
