<?php

namespace Copydesk\Screens\Designer;

use Copydesk\Platform\PlainText;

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
	 * @return list<NamedUser>
	 */
	public function search( string $text ): array {
		return $this->query(
			array(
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
