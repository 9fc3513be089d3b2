<?php

namespace Copydesk\Features\Changes\Merge;

use Closure;

/**
 * Lays what a change changed over the live post.
 *
 * @internal
 */
final class VersionMerge {
	/**
	 * @param Closure(string): string $canonical Equal for two pieces of HTML whose difference is no edit.
	 */
	public static function of(
		PostVersion $base,
		PostVersion $live,
		PostVersion $change,
		Closure $canonical,
		Arbiter $arbiter
	): PostVersion {
		$edits = $change->since( $base );

		$fields = array();
		foreach ( $edits->fields as $name => $value ) {
			$was = $base->fields[ $name ] ?? '';
			$now = $live->fields[ $name ] ?? '';
			if ( 'content' === $name ) {
				$fields[ $name ] = ContentMerge::of( $was, $now, $value, $canonical, $arbiter );
				continue;
			}
			$form  = in_array( $name, array( 'title', 'excerpt' ), true ) ? $canonical : strval( ... );
			$alike = static fn ( array $one, array $other ): bool => $form( $one[0] ) === $form( $other[0] );
			if ( self::change_wins( $name, array( $was ), array( $now ), array( $value ), $alike, $arbiter ) ) {
				$fields[ $name ] = $value;
			}
		}

		$meta = array();
		foreach ( $edits->meta as $key => $values ) {
			$field = '_thumbnail_id' === $key ? 'featured_media' : "meta:$key";
			if (
				self::change_wins(
					$field,
					$base->meta[ $key ] ?? array(),
					$live->meta[ $key ] ?? array(),
					$values,
					PostVersion::are_alike( ... ),
					$arbiter
				)
			) {
				$meta[ $key ] = $values;
			}
		}

		// Each term is a thing of its own, which two sides can only add or remove alike.
		$terms = array();
		foreach ( $edits->terms as $taxonomy => $ids ) {
			$was  = $base->terms[ $taxonomy ] ?? array();
			$kept = array_diff( $live->terms[ $taxonomy ] ?? array(), array_diff( $was, $ids ) );
			$all  = array_unique( array_merge( $kept, array_diff( $ids, $was ) ) );
			sort( $all );
			$terms[ $taxonomy ] = $all;
		}

		return $live->with( new PostVersion( $fields, $meta, $terms ) );
	}

	/**
	 * @param list<string>                              $base
	 * @param list<string>                              $live
	 * @param list<string>                              $change
	 * @param Closure(list<string>, list<string>): bool $alike
	 */
	private static function change_wins(
		string $field,
		array $base,
		array $live,
		array $change,
		Closure $alike,
		Arbiter $arbiter
	): bool {
		return match ( true ) {
			$live === $base => true,
			$alike( $change, $base ) => false,
			$alike( $live, $base ), $alike( $live, $change ) => true,
			default => Pick::Live !== $arbiter->settle( new MergeConflict( $field, $field, $live, $change ) ),
		};
	}
}
