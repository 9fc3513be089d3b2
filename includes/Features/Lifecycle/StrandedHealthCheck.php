<?php

namespace Copydesk\Features\Lifecycle;

/**
 * Reports stranded posts in Site Health, and mends them at a click.
 *
 * @internal
 */
final class StrandedHealthCheck {
	public const ACTION = 'copydesk_mend_stranded';

	private const TEST       = 'copydesk_stranded';
	private const CAPABILITY = 'manage_options';

	public function __construct( private readonly StrandedPosts $stranded_posts ) {}

	public function add_test( mixed $tests ): mixed {
		if ( is_array( $tests ) ) {
			$tests['direct'][ self::TEST ] = array(
				'label' => __( 'Posts in an unknown status', 'copydesk' ),
				'test'  => array( $this, 'test' ),
			);
		}
		return $tests;
	}

	/**
	 * @return array<string, mixed>
	 */
	public function test(): array {
		$counts = $this->stranded_posts->counts();
		$total  = array_sum( $counts );
		$result = array(
			'test'        => self::TEST,
			'status'      => 'good',
			'label'       => __( 'No post is stranded in an unknown status', 'copydesk' ),
			'badge'       => array(
				'label' => __( 'Workflow', 'copydesk' ),
				'color' => 'blue',
			),
			'description' => '<p>'
				. esc_html__( 'WordPress leaves a post out of every list when it does not know the post’s status. That can happen after a plugin is removed or content is imported.', 'copydesk' )
				. '</p>',
			'actions'     => '',
		);
		if ( 0 === $total ) {
			return $result;
		}
		return array(
			'status'      => 'critical',
			'label'       => sprintf(
				/* translators: %s: A number of posts. */
				_n(
					'%s post is stranded in an unknown status',
					'%s posts are stranded in an unknown status',
					$total,
					'copydesk'
				),
				number_format_i18n( $total )
			),
			'description' => $result['description'] . self::details( $counts ),
			'actions'     => current_user_can( self::CAPABILITY ) ? self::button() : '',
		) + $result;
	}

	public function mend(): void {
		if ( ! current_user_can( self::CAPABILITY ) ) {
			wp_die( esc_html__( 'Sorry, you are not allowed to recover stranded posts.', 'copydesk' ), 403 );
		}
		check_admin_referer( self::ACTION );
		Activation::see_it_through();
		wp_safe_redirect(
			add_query_arg( 'copydesk-mended', $this->stranded_posts->mend(), admin_url( 'site-health.php' ) )
		);
		exit;
	}

	/** Says what the click did. */
	public static function on_load(): void {
		// phpcs:disable WordPress.Security -- Only shows a number.
		if ( ! isset( $_GET['copydesk-mended'] ) ) {
			return;
		}
		$count = absint( $_GET['copydesk-mended'] );
		// phpcs:enable
		$text = $count
			? sprintf(
				/* translators: %s: A number of posts. */
				_n( '%s post was recovered.', '%s posts were recovered.', $count, 'copydesk' ),
				number_format_i18n( $count )
			)
			: __( 'No post was changed.', 'copydesk' );
		add_filter(
			'removable_query_args',
			static fn ( array $args ): array => array_merge( $args, array( 'copydesk-mended' ) )
		);
		add_action(
			'admin_notices',
			static fn () => wp_admin_notice(
				esc_html( $text ),
				array(
					'type'        => $count ? 'success' : 'warning',
					'dismissible' => true,
				)
			)
		);
	}

	/**
	 * @param array<string, int> $counts
	 */
	private static function details( array $counts ): string {
		$items = '';
		foreach ( $counts as $status => $count ) {
			$items .= '<li>'
				. sprintf(
					/* translators: 1: A status's slug. 2: A number of posts. */
					esc_html( _n( '%1$s: %2$s post', '%1$s: %2$s posts', $count, 'copydesk' ) ),
					'<code>' . esc_html( (string) $status ) . '</code>',
					number_format_i18n( $count )
				)
				. '</li>';
		}
		return "<ul>$items</ul><p>"
			. esc_html__( 'Recovering puts each post at the first step of its workflow, or makes it a draft if it has none. Nothing is published and nobody is notified. To keep these statuses instead, reactivate the plugin that added them, or import them in Copydesk’s settings.', 'copydesk' )
			. '</p>';
	}

	private static function button(): string {
		return sprintf(
			'<form method="post" action="%s"><input type="hidden" name="action" value="%s">'
			. '<input type="hidden" name="_wpnonce" value="%s"><p>'
			. '<button class="button button-primary">%s</button></p></form>',
			esc_url( admin_url( 'admin-post.php' ) ),
			esc_attr( self::ACTION ),
			esc_attr( wp_create_nonce( self::ACTION ) ),
			esc_html__( 'Recover stranded posts', 'copydesk' )
		);
	}
}
