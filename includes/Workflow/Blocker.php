<?php

namespace Copydesk\Workflow;

use JsonSerializable;

/**
 * One reason a move is refused.
 */
final class Blocker implements JsonSerializable {
	/**
	 * @param string               $code    Names the reason for programs.
	 * @param string               $message A plain-text sentence that says what to do about it.
	 * @param array<string, mixed> $data    Details for the screen that shows it.
	 */
	public function __construct(
		public readonly string $code,
		public readonly string $message,
		public readonly array $data = array(),
	) {}

	/**
	 * @return array<string, mixed>
	 */
	public function jsonSerialize(): array {
		return array(
			'code'    => $this->code,
			'message' => $this->message,
		) + $this->data;
	}
}
