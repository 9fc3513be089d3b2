<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use stdClass;

/**
 * A user's yes to one text at one step.
 *
 * `id`, `post_id`, `step`, `user_id`, `note`, `route`, `date_gmt`, `fingerprint` and `with_move` are
 * public API. The rest is not.
 */
final class Approval {
	public const YES = 'approval';

	/** A mark: a skip passed the step without its approvals. */
	public const SKIPPED = 'skipped';

	/** A mark: a skip took the post live without the step's requirements. */
	public const UNMET = 'unmet';

	/** A mark: the post was unpublished, so the step asks for approvals although it never had any. */
	public const OWED = 'owed';

	/**
	 * @param string      $fingerprint The text as it was approved.
	 * @param bool        $with_move   Whether it was given by moving the post on.
	 * @param string      $covers      The text that it holds for, which follows the edits that keep it.
	 * @param string|null $embargo_gmt The date that the post was brought forward from. It holds for no earlier one.
	 * @param string      $standing    `valid`, `outdated`, `awaited` or `ended`, as last worked out. Only for
	 *                                 lists and messages: the check compares the text itself.
	 * @param string      $ended       Empty, or `withdrawn`, `renewed`, `undone`, `sent_back`,
	 *                                 `unpublished` or `applied`.
	 * @param bool        $restorable  Whether the post's latest move ended it.
	 * @param int         $follows     The site's latest history entry at the time, which orders the audit trail.
	 * @param int         $change_id   The change that it was given to, once that has been applied to this post.
	 *
	 * @internal
	 */
	public function __construct(
		public readonly int $post_id,
		public readonly string $step,
		public readonly int $user_id,
		public readonly string $kind = self::YES,
		public readonly string $note = '',
		public readonly string $route = 'php',
		public readonly string $date_gmt = '',
		public readonly string $fingerprint = '',
		public readonly bool $with_move = false,
		public readonly string $covers = '',
		public readonly ?string $embargo_gmt = null,
		public readonly string $standing = 'valid',
		public readonly string $ended = '',
		public readonly ?string $ended_gmt = null,
		public readonly bool $restorable = false,
		public readonly int $follows = 0,
		public readonly int $change_id = 0,
		public readonly int $id = 0,
	) {}

	/**
	 * @internal
	 */
	public static function from_row( stdClass $row ): self {
		$columns = get_object_vars( $row );
		foreach ( get_object_vars( new self( 0, '', 0 ) ) as $name => $default ) {
			$properties[ $name ] = match ( true ) {
				is_int( $default )  => (int) $columns[ $name ],
				is_bool( $default ) => (bool) $columns[ $name ],
				default             => $columns[ $name ],
			};
		}
		return new self( ...$properties ?? array() );
	}

	/**
	 * A copy with some properties replaced, given as named arguments.
	 *
	 * @internal
	 */
	public function with( mixed ...$properties ): self {
		return new self( ...array_merge( get_object_vars( $this ), $properties ) );
	}

	/**
	 * @internal
	 */
	public function is_open_yes(): bool {
		return self::YES === $this->kind && '' === $this->ended;
	}

	/**
	 * Whether it tells how the post passed its step. What an applied change was given does not.
	 *
	 * @internal
	 */
	public function is_record(): bool {
		return self::UNMET !== $this->kind && 0 === $this->change_id;
	}

	/**
	 * @internal
	 */
	public function holds_for( string $fingerprint ): bool {
		return $this->covers === $fingerprint && null === $this->embargo_gmt;
	}

	/**
	 * As REST shows it. `user_name` is empty for a deleted or erased user.
	 *
	 * @return array{
	 *     id: int,
	 *     user: int,
	 *     user_name: string,
	 *     step: string,
	 *     step_label: string,
	 *     note: string,
	 *     date_gmt: string,
	 *     fingerprint: string,
	 *     ended: string,
	 * }
	 *
	 * @internal
	 */
	public function to_array( Statuses $statuses ): array {
		return array(
			'id'          => $this->id,
			'user'        => $this->user_id,
			'user_name'   => PlainText::user_name( $this->user_id ) ?? '',
			'step'        => $this->step,
			'step_label'  => $statuses->label( $this->step ),
			'note'        => $this->note,
			'date_gmt'    => strtr( $this->date_gmt, ' ', 'T' ),
			'fingerprint' => $this->fingerprint,
			'ended'       => $this->ended,
		);
	}
}
