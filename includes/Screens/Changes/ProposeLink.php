<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Proposals;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use WP_Admin_Bar;
use WP_Post;

/**
 * "Propose a change" in a list's row and in the admin bar. Browsers fetch links before anyone clicks, so the
 * address only opens the live post's editor, and a click posts a form instead.
 *
 * @internal
 */
final class ProposeLink {
	public const ACTION = 'copydesk_propose_change';

	private const SCRIPT = 'document.addEventListener( "click", ( event ) => {
		const link = event.target.closest?.( "a[href$=\'#copydesk-propose\']" );
		const form = document.getElementById( "copydesk-propose-form" );
		if ( link && ! event.ctrlKey && ! event.metaKey && ! event.shiftKey ) {
			event.preventDefault();
			form.elements.post.value = new URL( link.href ).searchParams.get( "post" );
			form.submit();
		}
	} );';

	public function __construct(
		private readonly Changes $changes,
		private readonly Proposals $proposals,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @return array{label: string, url: string}|null
	 */
	public function of( WP_Post $post ): ?array {
		if (
			! Statuses::is_live( $post->post_status )
			|| ! $this->workflows->covers( $post->post_type )
			|| ! current_user_can( 'edit_post', $post->ID )
		) {
			return null;
		}
		$change = $this->changes->open_for( $post );
		$url    = $change
			? get_edit_post_link( $change->post_id, 'url' )
			: admin_url( "post.php?post=$post->ID&action=edit#copydesk-propose" );
		return $url
			? array(
				'label' => $change ? __( 'Open the change', 'copydesk' ) : __( 'Propose a change', 'copydesk' ),
				'url'   => $url,
			)
			: null;
	}

	public function add_to_bar( WP_Admin_Bar $bar ): void {
		$post = is_singular() && ! is_preview() ? get_queried_object() : null;
		$link = $post instanceof WP_Post ? $this->of( $post ) : null;
		if ( $link ) {
			$bar->add_node(
				array(
					'id'    => 'copydesk-change',
					'title' => esc_html( $link['label'] ),
					'href'  => $link['url'],
				)
			);
			add_action( 'wp_after_admin_bar_render', array( self::class, 'print_form' ) );
		}
	}

	public static function print_form(): void {
		printf(
			'<form id="copydesk-propose-form" method="post" action="%s" hidden><input type="hidden" name="post">'
				. '<input type="hidden" name="_wpnonce" value="%s"></form>',
			esc_url( admin_url( 'admin-post.php?action=' . self::ACTION ) ),
			esc_attr( wp_create_nonce( self::ACTION ) )
		);
		wp_print_inline_script_tag( self::SCRIPT );
	}

	public function handle(): void {
		check_admin_referer( self::ACTION );
		$change = $this->proposals->open( absint( $_POST['post'] ?? 0 ) );
		if ( is_wp_error( $change ) ) {
			wp_die(
				esc_html( $change->get_error_message() ),
				'',
				array(
					'response'  => (int) $change->get_error_data()['status'],
					'back_link' => true,
				)
			);
		}
		wp_safe_redirect( ChangeRoute::describe( $change )['edit_link'], 303 );
		exit;
	}
}
