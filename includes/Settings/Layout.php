<?php

namespace Copydesk\Settings;

use Copydesk\Workflow\Status;

/**
 * The statuses and steps that a document would put in effect, with the filters applied.
 *
 * @phpstan-import-type Document from Schema
 *
 * @internal
 */
final class Layout {
	/**
	 * @param array<string, Status>                 $statuses By slug.
	 * @param array<string, non-empty-list<string>> $steps    By post type.
	 */
	private function __construct(
		public readonly array $statuses,
		public readonly array $steps,
	) {}

	/**
	 * @param Document $document
	 */
	public static function of( array $document ): self {
		$pretend = static fn (): array => $document;
		add_filter( 'pre_option_' . Settings::OPTION, $pretend, PHP_INT_MAX );
		try {
			$steps = array();
			foreach ( array_merge( ...array_column( $document['workflows'], 'post_types' ) ) as $type ) {
				$steps[ $type ] = Workflows::for_type( $type, even_if_paused: true )?->slugs();
			}
			return new self( Statuses::all(), array_filter( $steps ) );
		} finally {
			remove_filter( 'pre_option_' . Settings::OPTION, $pretend, PHP_INT_MAX );
		}
	}

	/**
	 * Where unpublished posts of a type belong: its steps, or WordPress's own statuses.
	 *
	 * @return non-empty-list<string>
	 */
	public function places( string $post_type ): array {
		return $this->steps[ $post_type ] ?? Status::CORE_STEPS;
	}

	public function label( string $slug ): string {
		return $this->statuses[ $slug ]->label ?? Statuses::label( $slug );
	}
}
