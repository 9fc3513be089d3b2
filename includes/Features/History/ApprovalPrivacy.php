<?php

namespace Copydesk\Features\History;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Settings\Statuses;

/**
 * The approvals' part in WordPress's export and erasure of personal data.
 *
 * @internal
 */
final class ApprovalPrivacy {
	private const PAGE_SIZE = 500;

	public function __construct( private readonly ApprovalStore $store, private readonly Statuses $statuses ) {}

	/**
	 * @param array<string, mixed> $exporters
	 * @return array<string, mixed>
	 */
	public function add_exporter( array $exporters ): array {
		$exporters['copydesk-approvals'] = array(
			'exporter_friendly_name' => __( 'Approvals', 'copydesk' ),
			'callback'               => array( $this, 'export' ),
		);
		return $exporters;
	}

	/**
	 * @param array<string, mixed> $erasers
	 * @return array<string, mixed>
	 */
	public function add_eraser( array $erasers ): array {
		$erasers['copydesk-approvals'] = array(
			'eraser_friendly_name' => __( 'Approvals', 'copydesk' ),
			'callback'             => array( $this, 'erase' ),
		);
		return $erasers;
	}

	/**
	 * @return array{data: list<array<string, mixed>>, done: bool}
	 */
	public function export( string $email, int $page = 1 ): array {
		$user      = get_user_by( 'email', $email );
		$approvals = $user
			? $this->store->of_user( $user->ID, self::PAGE_SIZE, ( $page - 1 ) * self::PAGE_SIZE )
			: array();
		_prime_post_caches( array_column( $approvals, 'post_id' ), false, false );
		return array(
			'data' => array_map( $this->item( ... ), $approvals ),
			'done' => count( $approvals ) < self::PAGE_SIZE,
		);
	}

	/**
	 * @return array{items_removed: bool, items_retained: bool, messages: list<string>, done: bool}
	 */
	public function erase( string $email ): array {
		$user = get_user_by( 'email', $email );
		return array(
			'items_removed'  => $user && $this->store->erase( $user->ID ),
			'items_retained' => false,
			'messages'       => array(),
			'done'           => true,
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	private function item( Approval $approval ): array {
		$values = array(
			__( 'Post', 'copydesk' )       => get_post( $approval->post_id )->post_title ?? '',
			__( 'Step', 'copydesk' )       => $this->statuses->label( $approval->step ),
			__( 'Date (UTC)', 'copydesk' ) => $approval->date_gmt,
			__( 'Note', 'copydesk' )       => $approval->note,
		);
		return array(
			'group_id'    => 'copydesk-approvals',
			'group_label' => __( 'Approvals', 'copydesk' ),
			'item_id'     => "copydesk-approval-$approval->id",
			// The report prints values as HTML.
			'data'        => array_map(
				static fn ( string $name, string $value ): array =>
					compact( 'name' ) + array( 'value' => esc_html( $value ) ),
				array_keys( $values ),
				$values
			),
		);
	}
}
