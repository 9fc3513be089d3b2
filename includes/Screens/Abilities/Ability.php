<?php

namespace Copydesk\Screens\Abilities;

use WP_Error;

/**
 * One thing that an agent can do. WordPress has checked the input against the schema, but before 7.1
 * it leaves the numbers of a GET request as strings.
 *
 * @internal
 */
interface Ability {
	/**
	 * @return array{
	 *     label: string,
	 *     description: string,
	 *     input_schema: array<string, mixed>,
	 *     output_schema: array<string, mixed>,
	 *     annotations: array{readonly: bool, destructive: bool, idempotent: bool},
	 * }
	 */
	public function describe(): array;

	/** @param array<string, mixed> $input */
	public function permits( array $input ): bool;

	/**
	 * @param array<string, mixed> $input
	 * @return array<string, mixed>|WP_Error
	 */
	public function run( array $input ): array|WP_Error;
}
