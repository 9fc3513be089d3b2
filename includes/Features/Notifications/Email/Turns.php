<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Moves\Approvals\PostAuthors;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Step;
use WP_Post;

/**
 * Whose turn a post is. One serves a batch, and handles IDs alone, as a role may have thousands of users.
 *
 * @internal
 */
final class Turns {
	/** @var array<string, array<int>> */
	private array $members = array();

	public function __construct( private readonly PostAuthors $authors, private readonly Workflows $workflows ) {}

	/**
	 * The assignee, and the approvers of the post's step.
	 *
	 * @return array<int>
	 */
	public function of( WP_Post $post ): array {
		$step = $this->workflows->for_type( $post->post_type )?->step( $post->post_status );
		if ( null === $step ) {
			return array();
		}
		$approvers = array_merge( $step->approver_users, $this->members( $step ) );
		if ( $step->not_author ) {
			$approvers = array_diff( $approvers, $this->authors->ever( $post ) );
		}
		return array_merge( array( (int) get_post_meta( $post->ID, EditorialFields::ASSIGNEE, true ) ), $approvers );
	}

	/**
	 * @return array<int>
	 */
	private function members( Step $step ): array {
		// Given no role, the query would match every user.
		$roles = array_filter( $step->approver_roles, wp_roles()->is_role( ... ) );
		$query = array(
			'role__in' => $roles,
			'fields'   => 'ID',
			'orderby'  => 'ID',
		);
		return $this->members[ implode( ',', $roles ) ] ??= array() === $roles
			? array()
			: array_map( 'intval', get_users( $query ) );
	}
}
