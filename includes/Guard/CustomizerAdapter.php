<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * Guards the pages that the Customizer makes for menus and for the homepage.
 *
 * @internal
 */
final class CustomizerAdapter {
	private const SETTING = 'nav_menus_created_posts';

	private const CHANGESET_META = '_customize_changeset_uuid';

	/** @var list<string> */
	private array $refusals = array();

	public function __construct( private readonly SaveStack $save_stack, private readonly Workflows $workflows ) {}

	public static function intent( Save $save ): ?Intent {
		return $save->stored && doing_action( 'customize_save_' . self::SETTING ) ? new Intent( 'customizer' ) : null;
	}

	/** Runs just before core deals with a changeset's pages. */
	public function on_transition( mixed $status, mixed $earlier_status, mixed $changeset ): void {
		global $wpdb;
		$settings = $changeset instanceof WP_Post && 'customize_changeset' === $changeset->post_type
			? json_decode( $changeset->post_content, true )
			: null;
		if ( ! is_array( $settings[ self::SETTING ]['value'] ?? null ) ) {
			return;
		}
		$post_ids = array_filter( wp_parse_id_list( $settings[ self::SETTING ]['value'] ) );
		if ( ! in_array( $status, array( 'auto-draft', 'publish', 'trash' ), true ) ) {
			array_map( $this->make_draft( ... ), $post_ids );
		}

		// When a changeset is cleared away, core trashes those of its pages that are drafts by then.
		$handed_over = array_filter(
			$post_ids,
			fn ( int $id ): bool => $this->workflows->covers( (string) get_post_type( $id ) )
				&& ! metadata_exists( 'post', $id, self::CHANGESET_META )
		);
		if ( array() !== $handed_over ) {
			$settings[ self::SETTING ]['value'] = array_values( array_diff( $post_ids, $handed_over ) );
			$changeset->post_content            = (string) wp_json_encode(
				$settings,
				JSON_UNESCAPED_SLASHES | JSON_PRETTY_PRINT
			);
			// Not wp_update_post(), which would run the changeset's own hooks again.
			$wpdb->update(
				$wpdb->posts,
				array( 'post_content' => $changeset->post_content ),
				array( 'ID' => $changeset->ID )
			);
			clean_post_cache( $changeset->ID );
		}
	}

	public function refused( int $post_id, string $message ): void {
		$this->refusals[] = AdminNotices::escape( $message );
		// From here on the page belongs to the workflow.
		delete_post_meta( $post_id, self::CHANGESET_META );
	}

	public function add_to_response( mixed $response ): mixed {
		if ( is_array( $response ) && array() !== $this->refusals ) {
			$response['copydesk_refusals'] = array_splice( $this->refusals, 0 );
		}
		return $response;
	}

	public static function enqueue(): void {
		wp_add_inline_script(
			'customize-controls',
			"wp.customize.bind( 'saved', ( response ) => response.copydesk_refusals?.forEach( ( message ) => "
			. "wp.customize.notifications.add( new wp.customize.Notification( 'copydesk-' + Math.random(), { message, "
			. "type: 'warning', dismissible: true } ) ) ) );"
		);
	}

	/** Core would do this by SQL, which would skip the steps before Draft. */
	private function make_draft( int $post_id ): void {
		$post = get_post( $post_id );
		if (
			'auto-draft' === $post?->post_status && $this->workflows->for_type( $post->post_type )?->position( 'draft' )
		) {
			$this->save_stack->claim( $post_id, new Intent( 'customizer', 'auto-draft' ) );
			wp_update_post(
				array(
					'ID'          => $post_id,
					'post_status' => 'draft',
				)
			);
			$this->save_stack->unclaim( $post_id );
		}
	}
}
