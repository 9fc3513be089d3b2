<?php

namespace Copydesk\Features\Lifecycle;

use Copydesk\Settings\SettingsAccess;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Workflow;

/**
 * Warns of steps that have fewer approvers than they need, so that no post can pass them.
 *
 * @internal
 */
final class ShutSteps {
	private const TEST = 'copydesk_shut_steps';

	public function __construct( private readonly Workflows $workflows ) {}

	public function add_test( mixed $tests ): mixed {
		if ( is_array( $tests ) ) {
			$tests['direct'][ self::TEST ] = array(
				'label' => __( 'Steps without approvers', 'copydesk' ),
				'test'  => array( $this, 'test' ),
			);
		}
		return $tests;
	}

	/**
	 * @return array<string, mixed>
	 */
	public function test(): array {
		$shut = $this->find();
		return array(
			'test'        => self::TEST,
			'status'      => $shut ? 'critical' : 'good',
			'label'       => $shut
				? __( 'Posts cannot pass a step that lacks approvers', 'copydesk' )
				: __( 'Every step has the approvers that it needs', 'copydesk' ),
			'badge'       => array(
				'label' => __( 'Workflow', 'copydesk' ),
				'color' => 'blue',
			),
			'description' => '<p>'
				. esc_html__( 'A step stays shut when its approvers are deleted or lose their role, so that no post skips its review.', 'copydesk' )
				. '</p>' . self::items( $shut ),
			'actions'     => $shut ? self::link() : '',
		);
	}

	/** On the screen that asks before deleting users. */
	public function warn( mixed $current_user, mixed $user_ids ): void {
		$shut = array_diff( $this->find( wp_parse_id_list( (array) $user_ids ) ), $this->find() );
		if ( array() !== $shut ) {
			wp_admin_notice(
				'<p>'
					. esc_html__( 'After this, these steps will have too few approvers, and no post will be able to pass them:', 'copydesk' )
					. '</p>' . self::items( $shut ) . self::link(),
				array(
					'type'               => 'warning',
					'paragraph_wrap'     => false,
					'additional_classes' => array( 'inline' ),
				)
			);
		}
	}

	/** A site of a network removes users, on a screen that has no hook of its own. */
	public function warn_of_removal(): void {
		// phpcs:disable WordPress.Security -- Only shows a warning.
		if ( 'users.php' === ( $GLOBALS['pagenow'] ?? '' ) && 'remove' === ( $_REQUEST['action'] ?? '' ) ) {
			$this->warn( null, $_REQUEST['users'] ?? $_REQUEST['user'] ?? array() );
		}
		// phpcs:enable
	}

	/**
	 * @param array<int> $leaving Users who do not count.
	 * @return array<string, string> The steps' names, by workflow and status.
	 */
	private function find( array $leaving = array() ): array {
		$shut = array();
		foreach (
			array_column(
				array_filter( array_map( $this->workflows->for_type( ... ), $this->workflows->post_types() ) ),
				null,
				'id'
			) as $workflow
		) {
			foreach ( $workflow->steps as $step ) {
				if ( $step->has_approvers() && self::count( $step, $leaving ) < $step->approvals_needed ) {
					$shut[ "$workflow->id:{$step->status->slug}" ] = sprintf(
						/* translators: 1: A status. 2: A workflow's name. */
						__( '%1$s, in the workflow “%2$s”', 'copydesk' ),
						$step->status->label,
						$workflow->name
					);
				}
			}
		}
		return $shut;
	}

	/**
	 * @param array<int> $leaving
	 */
	private static function count( Step $step, array $leaving ): int {
		$named   = array_filter(
			array_diff( $step->approver_users, $leaving ),
			static fn ( int $id ): bool =>
				$id && get_userdata( $id ) && ( is_user_member_of_blog( $id ) || is_super_admin( $id ) )
		);
		$by_role = array() === $step->approver_roles
			? array()
			: get_users(
				array(
					'role__in' => $step->approver_roles,
					'exclude'  => $leaving,
					'number'   => $step->approvals_needed,
					'fields'   => 'ID',
				)
			);
		return count( array_unique( array_merge( $named, array_map( 'intval', $by_role ) ) ) );
	}

	/**
	 * @param array<string> $names
	 */
	private static function items( array $names ): string {
		return array() === $names
			? ''
			: '<ul class="ul-disc"><li>' . implode( '</li><li>', array_map( 'htmlspecialchars', $names ) )
				. '</li></ul>';
	}

	private static function link(): string {
		return sprintf(
			'<p><a href="%s">%s</a></p>',
			esc_url( SettingsAccess::url() ),
			esc_html__( 'Choose other approvers', 'copydesk' )
		);
	}
}
