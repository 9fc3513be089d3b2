<?php

namespace Copydesk\Features\Changes\Merge;

/**
 * Works out what one side did to each piece of the base: kept, edited, moved or deleted it.
 *
 * @internal
 */
final class Alignment {
	/** Beyond this many comparisons, a run of edited pieces is paired in order. */
	private const MAX_COMPARISONS = 10000;

	/** @var array<int, int> By the base's index, the side's. A deleted piece has none. */
	public readonly array $found;

	/** @var array<int, int> By the side's index, the base's, for pieces that were moved. */
	public readonly array $moved;

	/** @var array<int, list<int>> By the base's index, the new and moved pieces that now come before it. */
	public readonly array $added;

	/**
	 * @param list<string> $base The pieces, in a form in which equal ones are identical.
	 * @param list<string> $side
	 */
	public function __construct( private readonly array $base, private readonly array $side ) {
		$in_place = $this->common();
		$gone     = array_diff_key( $base, $in_place );
		$new      = array_diff_key( $side, array_flip( $in_place ) );

		// One of several identical pieces, such as separators, cannot be followed.
		$counts = array_count_values( $base );
		$lost   = array_flip( array_filter( $gone, static fn ( string $piece ): bool => 1 === $counts[ $piece ] ) );
		$moved  = array();
		foreach ( $new as $index => $piece ) {
			if ( isset( $lost[ $piece ] ) ) {
				$moved[ $index ] = $lost[ $piece ];
				unset( $gone[ $lost[ $piece ] ], $new[ $index ], $lost[ $piece ] );
			}
		}

		list( $from, $side_from ) = array( 0, 0 );
		foreach ( $in_place + array( count( $base ) => count( $side ) ) as $until => $side_until ) {
			$in_place += $this->pair(
				self::between( $gone, $from, $until ),
				self::between( $new, $side_from, $side_until )
			);
			$from      = $until + 1;
			$side_from = $side_until + 1;
		}

		$origins = array_flip( $in_place );
		$added   = array();
		$slot    = 0;
		foreach ( array_keys( $side ) as $index ) {
			if ( isset( $origins[ $index ] ) ) {
				$slot = $origins[ $index ] + 1;
			} else {
				$added[ $slot ][] = $index;
			}
		}
		$this->found = $in_place + array_flip( $moved );
		$this->moved = $moved;
		$this->added = $added;
	}

	/**
	 * The longest common subsequence, by Hunt and Szymanski's method, which needs no square table.
	 *
	 * @return array<int, int> By the base's index, the side's, in order.
	 */
	private function common(): array {
		$places = array();
		foreach ( array_reverse( $this->side, true ) as $index => $piece ) {
			$places[ $piece ][] = $index;
		}
		// For each length, the chain that ends earliest: its last pair, and the chain before that.
		$chains = array();
		foreach ( $this->base as $index => $piece ) {
			foreach ( $places[ $piece ] ?? array() as $place ) {
				list( $low, $high ) = array( 0, count( $chains ) );
				while ( $low < $high ) {
					$middle             = ( $low + $high ) >> 1;
					list( $low, $high ) = $chains[ $middle ][1] < $place
						? array( $middle + 1, $high )
						: array( $low, $middle );
				}
				if ( ( $chains[ $low ][1] ?? null ) !== $place ) {
					$chains[ $low ] = array( $index, $place, $chains[ $low - 1 ] ?? null );
				}
			}
		}
		$pairs = array();
		for ( $link = array_pop( $chains ); null !== $link; $link = $link[2] ) {
			$pairs[ $link[0] ] = $link[1];
		}
		return array_reverse( $pairs, true );
	}

	/**
	 * Takes as many replaced pieces as can be for edits, so that two rewrites of one piece conflict.
	 *
	 * @param list<int> $gone
	 * @param list<int> $fresh
	 * @return array<int, int> By the base's index, the side's.
	 */
	private function pair( array $gone, array $fresh ): array {
		$count = min( count( $gone ), count( $fresh ) );
		if (
			0 === $count
			|| count( $gone ) === count( $fresh )
			|| count( $gone ) * count( $fresh ) > self::MAX_COMPARISONS
		) {
			return array_combine( array_slice( $gone, 0, $count ), array_slice( $fresh, 0, $count ) );
		}
		$words = array_map( fn ( int $index ): array => self::words( $this->side[ $index ] ), $fresh );
		$best  = array_fill( 0, count( $fresh ) + 1, array( 0.0, array() ) );
		foreach ( $gone as $index ) {
			$own = self::words( $this->base[ $index ] );
			$row = array( $best[0] );
			foreach ( $fresh as $column => $side_index ) {
				$shared = count( array_intersect_key( $own, $words[ $column ] ) ) / count( $own + $words[ $column ] );
				// One more pair outweighs any likeness.
				$score = $best[ $column ][0] + $count + $shared;
				$other = $best[ $column + 1 ][0] >= $row[ $column ][0] ? $best[ $column + 1 ] : $row[ $column ];
				$row[] = $score > $other[0]
					? array( $score, $best[ $column ][1] + array( $index => $side_index ) )
					: $other;
			}
			$best = $row;
		}
		return $best[ count( $fresh ) ][1];
	}

	/**
	 * @param array<int, string> $pieces
	 * @return list<int>
	 */
	private static function between( array $pieces, int $from, int $until ): array {
		$indexes = $from < $until ? range( $from, $until - 1 ) : array();
		return array_values( array_filter( $indexes, static fn ( int $index ): bool => isset( $pieces[ $index ] ) ) );
	}

	/**
	 * @return non-empty-array<array-key, int>
	 */
	private static function words( string $piece ): array {
		return array_flip( explode( ' ', strtr( $piece, "<>\n.,", '     ' ) ) );
	}
}
