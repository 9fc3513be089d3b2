<?php

namespace Copydesk\Screens\Abilities;

use Copydesk\Screens\Abilities\AbilitySchema as Schema;
use Copydesk\Screens\Board\Boards;
use Copydesk\Screens\Board\WaitingPosts;

/**
 * The board's "Waiting for me".
 *
 * @internal
 */
final class ListWaiting implements Ability {
	public function __construct( private readonly Boards $boards, private readonly WaitingPosts $waiting_posts ) {}

	public function describe(): array {
		$post = array(
			'id'           => Schema::value( 'integer' ),
			'title'        => Schema::value( 'string' ),
			'type'         => Schema::value( 'string' ),
			'status'       => Schema::value( 'string', __( 'The slug of the step that it is at.', 'copydesk' ) ),
			'status_label' => Schema::value( 'string' ),
			'author'       => Schema::value( 'string' ),
			'assignee'     => Schema::value( 'string' ),
			'due_date'     => Schema::value( array( 'string', 'null' ), __( 'As YYYY-MM-DD.', 'copydesk' ) ),
		);
		return array(
			'label'         => __( 'List the posts that wait for me', 'copydesk' ),
			'description'   => __( 'Lists the unpublished posts whose turn is yours: those assigned to you, your own that are assigned to nobody, and those at a step that you review. The earliest due date comes first within each workflow. Start here, then call copydesk/get-state for a post.', 'copydesk' ),
			'input_schema'  => Schema::record( Schema::paging() ) + array(
				'default'              => array(),
				'additionalProperties' => false,
			),
			'output_schema' => Schema::record(
				array(
					'total' => Schema::value( 'integer', __( 'How many there are on all pages.', 'copydesk' ) ),
					'posts' => Schema::records( $post ),
				)
			),
			'annotations'   => Schema::READS,
		);
	}

	public function permits( array $input ): bool {
		return array() !== $this->boards->all();
	}

	/** @return array<string, mixed> */
	public function run( array $input ): array {
		$limit   = (int) ( $input['per_page'] ?? Schema::PER_PAGE );
		$waiting = $this->waiting_posts->for_current_user( $limit, $limit * ( (int) ( $input['page'] ?? 1 ) - 1 ) );
		$shown   = array( 'id', 'title', 'type', 'status', 'status_label', 'author' );
		return array(
			'total' => $waiting['total'],
			'posts' => array_map(
				static fn ( array $card ): array => wp_array_slice_assoc( $card, $shown ) + array(
					'assignee' => $card['assignee']['name'] ?? '',
					'due_date' => $card['due']['date'] ?? null,
				),
				$waiting['cards']
			),
		);
	}
}
