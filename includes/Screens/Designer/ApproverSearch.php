<?php

namespace Copydesk\Screens\Designer;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\Editing\SiteCheck;

/**
 * Finds users to be approvers, and names those who are.
 *
 * @phpstan-type NamedUser array{id: int, name: string, login: string}
 *
 * @internal
 */
final class ApproverSearch {
	private const RESULTS = 20;

	/**
	 * Only those who can edit posts of some type could approve one.
	 *
	 * @return list<NamedUser>
	 */
	public function search( string $text ): array {
		$types = array_filter( get_post_types( array( 'show_ui' => true ) ), SiteCheck::can_have_workflow( ... ) );
		$caps  = array_map(
			static fn ( string $type ): string => get_post_type_object( $type )->cap->edit_posts ?? 'edit_posts',
			$types
		);
		return $this->query(
			array(
				'capability__in' => array_values( array_unique( $caps ) ),
				'search'         => '*' . trim( $text ) . '*',
				'search_columns' => array( 'user_login', 'display_name' ),
				'number'         => self::RESULTS,
			)
		);
	}

	/**
	 * @param array<int> $ids
	 * @return list<NamedUser>
	 */
	public function named( array $ids ): array {
		$ids = array_filter( $ids );
		// A network's administrator can approve without being a member of the site.
		return array() === $ids ? array() : $this->query(
			array(
				'include' => $ids,
				'blog_id' => 0,
			)
		);
	}

	/**
	 * @param array<string, mixed> $args
	 * @return list<NamedUser>
	 */
	private function query( array $args ): array {
		$users = array();
		foreach ( get_users( $args + array( 'fields' => array( 'ID', 'display_name', 'user_login' ) ) ) as $user ) {
			$users[] = array(
				'id'    => (int) $user->ID,
				'name'  => PlainText::text( $user->display_name ),
				'login' => $user->user_login,
			);
		}
		return $users;
	}
}
